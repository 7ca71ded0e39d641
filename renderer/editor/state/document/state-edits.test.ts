import { expect, test } from 'vitest';
import { nodeAt } from '#shared/document/json-tree';
import { buildForm } from '#shared/formats/forms/form';
import { allLayers } from '#shared/formats/interface/outline';
import { formatOf } from '#shared/testing/formats';
import { element, projectOf, specOf } from '#shared/testing/projects';
import { DocumentStore } from './document-store';
import { renameKey } from './name-edits';

async function open(files) {
  const project = projectOf(files);
  return new DocumentStore('id', await formatOf(project), project);
}
const valueOf = (store, file = 'main.json') => JSON.parse(store.project.sources.get(file).text);

/** The rows of the first card on the first layer's Data tab. */
async function dataRows(spec, itemsShown?) {
  const store = await open({ 'main.json': spec });
  const { root } = store.editable('main.json');
  const [{ address }] = allLayers(store.format.structure.outline(root));
  const [{ form }] = store.format.authoring.logic(root, address).data.flatMap(({ items }) => items);
  const [{ fields }] = buildForm(store.format.catalog, form.schema, nodeAt(root, form.path), itemsShown);
  return fields.map(({ path, control }) => `${path.join('.')} ${control}`.trim());
}

const page = { page: element('Stack') };
const screen = specOf({ page: element('stack') });

test.each([
  ['json-render', (state) => specOf(page, { state })],
  ['a Next.js app', (state) => ({ state, routes: { '/': { page: specOf(page) } } })],
  ['a Mythik app', (sharedState) => ({ type: 'app', screens: {}, layout: screen, sharedState })],
  ['a Mythik screen', (tokens) => ({ ...screen, tokens })],
])('the Data tab of %s has a field for each value', async (_, specWith) => {
  expect(await dataRows(specWith({ name: '', chosen: null, books: [{ isRead: true }] }))).toEqual([
    'name text',
    'chosen value',
    'books list',
    'books.0 group',
    'books.0.isRead switch',
    'books.0 new-key',
    'new-key',
  ]);
});

test('a long list shows some of its items, and offers the rest', async () => {
  const spec = specOf(page, { state: { list: Array(100).fill(1) } });
  expect(await dataRows(spec, () => 1)).toEqual(['list list', 'list.0 number', 'list more-items', 'new-key']);
});

test('references to a renamed state value are updated, and nothing else changes', async () => {
  const specWith = (name) => {
    const pointer = `/form/${name}`;
    const props = { href: '/form/user', a: { $state: `${pointer}/age` }, b: { $state: '/form/username' } };
    const watch = {
      [pointer]: { action: 'setState', params: { statePath: pointer, value: { $template: `Hi \${${pointer}}` } } },
    };
    const state = { form: { [name]: { age: 3 }, username: '${/form/user}' } };
    return specOf({ page: element('Stack', props, [], { watch }) }, { state });
  };
  const store = await open({ 'main.json': specWith('user') });
  renameKey(store, { file: 'main.json', path: ['state', 'form', 'user'] }, 'guest');
  expect(valueOf(store)).toEqual(specWith('guest'));
  store.undo();
  expect(valueOf(store)).toEqual(specWith('user'));
});

test('a route’s state is renamed in that route alone', async () => {
  const route = (name) => ({
    page: specOf({ t: element('Text', { text: { $state: `/${name}` } }) }, { state: { [name]: '' } }),
  });
  const store = await open({ 'main.json': { routes: { '/': route('a'), '/other': route('a') } } });
  renameKey(store, { file: 'main.json', path: ['routes', '/', 'page', 'state', 'a'] }, 'b');
  expect(valueOf(store)).toEqual({ routes: { '/': route('b'), '/other': route('a') } });
});

test('a Mythik app’s state is renamed in its screens', async () => {
  const home = (name) => specOf({ t: element('text', { content: { $state: `/${name}` } }) });
  const app = { type: 'app', screens: { home: {} }, layout: screen, sharedState: { a: '' } };
  const store = await open({ 'main.json': app, 'screens/home.json': home('a') });
  renameKey(store, { file: 'main.json', path: ['sharedState', 'a'] }, 'b');
  expect([valueOf(store).sharedState, valueOf(store, 'screens/home.json')]).toEqual([{ b: '' }, home('b')]);
});
