import { expect, test } from 'vitest';
import { checkProject } from '#shared/formats/diagnostics/check-project';
import { findLayer } from '#shared/formats/interface/outline';
import { formatOf } from '#shared/testing/formats';
import { element, moduleOf, projectOf, specOf, stack, text } from '#shared/testing/projects';
import { DocumentStore } from './document-store';
import { addScreen, renameFile } from './file-edits';
import { duplicateLayers, insertLayer, moveLayers, nudgeTarget } from './layer-edits';
import { renameLayer } from './name-edits';

async function open(files) {
  const project = projectOf(files);
  const store = new DocumentStore('id', await formatOf(project), project);
  const select = (id) => {
    const address = findLayer(
      store.format.structure.outline(store.project.sources.get('main.json').good.json.root),
      id,
    );
    store.select({ file: 'main.json', address });
    return store.selected;
  };
  return {
    store,
    select,
    add: (id) =>
      insertLayer(
        store,
        store.format.authoring.palette.find((item) => item.id === id),
      ),
    json: (file = 'main.json') => JSON.parse(store.project.sources.get(file).text),
    codes: () => checkProject(store.project, store.format).map(({ code }) => code),
  };
}

const going = (screen) =>
  specOf({ go: { type: 'button', on: { press: { action: 'navigateScreen', params: { screen } } } } });
const MYTHIK = {
  'main.json': {
    type: 'app',
    navigation: { type: 'sidebar', initialScreen: 'jobs', menu: ['jobs', 'intake'] },
    screens: { jobs: { label: 'Jobs' }, intake: { label: 'Intake', parent: 'jobs' } },
    layout: specOf({ outlet: { type: 'screen-outlet' } }),
  },
  'screens/jobs.json': going('jobs'),
  'screens/intake.json': going('jobs'),
};

test.each([
  ['renamed in the tree', ({ store, select }) => renameLayer(store, select('jobs'), 'work'), 'work intake'],
  ['renamed as a file', ({ store }) => renameFile(store, 'screens/jobs.json', 'screens/work.json'), 'work intake'],
  ['added as a file', ({ store }) => addScreen(store, 'help'), 'jobs intake help'],
  ['added from the palette', ({ select, add }) => select('outlet') && add('Screen'), 'jobs intake screen'],
  ['duplicated', ({ store, select }) => duplicateLayers(store, select('jobs')), 'jobs intake jobs-2'],
])('a Mythik screen that is %s stays consistent, in one undo step', async (_, act, expected) => {
  const opened = await open(MYTHIK);
  act(opened);
  const ids = expected.split(' ');
  expect(Object.keys(opened.json().screens)).toEqual(ids);
  expect([...opened.store.project.sources.keys()].sort()).toEqual(
    ['main.json', ...ids.map((id) => `screens/${id}.json`)].sort(),
  );
  expect(opened.codes()).toEqual([]);
  opened.store.undo();
  for (const [file, content] of Object.entries(MYTHIK)) expect(opened.json(file)).toEqual(content);
  expect(opened.store.project.sources.size).toBe(3);
});

test('a screen’s own state follows its name, and an existing file’s name is refused', async () => {
  const bound = (id) => specOf({ field: { type: 'input', props: { value: { $bindState: `/screens/${id}/bike` } } } });
  const files = { ...MYTHIK, 'screens/intake.json': bound('intake'), 'screens/spare.json': going('jobs') };
  const { store, select, json } = await open(files);
  const { project } = store;
  expect(() => renameLayer(store, select('intake'), 'spare')).toThrow('spare.json already');
  expect(store.project).toBe(project);
  renameLayer(store, select('intake'), 'form');
  duplicateLayers(store, select('form'));
  expect([json('screens/form.json'), json('screens/form-2.json')]).toEqual([bound('form'), bound('form-2')]);
});

test('no new file can have a name that Windows reserves', async () => {
  const { store, select } = await open(MYTHIK);
  const { project } = store;
  expect(() => addScreen(store, 'aux')).toThrow('Windows reserves the name “aux.json”');
  expect(() => renameFile(store, 'screens/jobs.json', 'CON/jobs.json')).toThrow('Windows reserves the name “CON”');
  expect(() => renameLayer(store, select('jobs'), 'nul')).toThrow('Windows reserves the name “nul.json”');
  expect(store.project).toBe(project);
});

test('in an email, what is added beside the head goes into the body', async () => {
  const parts = { mail: element('Html', {}, ['head', 'body']), head: element('Head', {}), body: element('Body', {}) };
  const { select, add, json, codes } = await open({ 'main.json': specOf(parts) });
  select('head');
  add('Text');
  expect([json().elements.body.children, codes()]).toEqual([['text'], []]);
  add('Body');
  expect(codes()).toEqual(['misplaced-element']);
});

test('a new route is the one that is selected, routes are reordered, and links follow a renamed one', async () => {
  const page = (key) => ({ page: specOf({ [key]: element('Link', { href: '/about', label: 'About' }) }) });
  const { store, select, add, json } = await open({ 'main.json': { routes: { '/': page('a'), '/about': page('b') } } });
  duplicateLayers(store, select('/'));
  expect(store.selected.layer.id).toBe('/-2');
  select('b');
  add('Route');
  expect(store.selected.layer.id).toBe('/new');
  moveLayers(store, store.selected, nudgeTarget(store.selected, 'up'));
  moveLayers(store, select('/'), nudgeTarget(store.selected, 'down'));
  expect([Object.keys(json().routes), store.selected.layer.id]).toEqual([['/about', '/', '/new', '/-2'], '/']);
  expect([nudgeTarget(store.selected, 'in'), nudgeTarget(store.selected, 'out')]).toEqual([undefined, undefined]);
  renameLayer(store, select('/about'), '/team');
  expect(json().routes['/'].page.elements.a.props.href).toBe('/team');
});

test('a button is added beside the selection, and not to an alert around it', async () => {
  const style = { modal: { alert: { isPresented: false, title: 'Sure?', actions: [] } } };
  const { select, add, json } = await open({ 'main.json': moduleOf([stack('page', [text('a')], { style })]) });
  select('a');
  add('button');
  expect(json().children[0].children.map(({ type }) => type)).toEqual(['text', 'button']);
});

const pdf = (children, words = 'Hello') =>
  specOf({
    file: element('Document', {}, children),
    sheet: element('Page', {}, ['words']),
    words: element('Text', { text: words }),
  });

test('in a PDF, a text goes onto a page and a page into the document', async () => {
  const { select, add, json, codes } = await open({ 'main.json': pdf(['sheet']) });
  add('Text');
  select('words');
  add('Page');
  const { file, sheet } = json().elements;
  expect([file.children, sheet.children, codes()]).toEqual([['sheet', 'page'], ['words', 'text'], []]);
});

test.each([
  ['misplaced-element', pdf(['sheet', 'words'])],
  ['missing-letters', pdf(['sheet'], 'Łódź')],
  ['item-outside-repeat', pdf(['sheet'], { $item: 'name' })],
])('%s is reported', async (code, spec) => expect((await open({ 'main.json': spec })).codes()).toEqual([code]));
