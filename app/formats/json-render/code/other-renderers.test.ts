import { expect, test } from 'vitest';
import { formatOf } from '#shared/testing/formats';
import { element, projectOf, specOf } from '#shared/testing/projects';
import { described, diagnosticsWith } from '../../../testing/project-code';

/** A project whose catalog takes its schema from a stand-in for one of json-render's packages. */
function catalogFrom(name, entry, members) {
  const folder = `node_modules/@json-render/${name}`;
  const files = {
    [`${folder}/package.json`]: { name: `@json-render/${name}`, version: '0.20.0' },
    [`${folder}/${entry}.js`]: `export { schema } from '@json-render/react/schema';`,
    'catalog.ts': `import { schema } from '@json-render/${name}/${entry}';
      import { z } from 'zod';
      export const catalog = schema.createCatalog({ actions: {}, ${members} });`,
  };
  return described(files, { catalog: 'catalog.ts' });
}

const codesOf = async (catalog, spec) => (await diagnosticsWith(catalog, spec)).map(({ code }) => code);
const formatWith = (catalog, spec) => formatOf(projectOf({ 'main.json': spec }), { catalog });

test.each(['vue', 'svelte'])('a %s catalog checks a spec, which is not drawn as shadcn', async (name) => {
  const catalog = await catalogFrom(name, 'schema', 'components: { Stack: { props: z.object({ gap: z.number() }) } }');
  const stack = (gap) => specOf({ page: element('Stack', { gap }) });
  expect(await codesOf(catalog, stack(8))).toEqual([]);
  expect(await codesOf(catalog, stack('md'))).toEqual(['invalid-value']);
  expect((await formatWith(catalog, stack(8))).preview.surface.id).toBe('other');
});

test('the vectors of a 3D catalog are checked, and a new element gets valid ones', async () => {
  const vector = 'z.tuple([z.number(), z.number(), z.number()])';
  const components = `components: { Box: { props: z.object({ size: ${vector}, position: ${vector}.nullable() }) } }`;
  const catalog = await catalogFrom('react-three-fiber', 'catalog', components);
  const box = (size) => specOf({ box: element('Box', { size }) });
  expect(await codesOf(catalog, box([1, 0.5, 1]))).toEqual([]);
  expect(await codesOf(catalog, box([1, 'wide', 1]))).toEqual(['invalid-value']);
  const { example } = (await formatWith(catalog, box([1, 1, 1]))).catalog.kindOf('Box');
  expect(await codesOf(catalog, box(example.size))).toEqual([]);
});

test('a video catalog gives its transitions, and is not used for screens', async () => {
  const members = 'components: { Globe: { props: z.object({}) } }, transitions: { spin: {} }';
  const catalog = await catalogFrom('remotion', 'server', members);
  const clip = { id: 'a', trackId: 'main', component: 'Globe', props: {}, from: 0, durationInFrames: 30 };
  const video = (type) => ({ clips: [{ ...clip, transitionIn: { type, durationInFrames: 5 } }] });
  expect(await codesOf(catalog, video('spin'))).toEqual([]);
  expect(await codesOf(catalog, video('twirl'))).toEqual(['unknown-transition']);
  expect(await codesOf(catalog, specOf({ title: element('Heading', { text: 'Hi' }) }))).toEqual([]);
});
