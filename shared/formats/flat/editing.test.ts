import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { loadDialect } from '../../document/dialects';
import { applyEdits } from '../../document/json-edit';
import { parseJson } from '../../document/parse-json';
import { plainValue } from '../../document/plain-json';
import { printYaml } from '../../document/yaml/print-yaml';
import { formatOf } from '../../testing/formats';
import { element, projectOf, specOf } from '../../testing/projects';
import { allLayers, findLayer, sibling } from '../interface/outline';
import { whyNotMove } from '../refactoring/drop-rules';

const SPEC = specOf({
  page: element('Stack', {}, ['card', 'note']),
  card: element('Card', {}, ['title']),
  title: element('Heading', { text: 'Title' }),
  note: element('Text', { text: 'Note' }),
});
const JSON_TEXT = JSON.stringify(SPEC, undefined, 2);
const SPELLINGS = {
  'main.json': JSON_TEXT,
  'main.yaml': `# Kept\n${printYaml(parseJson(JSON_TEXT).root)}\n`,
  'main.jsonl': [['/root', 'page'], ...Object.entries(SPEC.elements).map(([key, value]) => [`/elements/${key}`, value])]
    .map(([path, value]) => `${JSON.stringify({ op: 'add', path, value })}\n`)
    .join(''),
};

beforeAll(() => Promise.all(Object.keys(SPELLINGS).map(loadDialect)));

async function opened(name, text = SPELLINGS[name]) {
  const project = projectOf({ [name]: text });
  return { project, format: await formatOf(project), document: project.sources.get(name).good.json };
}

const anyStep = fc.record({
  kind: fc.constantFrom('move', 'remove', 'duplicate', 'rename', 'insert', 'wrap'),
  subject: fc.nat(),
  target: fc.nat(),
});

function editsFor({ kind, subject, target }, { format, project }, document, serial) {
  const outline = format.structure.outline(document.root);
  const layers = [...allLayers(outline)];
  const { address } = layers[subject % layers.length];
  const containers = layers.filter(({ layer }) => layer.slots.length > 0);
  const gap = [...containers[target % containers.length].address, { slot: 'children', index: 0 }];
  if (kind === 'insert') return format.structure.insert(document, 'Button', gap, project);
  if (kind === 'rename') return format.structure.keys.rename(document, address, `renamed-${serial}`);
  if (address.length === 1) return [];
  if (kind === 'move') return whyNotMove(outline, address, gap) ? [] : format.structure.move(document, address, gap);
  return kind === 'wrap'
    ? format.structure.wrap(document, [address], 'Stack', project)
    : format.structure[kind](document, address, project);
}

test('any edits leave each element referenced exactly once, with the same result in every syntax', async () => {
  const files = await Promise.all(Object.keys(SPELLINGS).map((name) => opened(name)));
  const property = fc.property(fc.array(anyStep, { maxLength: 6 }), (steps) => {
    const [json, yaml, stream] = files.map((file) =>
      steps.reduce(
        (document, step, serial) => applyEdits(document, editsFor(step, file, document, serial)).document,
        file.document,
      ),
    );
    const { root, elements } = plainValue(json.root);
    const mentions = [root, ...Object.values(elements).flatMap(({ children }) => children)];
    expect(mentions.sort()).toEqual(Object.keys(elements).sort());
    expect(plainValue(yaml.root)).toEqual(plainValue(json.root));
    expect(plainValue(stream.root)).toEqual(plainValue(json.root));
    expect(yaml.text).toMatch(/^# Kept\n/);
  });
  fc.assert(property, { seed: 6, numRuns: 60 });
});

test('an edit to YAML keeps its comments and touches one line', async () => {
  const text = 'root: a # first\nelements:\n  # The greeting\n  a:\n    type: Text\n    props: { text: Hi } # short\n';
  const { document } = await opened('main.yaml', text);
  const edit = { op: 'set', path: ['elements', 'a', 'props', 'text'], source: '"Hello"' };
  expect(applyEdits(document, [edit]).document.text).toBe(text.replace('Hi', 'Hello'));
});

test('an orphan is listed separately, and is attached by a move', async () => {
  const spec = specOf({ page: element('Stack'), lost: element('Text', { text: 'Lost' }) });
  const { format, document } = await opened('main.json', spec);
  const outline = format.structure.outline(document.root);
  expect(outline.slots[1].label).toBe('Not attached');
  const edits = format.structure.move(document, findLayer(outline, 'lost'), [
    ...findLayer(outline, 'page'),
    { slot: 'children', index: 0 },
  ]);
  expect(JSON.parse(applyEdits(document, edits).document.text).elements.page.children).toEqual(['lost']);
});

test('a moved item of a YAML list keeps its comment', async () => {
  const dialect = await opened('main.yaml', SPELLINGS['main.yaml'].replace('- card', '- card # first'));
  const { root } = dialect.document;
  const outline = dialect.format.structure.outline(root);
  const edits = dialect.format.structure.move(
    dialect.document,
    findLayer(outline, 'card'),
    sibling(findLayer(outline, 'note'), 1),
  );
  expect(applyEdits(dialect.document, edits).document.text).toMatch(/- note\n +- card # first\n/);
});

test('in a stream, an edit leaves a later copy of the element as it is', async () => {
  const copy = '{"op":"copy","from":"/elements/note","path":"/elements/twin"}\n';
  const { document } = await opened('main.jsonl', SPELLINGS['main.jsonl'] + copy);
  const edit = { op: 'set', path: ['elements', 'note', 'props', 'text'], source: '"New"' };
  const { note, twin } = plainValue(applyEdits(document, [edit]).document.root).elements;
  expect([note.props.text, twin.props.text]).toEqual(['New', 'Note']);
});
