import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits, EditRefused, moveEdits } from '../json-edit';
import { isContainer, locate, nodeAt } from '../json-tree';
import { lockedParts, lockOf, placeholderFor } from '../locks';
import { parseJson } from '../parse-json';
import { plainValue } from '../plain-json';
import { applyChanges } from '../text-change';
import { sourceAt } from '../text-style';
import { createScriptDialect } from './script-dialect';

const parse = (text) => createScriptDialect('page.tsx').parse(text, 'page');
const set = (path, value) => ({ op: 'set', path, source: JSON.stringify(value) });
const insert = (path, value) => ({ op: 'insert', path, source: JSON.stringify(value) });
const remove = (...path) => ({ op: 'remove', path });
const move = (from, to) => (document) => moveEdits(from, to, sourceAt(document, from));

function edited(literal, edits, before = '') {
  const head = `${before}export const page = `;
  const document = parse(`${head}${literal};\n`);
  const result = applyEdits(document, typeof edits === 'function' ? edits(document) : [edits].flat());
  expect(applyChanges(document.text, result.changes)).toBe(result.document.text);
  return result.document.text.slice(head.length, -';\n'.length);
}

describe('new text follows the literal', () => {
  test.each([
    ["{ a: 'x' }", set(['b'], 'y'), "{ a: 'x', b: 'y' }"],
    ['{ a: "x" }', set(['b-c'], { d: 'y' }), '{ a: "x", "b-c": { d: "y" } }'],
    ['{ "a": "x" }', set(['b'], 1), '{ "a": "x", "b": 1 }'],
    ["{a:'x',b:1}", set(['c'], { d: [1, 2] }), "{a:'x',b:1,c:{d:[1,2]}}"],
    ["{ a: 'x', b: \"y\", c: 'z' }", set(['b'], 'new'), "{ a: 'x', b: \"new\", c: 'z' }"],
    ["{ a: 'x' }", set(['a'], "it's"), '{ a: "it\'s" }'],
    ['{ a: `x` }', set(['a'], 'a`${b}\nc'), '{ a: `a\\`\\${b}\nc` }'],
    ["{ a: 'x' as const, b: (-1) }", [set(['a'], 'y'), set(['b'], -2.5)], "{ a: 'y' as const, b: (-2.5) }"],
    ["{ a: 'x' as const }", set(['b'], 1), "{ a: 'x' as const, b: 1 }"],
    ['{\n\ta: 1,\n}', set(['b'], 2), '{\n\ta: 1,\n\tb: 2,\n}'],
    ['{\r\n  a: 1 // one\r\n}', set(['b'], 2), '{\r\n  a: 1, // one\r\n  b: 2\r\n}'],
    ['{\n  a: [],\n}', insert(['a', 0], 'x'), "{\n  a: ['x'],\n}"],
    ['{\n  a: {\n    // none\n  },\n}', set(['a', 'b'], 1), '{\n  a: {\n    // none\n    b: 1,\n  },\n}'],
    [
      '{\n    a: {\n        b: {},\n    },\n}',
      set(['c'], { d: {} }),
      '{\n    a: {\n        b: {},\n    },\n    c: {\n        d: {},\n    },\n}',
    ],
    ['{ a: [1, 2, 3] }', remove('a', 0), '{ a: [2, 3] }'],
    ['{ a: [1, 2, 3] }', remove('a', 2), '{ a: [1, 2] }'],
    ['{ a: [1, 2] }', insert(['a', 0], 0), '{ a: [0, 1, 2] }'],
    ['{ a: { b: 1 } }', remove('a', 'b'), '{ a: {} }'],
    ['{ a: 1, b: 2, a: 3 }', remove('a'), '{ b: 2 }'],
    ['{ a, b: 1 }', { op: 'rename', path: ['a'], key: 'c-d' }, "{ 'c-d': a, b: 1 }"],
  ])('%j', (literal, edits, expected) => {
    expect(edited(literal, edits)).toBe(expected);
  });
});

describe('comments', () => {
  test('stay when the member beside them is removed', () => {
    expect(edited('{\n  // above\n  a: 1, // beside\n  b: 2,\n}', remove('a'))).toBe(
      '{\n  // above\n  // beside\n  b: 2,\n}',
    );
  });

  test('move with the item whose line they end', () => {
    expect(edited("[\n  'a', // first\n  'b', // second\n]", move([0], [2]))).toBe(
      "[\n  'b', // second\n  'a', // first\n]",
    );
  });

  test('move with the value that they are in, as do its quotes and code', () => {
    const literal = '{\n  a: [\n    {\n      // why\n      b: "x", c: f(1),\n    },\n  ],\n  d: {\n    e: [],\n  },\n}';
    expect(edited(literal, move(['a', 0], ['d', 'e', 0]))).toBe(
      '{\n  a: [],\n  d: {\n    e: [\n      {\n        // why\n        b: "x", c: f(1),\n      },\n    ],\n  },\n}',
    );
  });
});

describe('locked code', () => {
  const CONSTANTS = "const base = { x: 1, y: 2 }; const list = [1, 2]; const KEY = 'k';\n";

  test.each([
    ['{ a: f() }', set(['a'], 1), 'f()'],
    ['{ a: f() }', set(['a', 'b'], 1), 'f()'],
    ['{ a: { b: <p /> } }', set(['a'], {}), '<p />'],
    ['{ a: base }', set(['a', 'x'], 3), 'base'],
    ['{ a: base }', remove('a', 'x'), 'base'],
    ['{ ...base }', set(['x'], 3), '...base'],
    ['{ ...base }', remove('x'), '...base'],
    ['{ [KEY]: 1 }', { op: 'rename', path: ['k'], key: 'j' }, '[KEY]: 1'],
    ['[...list]', insert([1], 0), '...list'],
    ['{ a: [], ...f() }', insert(['a', 0], placeholderFor('...f()')), '...f()'],
  ])('refuses an edit in %s', (literal, edit, code) => {
    expect(() => edited(literal, edit, CONSTANTS)).toThrow(`“${code}” is code, so it is locked.`);
  });

  test.each([
    ['[...list, 3]', insert([2], 0), '[...list, 0, 3]'],
    ['{ ...base, x: 5 }', remove('x'), '{ ...base }'],
    ['[...f(), 1]', move([0], [2]), '[1, ...f()]'],
    ['[KEY, 1]', [insert([2], 'k'), remove(0)], '[1, KEY]'],
    [
      '[{ ...base, z: `a${b}`, list }]',
      (it) => [{ op: 'insert', path: [1], source: sourceAt(it, [0]) }],
      '[{ ...base, z: `a${b}`, list }, { ...base, z: `a${b}`, list }]',
    ],
  ])('keeps it whole in %s', (literal, edits, expected) => {
    expect(edited(literal, edits, CONSTANTS)).toBe(expected);
  });

  test('a template that spans lines keeps its indentation when it moves', () => {
    const literal = '{\n  a: [`x\n  ${y}`],\n  b: {\n    c: [],\n  },\n}';
    expect(edited(literal, move(['a', 0], ['b', 'c', 0]))).toContain('      `x\n  ${y}`,');
  });

  test('pasted text cannot add code to a script, or a placeholder to JSON', () => {
    const edit = set(['a'], placeholderFor('run()'));
    expect(() => edited('{}', edit)).toThrow('code from another script');
    expect(() => applyEdits(parseJson('{}'), [edit])).toThrow(EditRefused);
  });
});

describe('any edits', () => {
  const HEAD = "import { f } from './f'; // head\nconst KNOWN = { k: 1 };\nexport const page: Spec = ";
  const TAIL = ' satisfies Spec;\nexport const other = { a: 1 }; /* tail */\n';
  const trivia = fc.constantFrom('', ' ', ' ', '\n  ', '\r\n', ' /* c, ] */ ', " // it's }\n  ", '\n\n  // own\n  ');
  const scalar = fc.constantFrom("'a'", '"b"', '`c`', '-1', '0x10', '1.0', 'true', 'null', "'d' as const", '(2)');
  const code = fc.constantFrom('f(1, 2)', 'KNOWN', '`t${x}`', '<b>x</b>', '() => {\n  return 1;\n}', 'undefined');
  const listOf = (members, open, close) =>
    fc.tuple(members, fc.infiniteStream(trivia), fc.boolean()).map(([parts, gaps, hasComma]) => {
      const gap = () => gaps.next().value;
      const inside = parts.map((part) => gap() + part + gap()).join(',');
      return open + inside + (hasComma && parts.length > 0 ? ',' : '') + gap() + close;
    });
  const { object: literal } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, scalar, scalar, code, tie('object'), tie('array')),
    array: listOf(fc.array(fc.oneof(tie('value'), tie('value'), fc.constant('...rest')), { maxLength: 3 }), '[', ']'),
    object: listOf(
      fc
        .uniqueArray(fc.tuple(fc.constantFrom('a', "'b'", '"c-d"', 'e', '[g]', '...'), tie('value')), {
          selector: ([key]) => key,
          maxLength: 4,
        })
        .map((members) => members.map(([key, value]) => (key === '...' ? '...f()' : `${key}: ${value}`))),
      '{',
      '}',
    ),
  }));
  const step = fc.record({
    op: fc.constantFrom('set', 'add', 'remove', 'rename', 'move'),
    at: fc.nat(),
    to: fc.nat(),
    value: fc.jsonValue({
      maxDepth: 2,
      stringUnit: fc.constantFrom('a', "'", '"', '`', '\\', '\n', '${', '\u2028', 'é'),
    }),
  });

  function pathsIn(node, path = []) {
    const inner = isContainer(node) && !lockOf(node) ? node.entries : [];
    return [path, ...inner.flatMap((entry) => pathsIn(entry.node, [...path, entry.key]))];
  }

  function editsFor(document, { op, at, to, value }) {
    const { root } = document;
    const paths = pathsIn(root);
    const pick = (choices, index) => choices[index % choices.length];
    const containers = paths.filter((path) => isContainer(nodeAt(root, path)) && !lockOf(nodeAt(root, path)));
    const parent = pick(containers, to);
    const { kind, entries } = nodeAt(root, parent);
    const gap = [...parent, kind === 'array' ? at % (entries.length + 1) : `new ${entries.length}${at}`];
    if (op === 'add') return [insert(gap, value)];

    const isMember = (path) => lockOf(nodeAt(root, path))?.role === 'member';
    const path = pick(
      paths.slice(1).filter((it) => !isMember(it)),
      at,
    );
    if (!path) return [];
    if (op === 'remove') return [remove(...path)];
    if (op === 'set') return lockedParts(nodeAt(root, path)).length > 0 ? [] : [set(path, value)];
    if (op === 'rename') {
      const key = `to${to}`;
      return typeof path.at(-1) === 'string' && !nodeAt(root, path.with(-1, key)) ? [{ op, path, key }] : [];
    }
    const isIntoItself = path.every((key, depth) => parent[depth] === key);
    return isIntoItself ? [] : move(path, gap)(document);
  }

  test('give the wanted value, and leave the code around the literal and the comments in it', () => {
    const countComments = (text) => text.match(/\/\* c, \] \*\/|\/\/ it's \}|\/\/ own/g)?.length ?? 0;
    fc.assert(
      fc.property(literal, fc.array(step, { minLength: 1, maxLength: 3 }), (text, steps) => {
        let document = parse(HEAD + text + TAIL);
        for (const next of steps) {
          const edits = editsFor(document, next);
          // The same edits on the JSON form, where code is a string, are the model.
          const asModel = (json) => json.replaceAll(placeholderFor(''), 'code ').replace(/\\[rn] */g, '\\n');
          const modelEdits = edits.map((edit) => (edit.source ? { ...edit, source: asModel(edit.source) } : edit));
          const wanted = applyEdits(parseJson(asModel(sourceAt(document, []))), modelEdits).document.root;

          const result = applyEdits(document, edits);
          const reread = parse(applyChanges(document.text, result.changes));
          expect(JSON.parse(asModel(sourceAt(reread, [])))).toEqual(plainValue(wanted));
          expect(reread.text.slice(0, reread.start)).toBe(HEAD);
          expect(reread.text.slice(reread.start + reread.root.width)).toBe(TAIL);
          const dropped = ['set', 'remove'].includes(next.op)
            ? edits.map(({ path }) => nodeAt(document.root, path))
            : [];
          const dropsContainer = dropped.some(isContainer);
          if (!dropsContainer) expect(countComments(reread.text)).toBe(countComments(document.text));
          document = reread;
        }
      }),
      { numRuns: 100, seed: 18 },
    );
  }, 60_000);

  test('to a scalar change nothing but that scalar', () => {
    fc.assert(
      fc.property(literal, fc.nat(), (text, at) => {
        const document = parse(HEAD + text + TAIL);
        const isScalar = (node) => !isContainer(node) && !lockOf(node);
        const paths = pathsIn(document.root).filter((path) => isScalar(nodeAt(document.root, path)));
        fc.pre(paths.length > 0);
        const path = paths[at % paths.length];
        const { start, end } = locate(document, path);
        expect(applyEdits(document, [set(path, 42)]).document.text).toBe(
          `${document.text.slice(0, start)}42${document.text.slice(end)}`,
        );
      }),
      { numRuns: 100, seed: 18 },
    );
  });
});
