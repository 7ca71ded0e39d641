import type { JsonEdit } from '../../document/json-edit';
import { entriesOf, isContainer, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../document/json-tree';
import { memoize } from '../../util/memoize';
import type { Json, JsonObject } from '../../document/plain-json';
import { printBlock, DEFAULT_STYLE } from '../../document/text-style';
import type { AppPart, AppPartGroup, ElementTree } from '../flat/trees';

export const pageTree = (pattern: string): ElementTree => ({ name: pattern, path: ['routes', pattern, 'page'] });
export const layoutTree = (name: string): ElementTree => ({ name: `layout ${name}`, path: ['layouts', name] });

function keysAt(root: JsonNode, key: string): string[] {
  return [...new Set(entriesOf(nodeAt(root, [key]), 'object').map((entry) => String(entry.key)))];
}

/** A Next.js app spec as its routes and layouts. Undefined for a spec of one screen. */
export const appOf = memoize((root: JsonNode): AppPart | undefined => {
  if (!nodeAt(root, ['routes']) || nodeAt(root, ['elements'])) return undefined;
  const route = (pattern: string): AppPart => {
    const path = ['routes', pattern];
    const summary = stringAt(root, [...path, 'metadata', 'title']) ?? '';
    return { id: pattern, type: 'Route', summary, path, trees: [pageTree(pattern)], groups: [] };
  };
  const layout = (name: string): AppPart => {
    const tree = layoutTree(name);
    return { id: tree.name, type: 'Layout', summary: '', path: tree.path, trees: [tree], groups: [] };
  };
  const groups: AppPartGroup[] = [
    { label: 'Routes', type: 'Route', path: ['routes'], parts: keysAt(root, 'routes').map(route) },
    { label: 'Layouts', type: 'Layout', path: ['layouts'], parts: keysAt(root, 'layouts').map(layout) },
  ];
  return { id: 'app', type: 'App', summary: '', path: [], trees: [], groups };
});

export function newPart(type: string): { key: string; source: string } | undefined {
  const pageWith = (key: string, element: JsonObject): Json => ({
    root: 'page',
    elements: {
      page: { type: 'Stack', props: { gap: 'md', align: 'stretch' }, children: [key] },
      [key]: { ...element, children: [] },
    },
  });
  const print = (value: Json): string => printBlock(value, DEFAULT_STYLE);
  if (type === 'Layout') return { key: 'layout', source: print(pageWith('slot', { type: 'Slot', props: {} })) };
  const page = pageWith('title', { type: 'Heading', props: { text: 'New page', level: 'h1' } });
  return type === 'Route' ? { key: '/new', source: print({ metadata: { title: 'New page' }, page }) } : undefined;
}

/** Updates references to a renamed part: routes refer to a layout by key, and links to a route by address. */
export function followPart(root: JsonNode, [group, name]: JsonPath, to: string): JsonEdit[] {
  const paths =
    group === 'layouts'
      ? keysAt(root, 'routes').map((pattern) => ['routes', pattern, 'layout'])
      : addressesIn(root, []);
  return paths
    .filter((path) => stringAt(root, path) === name)
    .map((path) => ({ op: 'set', path, source: JSON.stringify(to) }));
}

function addressesIn(node: JsonNode, path: JsonPath): JsonPath[] {
  if (isContainer(node)) return node.entries.flatMap((entry) => addressesIn(entry.node, [...path, entry.key]));
  return path.at(-1) === 'href' || path.at(-1) === 'navigate' ? [path] : [];
}
