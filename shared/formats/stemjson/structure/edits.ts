import { type JsonEdit, moveEdits } from '../../../document/json-edit';
import { entriesOf, type JsonDocument, type JsonPath, nodeAt } from '../../../document/json-tree';
import { sourceAt, styleOf } from '../../../document/text-style';
import type { Project } from '../../../package/project';
import { type Address, sibling } from '../../interface/outline';
import { withFreshIds } from './fresh-ids';
import { componentAt, slotFor } from './outline';

export function placeComponent(document: JsonDocument, to: Address, source: string): JsonEdit {
  return { op: 'insert', ...insertion(document, to, source) };
}

export function moveComponent(document: JsonDocument, from: Address, to: Address): JsonEdit[] {
  const origin = entryPath(document, from);
  const isReordering = slotFor(document.root, from).slot.wrapper === slotFor(document.root, to).slot.wrapper;
  if (isReordering) return moveEdits(origin, insertionPath(document, to), sourceAt(document, origin));

  const { path, source } = insertion(document, to, sourceAt(document, componentAt(document.root, from).path));
  return moveEdits(origin, path, source);
}

export function removeComponent(document: JsonDocument, address: Address): JsonEdit[] {
  return [{ op: 'remove', path: entryPath(document, address) }];
}

export function duplicateComponent(document: JsonDocument, address: Address, project: Project): JsonEdit[] {
  const copy = withFreshIds(sourceAt(document, componentAt(document.root, address).path), project, 'all');
  return [placeComponent(document, sibling(address, 1), copy)];
}

/** The path and source that insert a component at `to`. */
function insertion(document: JsonDocument, to: Address, component: string): { path: JsonPath; source: string } {
  const { wrapper } = slotFor(document.root, to).slot;
  const { space } = styleOf(document);
  const source = wrapper === undefined ? component : `{${space}"${wrapper}":${space}${component}${space}}`;
  return { path: insertionPath(document, to), source };
}

/** The entry that holds a component, wrapper included. */
function entryPath({ root }: JsonDocument, address: Address): JsonPath {
  const { path } = componentAt(root, address);
  return slotFor(root, address).slot.wrapper === undefined ? path : path.slice(0, -1);
}

/** A list may contain non-components, so the layer index is converted to an index in the list. */
function insertionPath({ root }: JsonDocument, to: Address): JsonPath {
  const { slot, index, owner } = slotFor(root, to);
  const path = [...owner, ...slot.path];
  if (slot.holds === 'one') return path;
  return [...path, slot.items[index]?.path[slot.path.length] ?? entriesOf(nodeAt(root, path), 'array').length];
}
