/** A selector is part of a location and of a folder's name, so it escapes what those cannot hold, as well as its dots. */
const ESCAPED = /[%./\\#:*?"<>|]/g;

/** Joins an export's name and the keys below it, as in `examples.0.spec`. */
export function formatSelector(keys: readonly string[]): string {
  const escape = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return keys.map((key) => key.replace(ESCAPED, escape)).join('.');
}

export function parseSelector(selector: string): string[] {
  const unescape = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16));
  return selector.split('.').map((key) => key.replace(/%([2-7][\dA-F])/gi, unescape));
}
