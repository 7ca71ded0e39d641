import type { JsonKey, JsonPath } from './json-tree';

interface Branch {
  /** The highest number at this path, and at any path that starts with it. */
  here: number;
  within: number;
  children?: Map<JsonKey, Branch>;
}

const NONE = -1;

/** Numbers stored by path, for finding what overlaps a path without going through every one. Lookups give -1 for none. */
export class PathIndex {
  readonly #root: Branch = { here: NONE, within: NONE };

  add(path: JsonPath, number: number): void {
    let branch = this.#root;
    for (const key of path) {
      branch.within = Math.max(branch.within, number);
      const child = branch.children?.get(key) ?? { here: NONE, within: NONE };
      (branch.children ??= new Map<JsonKey, Branch>()).set(key, child);
      branch = child;
    }
    branch.within = Math.max(branch.within, number);
    branch.here = Math.max(branch.here, number);
  }

  /** The highest number at `path` or at a path that leads to it. */
  above(path: JsonPath): number {
    let branch: Branch | undefined = this.#root;
    let highest = branch.here;
    for (const key of path) {
      branch = branch?.children?.get(key);
      highest = Math.max(highest, branch?.here ?? NONE);
    }
    return highest;
  }

  /** The same, and at any path inside it. */
  overlapping(path: JsonPath): number {
    const branch = path.reduce<Branch | undefined>((parent, key) => parent?.children?.get(key), this.#root);
    return Math.max(this.above(path), branch?.within ?? NONE);
  }
}

/** What a change at `path` can affect. Adding or removing an item renumbers the rest of its list. */
export function affectedPath(path: JsonPath): JsonPath {
  return typeof path.at(-1) === 'number' ? path.slice(0, -1) : path;
}
