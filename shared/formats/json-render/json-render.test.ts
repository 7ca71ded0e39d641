import { expect, test } from 'vitest';
import { applyEdits } from '../../document/json-edit';
import { parseJson } from '../../document/parse-json';
import { codesIn } from '../../testing/checking';
import { formatOf } from '../../testing/formats';
import { element, projectOf, specOf } from '../../testing/projects';
import { fixProject } from '../diagnostics/fix-project';
import { importText } from './import-text';
import { detectSurface } from './detect';
import { flattened, nested } from './nested';
import { prepare } from './prepare';
import { matchRoute, titleOf } from './routes';

const text = (words, rest?) => element('Text', { text: words }, [], rest);
const stack = (children, rest?) => element('Stack', {}, children, rest);
const documentOf = (spec) => parseJson(JSON.stringify(spec, undefined, 2));

async function fixed(spec) {
  const project = projectOf({ 'main.json': spec });
  return JSON.parse(fixProject(project, await formatOf(project)).project.sources.get('main.json').text);
}

test.each([
  ['web', specOf({ a: element('Card', { maxWidth: 'md' }, ['b']), b: text('Hi') })],
  ['native', specOf({ a: element('Column', { gap: 8 }, ['b']), b: element('Paragraph', { text: 'Hi' }) })],
  ['email', specOf({ a: element('Html') })],
  ['pdf', specOf({ a: element('Document') })],
  ['image', specOf({ a: element('Frame') })],
  ['other', specOf({ a: element('Hero') })],
])('the %s surface is detected', async (surface, spec) => {
  expect(await detectSurface(spec)).toBe(surface);
});

test.each([
  ['a cycle', specOf({ a: stack(['b']), b: stack(['a']) }), ['error cycle']],
  ['children that are no list', specOf({ a: stack(5) }), ['error malformed']],
  ['a missing child', specOf({ a: stack(['gone']) }), ['error missing-child']],
  ['an orphan', specOf({ a: stack([]), b: text('B') }), ['warning orphaned-element']],
  ['a wrong value', specOf({ a: element('Stack', { gap: 'huge' }) }), ['error invalid-value']],
  ['an expression', specOf({ a: element('Stack', { gap: { $state: '/gap' } }) }), []],
  ['a bad condition', specOf({ a: text('A', { visible: { $state: 5 } }) }), ['error invalid-visible']],
  [
    'what the app supplies',
    specOf({
      a: stack(['b', 'c', 'd']),
      b: element('Map'),
      c: text({ $computed: 'total' }),
      d: element('Button', { label: 'Go' }, [], { on: { press: { action: 'pay' } } }),
    }),
    ['warning supplied-by-app'],
  ],
])('validation of %s', async (_, spec, codes) => {
  expect(await codesIn(spec)).toEqual(codes);
});

test('a renderer is given no cycle, no missing child and no malformed list', () => {
  const { elements } = prepare(
    documentOf(specOf({ a: stack(['b', 'gone', 7]), b: stack(['a', 'c']), c: stack(5) })).root,
  );
  const children = Object.entries(elements).map(([key, { children }]) => [key, children]);
  expect(Object.fromEntries(children)).toEqual({ a: ['b'], b: ['c'], c: [] });
});

test('every older grammar is migrated', async () => {
  const { elements } = await fixed(
    specOf({
      a: stack(['b', 'c'], { key: 'a', visible: { and: [{ path: '/on' }, { not: { eq: [{ path: '/tab' }, 'x'] } }] } }),
      b: text({ $path: '/name' }, { parentKey: 'a' }),
      c: element('Button', { label: 'Go', action: 'setState', actionParams: { path: '/on', value: false } }),
    }),
  );
  expect(elements).toEqual({
    a: stack(['b', 'c'], { visible: { $and: [{ $state: '/on' }, { $state: '/tab', eq: 'x', not: true }] } }),
    b: text({ $state: '/name' }),
    c: element('Button', { label: 'Go' }, [], {
      on: { press: { action: 'setState', params: { statePath: '/on', value: false } } },
    }),
  });
});

test('the nested form keeps its ids both ways', async () => {
  const spec = specOf({ page: stack(['greeting']), greeting: text('Hi') }, { state: { on: true } });
  expect(nested(spec).root.children[0].id).toBe('greeting');
  expect(flattened(nested(spec))).toEqual(spec);
  expect((await fixed(nested(spec))).elements).toEqual(spec.elements);
});

test('a model’s answer is applied patch by patch, and bad lines are named', () => {
  const document = documentOf(specOf({ a: stack([]) }));
  const patches = [
    { op: 'add', path: '/elements/b', value: text('B') },
    { op: 'shove', path: '/x' },
    { op: 'add', path: '/elements/a/children/-', value: 'b' },
  ];
  const { edits, skipped } = importText(
    document,
    ['Here you are:', ...patches.map((patch) => JSON.stringify(patch))].join('\n'),
  );
  expect(JSON.parse(applyEdits(document, edits).document.text)).toEqual(specOf({ a: stack(['b']), b: text('B') }));
  expect(skipped).toEqual([expect.stringMatching(/^Line 3: /)]);
});

test.each([
  ['/', '/', {}],
  ['/blog/new?x=1', '/blog/new', {}],
  ['/blog/tea', '/blog/[slug]', { slug: 'tea' }],
  ['/docs/a/b', '/docs/[...path]', { path: ['a', 'b'] }],
  ['/shop', '/shop/[[...filter]]', { filter: [] }],
  ['/docs', undefined, undefined],
])('%s goes to the route %s', (address, pattern, params) => {
  const patterns = ['/shop/[[...filter]]', '/docs/[...path]', '/blog/[slug]', '/blog/new', '/'];
  expect(matchRoute(patterns, address)).toEqual(pattern && { pattern, params });
});

test('a title goes into the template unless it is absolute', () => {
  const app = { metadata: { title: { default: 'Shop', template: '%s | Shop' } } };
  const titles = [undefined, 'Tea', { absolute: 'Alone' }].map((title) => titleOf(app, { metadata: { title } }));
  expect(titles).toEqual(['Shop', 'Tea | Shop', 'Alone']);
});
