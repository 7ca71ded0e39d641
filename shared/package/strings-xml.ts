import type { StringsEntry } from './strings-entry';
import { ParseError } from '../document/parse-error';

const OPENING = /(?:\s|<\?[^>]*>|<!--[^]*?-->|<![A-Z][^>]*>|<plist[^>]*>)*<dict(\/?)>/y;
const IGNORED = /(?:\s|<!--[^]*?-->)*/y;
const ENTRY = /<key>([^<]*)<\/key>\s*(<string>([^<]*)<\/string>|<string\s*\/>)/dy;
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

/** Xcode also writes tables as XML property lists, under the same extension. */
export function isXml(text: string): boolean {
  return /^\s*</.test(text);
}

export function xmlText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function unescaped(text = ''): string {
  return text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (whole, code?: string, name = '') =>
    code === undefined ? (ENTITIES.get(name as string) ?? whole) : String.fromCodePoint(Number(`0${code}`)),
  );
}

/** Yields the entries, and throws a `ParseError` at the first invalid one. */
export function* xmlEntries(text: string): Generator<StringsEntry> {
  let offset = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const found = pattern.exec(text);
    if (found) offset = pattern.lastIndex;
    return found;
  };

  const opening = take(OPENING);
  if (!opening) throw new ParseError('This XML is not a property list with a <dict> of strings.', 0);
  if (opening[1]) return;
  for (take(IGNORED); !text.startsWith('</dict>', offset); take(IGNORED)) {
    const entry = take(ENTRY);
    if (!entry) throw new ParseError('Expected <key>…</key> and <string>…</string>, or </dict>.', offset, offset);
    const [[start = 0, end = 0] = [], [valueStart = 0] = []] = [entry.indices?.[1], entry.indices?.[2]];
    yield {
      key: unescaped(entry[1]),
      value: unescaped(entry[3]),
      start: entry.index,
      end: offset,
      keyRange: { start, end },
      valueRange: { start: valueStart, end: offset },
    };
  }
}
