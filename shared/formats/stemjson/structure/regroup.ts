import { EditRefused, type JsonEdit } from '../../../document/json-edit';
import { entriesOf, type JsonDocument, nodeAt, stringAt } from '../../../document/json-tree';
import { parseJson } from '../../../document/parse-json';
import { tryParse, ParseError } from '../../../document/parse-error';
import { printBlock, printList, printMembers, sourceAt, styleOf } from '../../../document/text-style';
import type { Project } from '../../../package/project';
import { type Address, sibling } from '../../interface/outline';
import { placeComponent, removeComponent } from './edits';
import { createIdGenerator, withFreshIds } from './fresh-ids';
import { componentAt } from './outline';
import { dependenciesOf } from './parts';
import { typeOf } from './slots';

function sourcesAt(document: JsonDocument, addresses: readonly Address[]): string[] {
  return addresses.map((address) => sourceAt(document, componentAt(document.root, address).path));
}

/** Plain JSON, so that it can also be pasted into code or a chat. */
export function copyComponents(document: JsonDocument, addresses: readonly Address[]): string {
  const [first = '', ...rest] = sourcesAt(document, addresses);
  return rest.length === 0 ? first : printList([first, ...rest], styleOf(document));
}

function componentsInClip(clip: string): { type: string; source: string }[] {
  const document = tryParse(() => parseJson(clip));
  if (document instanceof ParseError) return [];
  const paths = document.root.kind === 'array' ? document.root.entries.map(({ key }) => [key]) : [[]];
  const found = paths.map((path) => ({
    type: typeOf(nodeAt(document.root, path) ?? document.root),
    source: sourceAt(document, path),
  }));
  return found.every(({ type }) => type !== '') ? found : [];
}

export function typesInClip(clip: string): string[] {
  return componentsInClip(clip).map(({ type }) => type);
}

export function pasteComponents(document: JsonDocument, clip: string, to: Address, project: Project): JsonEdit[] {
  // All are inserted at the same index, so they go in reverse order.
  const components = componentsInClip(withFreshIds(clip, project, 'clashing')).reverse();
  return components.map(({ source }) => placeComponent(document, to, source));
}

export function wrapComponents(
  document: JsonDocument,
  addresses: readonly Address[],
  type: string,
  project: Project,
): JsonEdit[] {
  const [first = [], ...rest] = addresses;
  const style = styleOf(document);
  const members = {
    id: JSON.stringify(createIdGenerator(project)(type)),
    type: JSON.stringify(type),
    children: printList(sourcesAt(document, addresses), style),
  };
  return [
    ...rest.toReversed().flatMap((address) => removeComponent(document, address)),
    { op: 'set', path: componentAt(document.root, first).path, source: printMembers(members, style) },
  ];
}

export function unwrapComponent(document: JsonDocument, address: Address): JsonEdit[] {
  const { node, path } = componentAt(document.root, address);
  const children = entriesOf(nodeAt(node, ['children']), 'array');
  const [first = '', ...rest] = children.map(({ key }) => sourceAt(document, [...path, 'children', key]));
  const after = rest.reverse().map((source) => placeComponent(document, sibling(address, 1), source));
  return [...after, { op: 'set', path, source: first }];
}

/** Moves the component into the root's dependencies, and replaces it with a template that refers to it. */
export function extractComponent(document: JsonDocument, address: Address, project: Project): JsonEdit[] {
  const { root } = document;
  const { node, path } = componentAt(root, address);
  const id = stringAt(node, ['id']);
  if (typeOf(root) !== 'module')
    throw new EditRefused('Only a file whose root is a module can hold a reusable component.');
  if (!id) throw new EditRefused('Give the layer a name first.');

  const style = styleOf(document);
  const template = {
    id: createIdGenerator(project)(`${id}_use`),
    type: 'template',
    context: { _source: `dp://${id}` },
  };
  // A dependency must come before those that use it.
  const dependent = dependenciesOf(root).find(
    (dependency) => path[0] === 'dependencies' && dependency.path[1] === path[1],
  );
  const index = dependent?.path[1] ?? entriesOf(nodeAt(root, ['dependencies']), 'array').length;
  return [
    { op: 'set', path, source: printBlock(template, style) },
    {
      op: 'insert',
      path: ['dependencies', index],
      source: printMembers({ component: sourceAt(document, path) }, style),
    },
  ];
}
