import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../document/json-edit';
import { parseJson } from '../../document/parse-json';
import { element, specOf } from '../../testing/projects';
import { prepare, updatePrepared } from '../json-render/prepare';
import { FlatOutline } from './outline';
import { findElementChanges } from './incremental-update';
import { summaryOf } from './summary';

const KEYS = ['page', 'card', 'title', 'body', 'note'];
const FIRST = parseJson(
  JSON.stringify(
    specOf({
      page: element('Stack', {}, ['card', 'note']),
      card: element('Card', {}, ['title', 'body']),
      title: element('Heading', { text: 'Title' }),
      body: element('Text', { text: 'Body' }),
      note: element('Text', { text: 'Note' }),
    }),
  ),
);
const SHAPE = { slotsOf: (type) => (type === 'Stack' ? ['children'] : []), summaryOf, appOf: () => undefined };

const set = (path, value) => ({ op: 'set', path: ['elements', ...path], source: JSON.stringify(value) });
const key = fc.constantFrom(...KEYS);
const edit = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(key, fc.string()).map(([id, text]) => set([id, 'props', 'text'], text)) },
  fc.tuple(key, fc.constantFrom('Stack', 'Text')).map(([id, type]) => set([id, 'type'], type)),
  fc.shuffledSubarray(['card', 'note'], { minLength: 2 }).map((keys) => set(['page', 'children'], keys)),
  fc.shuffledSubarray(['title', 'body'], { minLength: 2 }).map((keys) => set(['card', 'children'], keys)),
  fc.tuple(key, fc.shuffledSubarray([...KEYS, 'absent'])).map(([id, keys]) => set([id, 'children'], keys)),
);
const plain = (value) => JSON.parse(JSON.stringify(value));

test('a change of text or order is incremental, and a change of parent is not', () => {
  const keysAfter = (change) => findElementChanges(FIRST.root, applyEdits(FIRST, [change]).document.root)?.keys();
  expect([...keysAfter(set(['body', 'props', 'text'], 'New'))]).toEqual(['body']);
  expect([...keysAfter(set(['page', 'children'], ['note', 'card']))]).toEqual(['page']);
  expect(keysAfter(set(['page', 'children'], ['card', 'note', 'body']))).toBeUndefined();
});

test('an incrementally updated outline and spec equal those built from scratch', () => {
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
      const outline = new FlatOutline(SHAPE);
      let [document, spec] = [FIRST, prepare(FIRST.root)];
      outline.of(document.root);
      for (const change of edits) {
        const before = document;
        document = applyEdits(before, [change]).document;
        spec = updatePrepared(spec, before.root, document.root) ?? prepare(document.root);
        const { root } = parseJson(document.text);
        expect(outline.of(document.root)).toEqual(new FlatOutline(SHAPE).of(root));
        expect(plain(spec)).toEqual(plain(prepare(root)));
      }
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('an incremental update replaces only the changed element and its ancestors', () => {
  const spec = prepare(FIRST.root);
  const before = { ...spec.elements };
  const { root } = applyEdits(FIRST, [set(['body', 'props', 'text'], 'New')]).document;
  const { elements } = updatePrepared(spec, FIRST.root, root);
  expect(KEYS.filter((id) => elements[id] !== before[id])).toEqual(['page', 'card', 'body']);
});
