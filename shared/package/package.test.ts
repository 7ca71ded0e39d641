import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { decodeText, encodeText } from './encoding';
import { packagePaths } from './package-paths';
import { parseStrings } from './strings';
import { writeZip } from './zip';

const bytes = (text) => new TextEncoder().encode(text);

describe('encodings', () => {
  const encodings = ['utf-8', 'utf-16le', 'utf-16be'].flatMap((charset) =>
    [0, 1, 2].map((marks) => ({ charset, marks })),
  );

  test.each(encodings)('$charset with $marks marks is recognised', (encoding) => {
    const text = '{"name": "Zoë 🌱"}\r\n';
    expect(decodeText(encodeText(text, encoding))).toEqual({ text, encoding });
  });

  test('a legacy code page is not taken for Unicode', () => {
    expect(decodeText(Uint8Array.of(0x22, 0xe9, 0x22))).toBeUndefined();
  });
});

describe('.strings', () => {
  test('reads comments, escapes and unquoted keys', () => {
    const table = parseStrings(String.raw`/* a "b" */ "one" = "a\n\"http://x\""; // c
      two = "caf\U00e9";; "one two"; "two" = "last";`);
    expect(table).toEqual({
      entries: new Map([
        ['one', 'a\n"http://x"'],
        ['two', 'last'],
        ['one two', 'one two'],
      ]),
    });
    expect(parseStrings(String.raw`a = "caf\U00e9";`).entries.get('a')).toBe('café');
  });

  test.each([
    ['"a" = "b"\n"c" = "d";', 'Expected “;” after the value of “a”.', 8],
    ['"a" "b";', 'Expected “=” after the key “a”.', 4],
    ['"a" = "b;', 'This text has no closing quote.', 6],
    ['/* "a" = "b";', 'This comment is never closed.', 0],
  ])('points at the mistake in %j', (text, message, start) => {
    expect(parseStrings(text).problem).toMatchObject({ message, start });
  });
});

describe('zips', () => {
  const files = [
    ['assets/é.png', bytes('picture')],
    ['main.json', bytes('{}')],
  ];

  test('the same files give the same bytes in any order, with main.json first', () => {
    const zip = writeZip(new Map(files));
    expect(writeZip(new Map(files.toReversed()))).toEqual(zip);
    expect(Object.entries(unzipSync(zip))).toEqual(files.toReversed());
  });

  test('the bytes do not depend on the time zone', () => {
    const zip = writeZip(new Map(files));
    process.env.TZ = 'Pacific/Auckland';
    const elsewhere = writeZip(new Map(files));
    process.env.TZ = 'UTC';
    expect(elsewhere).toEqual(zip);
  });

  test('a wrapping folder is stripped, ignored files are skipped, and backslashes become slashes', () => {
    const paths = packagePaths(['app/', 'app/main.json', 'app\\a\\e\u0301.png', '__MACOSX/app/._x', 'app/.DS_Store']);
    expect([...paths.keys()]).toEqual(['main.json', 'a/é.png']);
  });

  test.each(['../x', '/etc/x', 'C:\\x', 'a/../../x'])('the entry %s is refused', (name) => {
    expect(() => packagePaths(['main.json', name])).toThrow('points outside');
  });
});
