import { isObject, itemsOf, type Json, type JsonObject, memberOf, membersOf } from '../../document/plain-json';
import { MAX_NESTING } from './trees';

/** An element that is safe to pass to a renderer, however malformed its source is. */
export interface SanitizedElement {
  readonly type: string;
  readonly props: JsonObject;
  readonly children: readonly string[];
  readonly slots?: Readonly<Record<string, readonly string[]>>;
  /** The element as it is written. It is the same object until it is edited. */
  readonly written: JsonObject;
}

export interface SanitizedTree {
  readonly elements: ReadonlyMap<string, SanitizedElement>;
  /** Why part of the tree was dropped, if the cause is a limit and not a mistake that validation reports. */
  readonly problem?: string;
}

/** An element that is used in several places counts each time. */
const MAX_RENDERED = 100_000;
const NO_PROPS: JsonObject = {};

/** The elements reachable from `root`, without cycles, missing children or malformed lists. */
export function sanitizeTree(spec: Json | undefined, root: string): SanitizedTree {
  const all = memberOf(spec, 'elements');
  const elements = new Map<string, SanitizedElement>();
  const sizes = new Map<string, number>();
  let problem: string | undefined;

  /** False for a key that must not be drawn here. */
  function visit(key: Json, depth: number): key is string {
    if (typeof key !== 'string') return false;
    if (sizes.has(key)) return elements.has(key);
    const written = memberOf(all, key);
    if (depth >= MAX_NESTING) problem = `Elements nest more than ${MAX_NESTING} deep, so the innermost are left out.`;
    if (!isObject(written) || depth >= MAX_NESTING) return false;

    let size = 1;
    sizes.set(key, size);
    const fits = (child: string): boolean => {
      const grown = size + (sizes.get(child) ?? 0);
      if (grown > MAX_RENDERED)
        problem = `This draws more than ${MAX_RENDERED.toLocaleString('en')} elements, so some are left out.`;
      else size = grown;
      return grown <= MAX_RENDERED;
    };
    const keysIn = (list: Json | undefined): string[] =>
      itemsOf(list).filter((child): child is string => visit(child, depth + 1) && fits(child));

    const children = keysIn(written.children);
    const slots = isObject(written.slots)
      ? membersOf(written.slots).map(([name, list]) => [name, keysIn(list)] as const)
      : undefined;
    const type = typeof written.type === 'string' ? written.type : '';
    sizes.set(key, size);
    elements.set(key, {
      type,
      props: isObject(written.props) ? written.props : NO_PROPS,
      children,
      slots: slots && Object.fromEntries(slots),
      written,
    });
    return true;
  }

  visit(root, 0);
  return { elements, problem };
}
