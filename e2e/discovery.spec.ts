import { element, specOf } from '../shared/testing/projects';
import { expect, test } from './support/test';

test.use({ codeOnDemand: true });

const APP = `import { defineCatalog } from '@json-render/core';
import { defineRegistry, schema } from '@json-render/react';
import { z } from 'zod';

const catalog = defineCatalog(schema, { components: { Button: { props: z.object({ words: z.string() }) } }, actions: {} });
const { registry } = defineRegistry(catalog, { components: { Button: ({ props }) => <p className="own">Own {props.words}</p> } });
export const App = () => registry;`;

test('one click sets up the code that is found, for every spec and for the command line', async ({ tendril }) => {
  tendril.write('app/package.json', {});
  tendril.write('app/src/App.tsx', APP);
  tendril.write('app/src/main.tsx', `import './app.css';`);
  tendril.write('app/src/app.css', '.own { color: rgb(1, 2, 3); }');
  for (const words of ['a', 'b'])
    tendril.write(`app/specs/${words}.json`, specOf({ top: element('Button', { words }) }));
  tendril.write('app/specs/mail.json', specOf({ html: element('Html') }));

  const editor = await tendril.open(tendril.at('app'));
  const prompt = editor.page.getByRole('group', { name: 'Project code' });
  await expect(prompt.getByRole('listitem')).toHaveText(['src/App.tsx', 'src/app.css']);
  await expect(editor.canvas.getByText('Own a')).toHaveCount(0);
  await editor.button('Trust and Use').click();
  await expect(editor.canvas.getByText('Own a')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(() =>
    expect(JSON.parse(tendril.read('app/.tendril/settings.json'))).toEqual({
      version: 1,
      code: { catalog: 'src/App.tsx#catalog', registry: 'src/App.tsx#registry', styles: ['src/app.css'] },
    }),
  ).toPass();
  expect(tendril.run('validate', 'app')).toMatchObject({ status: 0, stdout: expect.stringContaining('No problems') });
});

test('selecting a layer in a closed dialog opens it, and leaves the keyboard with the tree', async ({ tendril }) => {
  const spec = specOf({
    page: element('Stack', {}, ['dialog', 'after']),
    dialog: element('Dialog', { title: 'Sure?', openPath: '/isOpen' }, ['yes']),
    yes: element('Button', { label: 'Yes' }),
    after: element('Text', { text: 'After' }),
  });
  const editor = await tendril.open(tendril.write('spec.json', spec));
  await expect(editor.canvas.getByText('After')).toBeVisible();
  await editor.row('yes').click();
  await expect(editor.canvas.getByRole('button', { name: 'Yes' })).toBeVisible();
  await editor.press('ArrowDown');
  await expect(editor.row('after')).toHaveAttribute('aria-selected', 'true');
  await expect(editor.canvas.getByRole('dialog')).toBeHidden();
});
