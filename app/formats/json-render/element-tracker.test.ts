import { expect, test } from 'vitest';
import { element, specOf } from '#shared/testing/projects';
import { bundled } from '../../testing/project-code';
import { renderEmail } from './email';

const UI = `import { createContext, useContext } from 'react';
  const Brand = createContext('nobody');
  export const wrapper = ({ children }) => <Brand value="Fern & Co">{children}</Brand>;
  export const fallback = ({ element }) => <p>No {element.type} yet</p>;
  export const state = { who: 'Bo' };
  export const registry = {
    Greeting: ({ props }) => <p>{\`\${useContext(Brand)} greets \${props.name}\`}</p>,
    Broken: () => { throw new Error('No ink left'); },
  };`;

async function render(children, isPreview) {
  const sources = { registry: 'ui.tsx', wrapper: 'ui.tsx', fallback: 'ui.tsx', state: 'ui.tsx' };
  const script = await bundled({ 'ui.tsx': UI }, sources);
  const spec = JSON.stringify(specOf({ page: element('Html', {}, Object.keys(children)), ...children }));
  const job = { task: 'render', formatId: 'json-render', kind: 'text', spec, script, isPreview, pictures: new Map() };
  return (await renderEmail(job as never)).content;
}

test('an email is rendered with the project’s wrapper, fallback and state', async () => {
  const text = await render({ a: element('Greeting', { name: { $state: '/who' } }), b: element('Map') }, false);
  expect(text).toBe('Fern & Co greets Bo\n\nNo Map yet');
});

test('a component that throws is a labelled box in the preview, and stops an export', async () => {
  const children = { a: element('Broken'), b: element('Text', { text: 'Still here' }) };
  const message = 'Broken could not be drawn: No ink left (in ui.tsx)';
  expect(await render(children, true)).toBe(`${message}\n\nStill here`);
  await expect(render(children, false)).rejects.toThrow(message);
});
