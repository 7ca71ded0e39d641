import { expect, test } from 'vitest';
import { codesIn } from '../../testing/checking';
import { formatOf } from '../../testing/formats';
import { projectOf, specOf } from '../../testing/projects';
import { allLayers } from '../interface/outline';
import { fullState } from './full-state';
import { resolve } from './language/resolve';
import { tokensOf } from './language/tokens';
import { PRIMITIVES } from './primitives';
import { viewsOf } from './views';

const items = [
  { id: 1, name: 'Tea', kind: 'hot', price: 3 },
  { id: 2, name: 'Juice', kind: 'cold', price: 5 },
  { id: 3, name: 'Cocoa', kind: 'hot', price: 4 },
];
const source = { $state: '/items' };
const scope = {
  state: {
    items,
    name: 'Ada',
    auth: { user: { name: 'Grace', token: 'x' } },
    ui: { device: { viewportWidth: 800, platform: 'ios' } },
  },
  tokens: tokensOf(
    { colors: { primary: '#123456' }, components: { text: { loud: { style: { color: '$colors.primary' } } } } },
    false,
  ),
  words: { hello: 'Hej {name}' },
};
const text = (content, rest?) => ({ type: 'text', props: { content }, ...rest });
const render = (spec, templates = {}) =>
  viewsOf({ file: '', tree: spec, templates, idOf: (name) => name, forced: new Set() }, scope);
const textsIn = (views) => views.flatMap(({ props, children }) => props.content ?? textsIn(children));

test.each([
  [{ $template: 'Hi ${ /name }' }, 'Hi Ada'],
  [{ $token: 'spacing.unit', multiply: 3 }, 12],
  [{ $i18n: 'hello', args: { name: { $state: '/name' } } }, 'Hej Ada'],
  [
    [{ $auth: 'name' }, { $auth: 'token' }, { $state: '/constructor' }],
    ['Grace', null, null],
  ],
  [{ $cond: { $state: '/name', neq: 'Ada' }, $then: 1, $else: 2 }, 2],
  [{ $and: [{ $state: '/name' }, { $not: { $state: '/none' } }] }, true],
  [{ $switch: { $state: '/items/1/id' }, cases: { 2: 'two' }, default: 'other' }, 'two'],
  [
    [{ $breakpoint: { sm: 1, md: 2, lg: 3 } }, { $platform: { web: 'w', native: 'n' } }],
    [2, 'n'],
  ],
  [{ $math: 'round', value: { $math: 'divide', args: [10, 3] }, decimals: 2 }, 3.33],
  [{ $array: 'sum', field: 'price', source: { $array: 'filter', source, where: { field: 'kind', eq: 'hot' } } }, 7],
  [{ $array: 'map', field: 'id', source: { $array: 'sort', source, field: 'name' } }, [3, 2, 1]],
  [{ $array: 'count', source: { $array: 'search', source, query: 'CO', fields: ['name'] } }, 1],
  [
    {
      $let: [
        ['first', { $array: 'first', source }],
        ['n', { $ref: 'first.name' }],
      ],
      $in: { $template: '${n}!' },
    },
    'Tea!',
  ],
  [{ $date: 'diff', from: '2026-01-01', to: '2026-03-01', unit: 'days' }, 59],
  [
    [
      { $format: 'currency', value: 5, currency: 'USD' },
      { $format: 'percent', value: 0.75 },
    ],
    ['$5.00', '75%'],
  ],
  [{ $uniqueId: true, source: [{ id: 'a-01' }], field: 'id', prefix: 'a-', padding: 2 }, 'a-02'],
])('%j gives %j', (expression, expected) => expect(resolve(expression, scope)).toEqual(expected));

test('a repeat groups its rows, and a cycle ends', () => {
  const repeat = { statePath: '/items', groupBy: 'kind', groupHeader: ['head'], footer: ['total'] };
  const spec = specOf({
    list: { type: 'stack', repeat, children: ['row', 'list'] },
    head: text({ $group: 'key' }),
    row: text({ $item: 'name' }, { visible: { $item: 'price', lt: 5 } }),
    total: text({ $group: 'sum', field: 'price' }),
  });
  expect(textsIn(render(spec))).toEqual(['hot', 'Tea', 'Cocoa', 'cold', 12]);
});

test('a template takes props, defaults, a variant and its user’s children', () => {
  const templates = {
    panel: { type: 'box', children: ['$children'] },
    label: {
      type: 'text',
      defaults: { size: 10 },
      props: { content: { $prop: 'words' }, variant: 'loud' },
      style: { fontSize: { $prop: 'size' } },
    },
  };
  const [panel] = render(
    specOf({ a: { type: 'panel', children: ['b'] }, b: { type: 'label', props: { words: 'Hi' } } }),
    templates,
  );
  expect([panel.type, panel.children[0].props.content, panel.children[0].looks.style]).toEqual([
    'box',
    'Hi',
    { color: '#123456', fontSize: 10 },
  ]);
});

test('derived values and forms follow the state', () => {
  const screen = {
    derive: {
      '/double': { $math: 'multiply', args: [{ $state: '/count' }, 2] },
      '/count': { $array: 'count', source },
    },
    forms: { f: { fields: { name: { statePath: '/name', rules: [{ type: 'minLength', args: { min: 4 } }] } } } },
  };
  expect(fullState(scope, { app: null, screen }, {})).toMatchObject({
    double: 6,
    ui: { forms: { f: { isValid: false, errorCount: 0, isDirty: true } } },
  });
});

const button = (action, params) =>
  specOf({ a: { type: 'button', on: { press: { action, params } } } }, { derive: { '/total': 1 } });

test.each([
  ['a wrong value', specOf({ a: { type: 'stack', props: { direction: 'up' } } }), ['error invalid-value']],
  ['a wrong prop', specOf({ a: { type: 'input', props: { inputType: 'password' } } }), ['warning unknown-prop']],
  ['a missing modal', button('openModal', { id: 'gone' }), ['error unknown-reference']],
  ['an old action', button('navigate', {}), ['warning unknown-action']],
  ['a path with no slash', button('setState', { statePath: 'a', value: 1 }), ['error state-path']],
  ['a write to a derived value', button('setState', { statePath: '/total', value: 1 }), ['error read-only-state']],
  ['a path that nothing writes', specOf({ a: text({ $state: '/nobody' }) }), ['note unwritten-state']],
  [
    'an unknown token and operation',
    specOf({ a: text({ $math: 'root' }, { style: { color: { $token: 'colors.no' } } }) }),
    ['error unknown-operation', 'warning unknown-token'],
  ],
  ['a server spec', { type: 'api', endpoints: {} }, ['note not-simulated']],
])('validation of %s', async (_, spec, codes) => expect(await codesIn(spec)).toEqual(codes));

test('an app is checked against its screens', async () => {
  const app = {
    type: 'app',
    navigation: { initialScreen: 'home' },
    screens: { home: {}, lost: {} },
    layout: specOf({ outlet: { type: 'screen-outlet' } }),
  };
  const screens = {
    'screens/home.json': button('navigateScreen', { screen: 'nowhere' }),
    'screens/extra.json': specOf({ a: text('A') }),
  };
  expect(await codesIn(app, screens)).toEqual([
    'warning unlisted-screen',
    'warning missing-file',
    'error unknown-reference',
  ]);
});

test('each of the 38 primitives is inserted with no diagnostic, and each platform’s root is in the tree', async () => {
  expect(PRIMITIVES.size).toBe(38);
  const elements = Object.fromEntries([...PRIMITIVES].map(([type, { example }]) => [type, { type, props: example }]));
  const spec = specOf(
    { web: { type: 'box', children: Object.keys(elements) }, native: text('N'), ...elements },
    { root: { $platform: { web: 'web', native: 'native' } } },
  );
  expect(await codesIn(spec)).toEqual([]);
  const project = projectOf({ 'main.json': spec });
  const outline = (await formatOf(project)).structure.outline(project.sources.get('main.json').good.json.root);
  expect([outline.slots.length, [...allLayers(outline)].length]).toEqual([1, 40]);
});
