import type { JsonPath } from './json-tree';

/** The keys of a JSON Pointer. Like json-render, this also takes one that lacks its first slash. */
export function keysOfPointer(pointer: string): string[] {
  const parts = pointer === '' ? [] : pointer.replace(/^\//, '').split('/');
  return parts.map((part) => part.replaceAll('~1', '/').replaceAll('~0', '~'));
}

export function pointerOf(path: JsonPath): string {
  return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}
