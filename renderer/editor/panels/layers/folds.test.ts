import { expect, test } from 'vitest';
import { checkProject } from '#shared/formats/diagnostics/check-project';
import { allLayers } from '#shared/formats/interface/outline';
import { formatOf, stemJson } from '#shared/testing/formats';
import { moduleOf, projectOf, stack, text } from '#shared/testing/projects';
import { followSelection, selectedLayer } from '../../state/document/selection';
import { Folds } from './folds';
import { problemsByLayer } from './layer-problems';
import { Rows } from './rows';

const outlineOf = (project, format = stemJson) =>
  format.structure.outline(project.sources.get('main.json').good.json.root);
const holding = (outline, words) =>
  [...allLayers(outline)].find(({ layer }) => layer.slots[0]?.layers[0]?.summary === words).address;

function wordsShown({ outline, layers }) {
  const rows = new Rows(outline, layers);
  const all = Array.from({ length: rows.count }, (_, index) => rows.at(index).layer);
  return all.filter((layer) => /^text$/i.test(layer?.type)).map(({ summary }) => summary);
}

const SCREENS = {
  'missing ids': (words) => moduleOf(words.map((it) => stack(undefined, [text(undefined, it)]))),
  'equal ids': (words) => moduleOf(words.map((it) => stack('row', [text('label', it)]))),
  'ids by position': (words) =>
    words.map((it) => ({ name: 'View', content: [{ name: 'Text', props: { textContent: it } }] })),
};
const EDITS = [
  ['new', 'a', 'b', 'c'],
  ['b', 'c'],
  ['c', 'a', 'b'],
  ['A', 'b', 'C'],
];

test.each(Object.entries(SCREENS))(
  'with %s, a layer folds and stays selected by itself through edits',
  async (_, of) => {
    const project = projectOf({ 'main.json': of(['a', 'b', 'c']) });
    const format = await formatOf(project);
    const outline = outlineOf(project, format);
    const address = holding(outline, 'b');
    const folds = new Folds(outline).toggled(address);
    expect(wordsShown(folds)).toEqual(['a', 'c']);

    const selected = selectedLayer(project, format, { file: 'main.json', address });
    // An edit to JSON keeps the untouched layers, and one to YAML recreates them all.
    for (const previous of [project, undefined]) {
      for (const words of EDITS) {
        const edited = projectOf({ 'main.json': of(words) }, previous);
        const next = outlineOf(edited, format);
        expect(wordsShown(folds.following(next))).toEqual(words.filter((it) => it !== 'b'));
        expect(followSelection(selected, edited, format).address).toEqual(holding(next, 'b'));
      }
    }
  },
);

test('a fold follows its layer rather than an identical one, and opens only for a selection inside it', () => {
  const project = projectOf({ 'main.json': SCREENS['equal ids'](['a', 'b']) });
  const outline = outlineOf(project);
  const inside = (words) => [...holding(outline, words), { slot: 'children', index: 0 }];
  const folds = new Folds(outline).toggled(holding(outline, 'a'));
  expect(wordsShown(folds.revealing(inside('b')))).toEqual(['b']);
  expect(wordsShown(folds.revealing(inside('a')))).toEqual(['a', 'b']);
  expect(wordsShown(folds.following(outlineOf(projectOf({ 'main.json': SCREENS['equal ids'](['b']) }))))).toEqual([
    'b',
  ]);
});

test('a layer with a unique id stays folded when it is moved or renamed', () => {
  const group = (id) => stack(id, [text('a')]);
  const outline = outlineOf(projectOf({ 'main.json': moduleOf([group('group'), text('b')]) }));
  const folds = new Folds(outline).toggled(holding(outline, 'a'));
  for (const children of [
    [text('b'), stack('outer', [group('group')])],
    [group('renamed'), text('b')],
  ]) {
    expect(wordsShown(folds.following(outlineOf(projectOf({ 'main.json': moduleOf(children) }))))).toEqual(['b']);
  }
});

test.each([undefined, 'twin'])('a problem marks only its own layer among those with the id %s', (id) => {
  const project = projectOf({ 'main.json': moduleOf([text(id, 'fine'), text(id, '{{ 1 + }}')]) });
  const list = checkProject(project, stemJson).filter(({ code }) => !code.endsWith('-id') && code !== 'missing-key');
  const marked = [...problemsByLayer('main.json', stemJson, { project, list }, []).keys()];
  expect(marked).toEqual([outlineOf(project).slots[0].layers[0].slots[0].layers[1]]);
});
