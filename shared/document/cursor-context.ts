import type { JsonKey, JsonPath } from './json-tree';

export interface CursorContext {
  /** The path of the value at the cursor. For a key, the path of the object that contains it. */
  readonly path: JsonPath;
  readonly role: 'key' | 'value';
  /** Where the text of the string around the cursor starts, if it is in one. */
  readonly stringStart?: number;
  /** That string has no quotes, as YAML allows. */
  readonly isBare?: boolean;
}

const TOKEN = /"(?:[^"\\\r\n]|\\.)*("|\\?$)?|[{}[\],:]/g;

/** Reads only the text before the cursor, so it works while the file as a whole does not parse. */
export function getCursorContext(text: string, offset: number): CursorContext {
  const open: { key: JsonKey; isAtKey: boolean }[] = [];
  let stringStart: number | undefined;

  for (const { 0: token, 1: closing, index } of text.slice(0, offset).matchAll(TOKEN)) {
    const inner = open.at(-1);
    if (token.startsWith('"')) {
      if (closing !== '"' && index + token.length === offset) stringStart = index + 1;
      if (inner?.isAtKey) inner.key = token.slice(1, -1);
    } else if (token === '{' || token === '[') {
      open.push(token === '{' ? { key: '', isAtKey: true } : { key: 0, isAtKey: false });
    } else if (token === '}' || token === ']') {
      open.pop();
    } else if (inner && typeof inner.key === 'number') {
      inner.key += 1;
    } else if (inner) {
      inner.isAtKey = token === ',';
    }
  }
  const path = open.map(({ key }) => key);
  return open.at(-1)?.isAtKey
    ? { path: path.slice(0, -1), role: 'key', stringStart }
    : { path, role: 'value', stringStart };
}
