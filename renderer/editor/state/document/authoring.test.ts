import { describe, expect, test } from 'vitest';
import { checkProject } from '#shared/formats/diagnostics/check-project';
import { allLayers, findLayer } from '#shared/formats/interface/outline';
import { stemJson as format } from '#shared/testing/formats';
import { contentsOf } from '#shared/package/project';
import { button, moduleOf, part, projectOf, setState, stack, text } from '#shared/testing/projects';
import { makeTranslatable, removeKey } from './translation-edits';
import { DocumentStore } from './document-store';
import { addScreen, renameFile } from './file-edits';
import { moveLayers, pasteLayers, removeLayers } from './layer-edits';
import { renameEverywhere, renameId } from './name-edits';
import { extractLayers, unwrapLayer, wrapLayers } from './wrap-edits';
import { addressesOf } from './selection';

function open(main, others = {}) {
  const store = new DocumentStore('p', format, projectOf({ 'main.json': main, ...others }));
  const outline = () => format.structure.outline(store.project.sources.get('main.json').good.json.root);
  const texts = () =>
    Object.fromEntries(contentsOf(store.project, 'typed').sources.map(({ path, text }) => [path, text]));
  const first = texts();
  return {
    store,
    texts,
    first,
    at: (id) => findLayer(outline(), id),
    select(...ids) {
      const [address, ...rest] = ids.map((id) => findLayer(outline(), id));
      store.select({ file: 'main.json', address, others: rest });
      return store.selected;
    },
    shape: () =>
      Array.from(allLayers(outline()), ({ layer, address }) => '.'.repeat(address.length - 1) + layer.id).join(' '),
    expectOneCleanStep() {
      expect(checkProject(store.project, format)).toEqual([]);
      store.undo();
      expect(texts()).toEqual(first);
    },
  };
}

describe('several layers', () => {
  const main = moduleOf([text('a'), stack('box', [text('b'), text('c')]), text('d')]);
  const gap = (app, id, index) => [...app.at(id), { slot: 'children', index }];

  test.each([
    ['move', (app) => moveLayers(app.store, app.select('d', 'a'), gap(app, 'box', 1)), 'root .box ..b ..a ..d ..c'],
    ['delete', (app) => removeLayers(app.store, app.select('b', 'box', 'a')), 'root .d'],
    ['wrap', (app) => wrapLayers(app.store, app.select('d', 'a'), 'hstack'), 'root .hstack ..a ..d .box ..b ..c'],
    ['unwrap', (app) => unwrapLayer(app.store, app.select('box')), 'root .a .b .c .d'],
    [
      'extract',
      (app) => extractLayers(app.store, app.select('b', 'c')),
      'root .a .box ..vstack_use .d .vstack ..b ..c',
    ],
  ])('%s in one step', (_, act, shape) => {
    const app = open(main);
    act(app);
    expect(app.shape()).toBe(shape);
    app.expectOneCleanStep();
  });

  test('of different containers cannot be wrapped together', () => {
    const app = open(main);
    expect(() => wrapLayers(app.store, app.select('a', 'b'), 'hstack')).toThrow('Only layers in one container');
  });

  test('pasted into another project, only the ids that clash change, with their references', () => {
    const load = {
      condition: { id: 'check', input: true, output: { success: [setState('keep', { n: '@{check}' })] } },
    };
    const from = open(moduleOf([text('a'), button('go', load)]));
    const selected = from.select('a', 'go');
    const into = open(moduleOf([text('a'), text('check')], { state: { n: 0 } }));
    into.select('a');
    pasteLayers(into.store, format.structure.copy(selected.json, addressesOf(selected)));
    expect(into.shape()).toBe('root .a .a_2 .go .check');
    expect(into.texts()['main.json']).toContain('@{check_2}');
    into.expectOneCleanStep();
  });

  test.each(['Some words', '{"a": 1}', '[]'])('%s is not pasted', (clip) => {
    expect(() => pasteLayers(open(main).store, clip)).toThrow('holds no layers');
  });
});

describe('a rename reaches every reference, and nothing that only looks like one', () => {
  const pushes = { navigate: { id: 'go', input: { operation: 'push', source: 'file://OLD.json' } } };
  const project = ({ id = 'old', key = 'old', string = 'old', file = 'old' }) => [
    moduleOf(
      [
        part(
          'nav',
          'navigation',
          {},
          {
            children: [
              button(
                'open',
                JSON.parse(JSON.stringify(pushes).replace('OLD', file)),
                setState('set', { [key]: `{{ \${${key}} + 1 }}` }),
              ),
            ],
          },
        ),
        part('use', 'template', { _source: `dp://${id}` }),
        text('lookalike', `{{ "é\\n old" + \${${key}} + \${other.old} + localize('${string}') }}`, {
          events: { onChange: { observed: key, actions: [] } },
        }),
      ],
      { state: { [key]: 1, other: { old: 'old' } }, dependencies: [{ component: text(id, `l10n://${string}`) }] },
    ),
    {
      [`${file}.json`]: text('elsewhere', `{{ \${${key}} ? 'l10n://${string}' : 'file://${file}.json' }}`),
      'en.strings': `/* old */ "${string}" = "old";`,
      'de.strings': `${string} = alt;`,
    },
  ];

  test.each([
    ['id', (store) => renameId(store, { file: 'main.json', path: [] }, 'old', 'fresh')],
    ['key', (store) => renameEverywhere(store, 'state', 'old', 'fresh')],
    ['string', (store) => renameEverywhere(store, 'string', 'old', 'fresh')],
    ['file', (store) => renameFile(store, 'old.json', 'fresh.json')],
  ])('%s', (name, rename) => {
    const app = open(...project({}));
    rename(app.store);
    expect(app.texts()).toEqual(open(...project({ [name]: 'fresh' })).first);
    app.expectOneCleanStep();
  });

  test.each([
    ['other', 'in use already'],
    ['two words', 'A name can have only'],
  ])('a rename to “%s” is refused', (name, reason) => {
    expect(() => renameEverywhere(open(...project({})).store, 'state', 'old', name)).toThrow(reason);
  });

  test('a rename is refused while a file has a syntax error', () => {
    const { store } = open(moduleOf([], { state: { n: 1 } }), { 'b.json': '{' });
    expect(() => renameEverywhere(store, 'state', 'n', 'm')).toThrow('Fix the syntax error in b.json first');
  });
});

test('a new screen is valid, and cannot take the name of another file in any case', () => {
  const app = open(moduleOf([text('detail')]));
  addScreen(app.store, 'detail');
  expect(() => addScreen(app.store, 'Detail')).toThrow('already');
  app.expectOneCleanStep();
});

test('making a text translatable starts a table, and deleting its key empties that', () => {
  const app = open(moduleOf([text('a', 'Café "au" lait')]));
  makeTranslatable(app.store, { file: 'main.json', path: ['children', 0, 'context', '_text'] }, 'Café "au" lait');
  expect(app.texts()['localization/en.strings']).toBe('"cafe_au_lait" = "Café \\"au\\" lait";\n');
  removeKey(app.store, 'cafe_au_lait');
  expect(app.texts()['localization/en.strings']).toBe('');
  app.store.undo();
  app.expectOneCleanStep();
});
