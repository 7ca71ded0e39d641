import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { loadDialect } from '../document/dialects';
import { mistakesIn } from '../document/json-mistakes';
import { checkProject } from '../formats/diagnostics/check-project';
import { fixProject } from '../formats/diagnostics/fix-project';
import { allLayers } from '../formats/interface/outline';
import { evaluateStandalone } from '../formats/stemjson/evaluate-standalone';
import { createSourceFile } from '../package/source-file';
import { readEntries } from '../package/strings';
import { readMessage } from '../protocol/common';
import { fromDevice, toDevice } from '../protocol/device';
import { formatOf } from './formats';
import { projectOf } from './projects';
import { start } from './running';

const EXAMPLES = path.resolve(import.meta.dirname, '../../examples');
const SEEDED = { seed: 7, numRuns: 2000 };

/** Text made mostly of a grammar's own pieces gets far deeper into its parser than random characters do. */
const soupOf = (pieces) =>
  fc
    .array(
      fc.oneof(
        { weight: 12, arbitrary: fc.constantFrom(' ', '\n', ...pieces.split(' ')) },
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength: 24, size: 'max' },
    )
    .map((parts) => parts.join(''));

beforeAll(() => Promise.all(['a.yaml', 'a.jsonl'].map(loadDialect)));

test.each([
  ['a.json', '{ } [ ] , : " "a" "a": \\ \\u 1 1.0e - true null // /* */ “ ” \' ``` \r\n'],
  ['a.yaml', 'a: - [ ] { } , &x *x <<: ? | > " \' # !!set --- 1 ~'],
  [
    'a.jsonl',
    '{"op":"add", {"op":"move", {"op":"copy", "path":"/a" "path":"" "from":"/a/0" , "value":[1] } "path":"/a/-"',
  ],
  ['a.strings', '" "k" = ; \\ \\U00e9 \\U // /* */ k < \r'],
  ['b.strings', '<plist><dict> <dict/> </dict> <key>a</key><string> </string> &#x110000; &#999999; &amp; <!-- -->'],
])('any text as %s is read, or has a problem inside it', (name, pieces) => {
  const property = fc.property(soupOf(pieces), (text) => {
    const { problem, good } = createSourceFile(name, text);
    if (problem) expect(problem.start).toBeLessThanOrEqual(text.length);
    else expect(good.json ?? readEntries(text)).toBeDefined();
  });
  fc.assert(property, SEEDED);
});

test('correcting mistakes never changes valid JSON', () => {
  const property = fc.property(
    fc.jsonValue({ stringUnit: fc.constantFrom(...'"\\/*,]}“”\'`\u00a0a') }),
    fc.nat(2),
    (value, indent) => {
      const text = JSON.stringify(value, undefined, indent);
      expect(mistakesIn(text)).toEqual([]);
    },
  );
  fc.assert(property, SEEDED);
});

test('any expression gives JSON or an error', () => {
  const pieces =
    "( ) [ ] { } , : ? ?? . + - * / % ^ ~ ! == < && 1 2.5 99999999999999999999 'a' ' ${a} ${ @{item} #{now} map( range( cast( format( sort( 'date' 'expression'";
  const property = fc.property(soupOf(pieces), (body) => {
    const { json, diagnostics } = evaluateStandalone(`{{ ${body} }}`, {});
    if (json === undefined) expect(diagnostics.map(({ severity }) => severity)).toContain('error');
    else expect(() => JSON.parse(json)).not.toThrow();
  });
  fc.assert(property, { ...SEEDED, numRuns: 5000 });
});

test('any message is understood or ignored', () => {
  const types = ['hello', 'project', 'change', 'patch', 'state', 'mirror', 'actions', 'restore', '__proto__'];
  const shaped = fc
    .tuple(fc.constantFrom(...types), fc.object())
    .map(([type, rest]) => JSON.stringify({ ...rest, type }));
  const property = fc.property(fc.oneof(shaped, fc.json(), fc.string()), (text) => {
    for (const schema of [fromDevice, toDevice])
      expect([undefined, ...types]).toContain(readMessage(schema, text)?.type);
  });
  fc.assert(property, SEEDED);
});

function placesIn(value) {
  return typeof value === 'object' && value !== null
    ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])])
    : [];
}

test.each(readdirSync(EXAMPLES))(
  '%s with any values replaced is still outlined, checked, fixed and run',
  async (name) => {
    const text = readFileSync(path.join(EXAMPLES, name, 'main.json'), 'utf8');
    const format = await formatOf(projectOf({ 'main.json': text }));
    const oddValue = fc.constantFrom(
      null,
      0,
      -1,
      1e300,
      true,
      '',
      'constructor',
      '{{',
      [],
      [null],
      [[]],
      {},
      { type: 5 },
      { $state: 1 },
    );
    const property = fc.property(fc.array(fc.tuple(fc.nat(), oddValue), { minLength: 4, maxLength: 12 }), (damage) => {
      const value = JSON.parse(text);
      const places = placesIn(value);
      for (const [place, odd] of damage) Reflect.set(...places[place % places.length], odd);

      const project = projectOf({ 'main.json': value });
      const { root } = project.sources.get('main.json').good.json;
      for (const { address } of allLayers(format.structure.outline(root))) format.authoring.logic(root, address);
      format.validation.audit(project);
      expect(checkProject(project, format).filter(({ code }) => code === 'check-failed')).toEqual([]);
      expect(fixProject(project, format).project.sources.get('main.json').problem).toBeUndefined();
      if (format.id === 'stemjson') expect(start(value).engine.fault ?? '').not.toContain('failed');
    });
    fc.assert(property, { ...SEEDED, numRuns: 40 });
  },
);
