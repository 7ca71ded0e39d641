import { applyEdits, type JsonEdit } from '../../document/json-edit';
import { entriesOf, type JsonDocument, type JsonNode, nodeAt, stringAt } from '../../document/json-tree';
import { parseJson } from '../../document/parse-json';
import { isObject, itemsOf, type Json, memberOf, plainValue, textOf } from '../../document/plain-json';
import { tryParse, ParseError } from '../../document/parse-error';
import { printBlock, printMembers, sourceAt, type TextStyle, DEFAULT_STYLE } from '../../document/text-style';
import { uniqueName } from '../refactoring/names';
import { childKeysOf, elementsOf, listPath, listsOf } from './outline';
import { type ElementTree, WHOLE_FILE } from './trees';

/** Elements to insert into a tree: the keys of the outermost ones, and the source text of each. */
export interface Clip {
  readonly rootKeys: readonly string[];
  readonly sources: ReadonlyMap<string, string>;
}

/** An element as a palette describes it, with its children inside it. */
export interface ElementTemplate {
  readonly key: string;
  readonly members: Readonly<Record<string, Json>>;
  readonly children?: readonly ElementTemplate[];
}

/** These keys and all their descendants, parents first. */
export function keysUnder(elements: ReadonlyMap<string, JsonNode>, rootKeys: readonly string[]): Set<string> {
  const found = new Set(rootKeys.filter((key) => elements.has(key)));
  for (const key of found) {
    for (const child of childKeysOf(elements.get(key))) if (elements.has(child)) found.add(child);
  }
  return found;
}

export function clipFrom(document: JsonDocument, tree: ElementTree, rootKeys: readonly string[]): Clip {
  const keys = [...keysUnder(elementsOf(document.root, tree), rootKeys)];
  return { rootKeys, sources: new Map(keys.map((key) => [key, sourceAt(document, [...tree.path, 'elements', key])])) };
}

export function clipFromTemplates(templates: readonly ElementTemplate[], style: TextStyle): Clip {
  const sources = new Map<string, string>();
  const add = ({ key: wanted, members, children }: ElementTemplate): string => {
    const key = uniqueName(wanted, (name) => sources.has(name), '-');
    sources.set(key, '');
    const element = children ? { ...members, children: children.map(add) } : members;
    sources.set(
      key,
      printBlock(element, style, (object) => object === element),
    );
    return key;
  };
  return { rootKeys: templates.map(add), sources };
}

export function printClip({ rootKeys, sources }: Clip): string {
  const elements = printMembers(Object.fromEntries(sources), DEFAULT_STYLE);
  return printMembers({ layers: JSON.stringify(rootKeys), elements }, DEFAULT_STYLE);
}

/** Reads an element in nested form, with its key as `id` and its children inline. */
function templateFor(element: Json): ElementTemplate | undefined {
  const type = textOf(memberOf(element, 'type'));
  if (!isObject(element) || type === undefined || 'elements' in element || 'layout' in element) return undefined;
  const { id, ...members } = element;
  const hasInlineChildren = Array.isArray(members.children) && itemsOf(members.children).every(isObject);
  const children = hasInlineChildren
    ? itemsOf(members.children).flatMap((child) => templateFor(child) ?? [])
    : undefined;
  return { key: textOf(id) || type.toLowerCase(), members, children };
}

/** Parses text produced by Copy, or elements in nested form. Undefined for any other text. */
export function readClip(text: string): Clip | undefined {
  const document = tryParse(() => parseJson(text));
  if (document instanceof ParseError) return undefined;
  const value = plainValue(document.root);
  const templates = (isObject(value) ? [value] : itemsOf(value)).flatMap((element) => templateFor(element) ?? []);
  if (templates.length > 0) return clipFromTemplates(templates, DEFAULT_STYLE);

  const elements = elementsOf(document.root, WHOLE_FILE);
  const listed = entriesOf(nodeAt(document.root, ['layers']), 'array').map(({ node }) => stringAt(node, []) ?? '');
  const rootKeys = listed.filter((key) => elements.has(key));
  return rootKeys.length > 0 ? clipFrom(document, WHOLE_FILE, rootKeys) : undefined;
}

/** Adds a number to keys that are taken, and updates the clip's references to them. */
export function withFreshKeys({ rootKeys, sources }: Clip, isTaken: (key: string) => boolean): Clip {
  const renamed = new Map<string, string>();
  const used = new Set(sources.keys());
  for (const key of [...sources.keys()].filter(isTaken)) {
    const fresh = uniqueName(key.replace(/-\d+$/, ''), (name) => isTaken(name) || used.has(name), '-');
    renamed.set(key, fresh);
    used.add(fresh);
  }
  const rewrite = (source: string): string => {
    const element = parseJson(source);
    return applyEdits(element, keyReferenceEdits(element.root, [], renamed)).document.text;
  };
  return {
    rootKeys: rootKeys.map((key) => renamed.get(key) ?? key),
    sources: new Map(Array.from(sources, ([key, source]) => [renamed.get(key) ?? key, rewrite(source)])),
  };
}

/** The edits that update the child lists of the element at `path` to the renamed keys. */
export function keyReferenceEdits(
  element: JsonNode,
  path: JsonEdit['path'],
  renamed: ReadonlyMap<string, string>,
): JsonEdit[] {
  return [...listsOf(element)].flatMap(([slot, keys]) =>
    keys.flatMap((key = '', index): JsonEdit[] =>
      renamed.has(key)
        ? [{ op: 'set', path: [...path, ...listPath(slot), index], source: JSON.stringify(renamed.get(key)) }]
        : [],
    ),
  );
}
