import { EditRefused, moveEdits } from '../../../document/json-edit';
import type { JsonEdit, JsonDocument, JsonNode, JsonPath } from '../../../document/json-tree';
import { sourceAt } from '../../../document/text-style';
import type { Address } from '../../interface/outline';
import { createNameGenerator } from '../../refactoring/names';
import type { CopiedItem } from './clipboard';
import { type Clip, type ItemKind, itemsOfKind, LIST_PATHS, readTimeline, type Track } from './model';
import { itemAt, type ItemList, listAt } from './outline';

const PLACES: Readonly<Record<ItemKind, string>> = {
  track: 'A track goes directly in the composition.',
  clip: 'A clip goes in a track.',
  audio: 'A sound goes under Audio.',
};

export function setEdit(path: JsonPath, value: string | number): JsonEdit {
  return { op: 'set', path, source: JSON.stringify(value) };
}

export function requireItem(root: JsonNode, address: Address): Track | Clip {
  const item = itemAt(root, address);
  if (!item) throw new EditRefused('Choose a track, a clip or a sound.');
  return item;
}

function requireList(root: JsonNode, to: Address, kind: ItemKind): ItemList {
  const list = listAt(root, to);
  if (list?.kind !== kind) throw new EditRefused(PLACES[kind]);
  return list;
}

/** Where a gap is in the file's list. The clips of all tracks share one list. */
export function insertionIndex(root: JsonNode, to: Address, kind: ItemKind): number {
  const { items } = requireList(root, to, kind);
  const position = Math.min(to.at(-1)?.index ?? 0, items.length);
  const previous = items[position - 1];
  return previous ? previous.index + 1 : (items[0]?.index ?? itemsOfKind(readTimeline(root), kind).length);
}

/** Returns a function that gives each wanted id, or a numbered one if another item of the kind has it. */
export function createIdGenerator(root: JsonNode, kind: ItemKind): (wanted: string) => string {
  const ids = itemsOfKind(readTimeline(root), kind).map(({ id }) => id);
  return createNameGenerator(new Set(ids), '-');
}

/** Inserts items of one kind, with unused ids and with the `trackId` of their new track. */
export function insertEdits(root: JsonNode, items: readonly CopiedItem[], to: Address): JsonEdit[] {
  const generators = {
    track: createIdGenerator(root, 'track'),
    clip: createIdGenerator(root, 'clip'),
    audio: createIdGenerator(root, 'audio'),
  };
  let clipCount = readTimeline(root).clips.length;

  const insertItem = (item: CopiedItem, index: number, trackId: string | undefined): JsonEdit[] => {
    const path = [...LIST_PATHS[item.kind], index];
    const id = generators[item.kind](item.id || item.kind);
    const edits: JsonEdit[] = [{ op: 'insert', path, source: item.source }];
    if (id !== item.id) edits.push(setEdit([...path, 'id'], id));
    if (trackId !== undefined && trackId !== item.trackId) edits.push(setEdit([...path, 'trackId'], trackId));
    return [...edits, ...item.clips.flatMap((clip) => insertItem(clip, clipCount++, id))];
  };

  return items.flatMap((item, offset) => {
    const list = requireList(root, to, item.kind);
    const trackId = list.kind === 'clip' ? list.trackId : undefined;
    return insertItem(item, insertionIndex(root, to, item.kind) + offset, trackId);
  });
}

/** A clip keeps its times, and keeps its place in the file where its new `trackId` alone gives the right order. */
export function moveItemEdits(document: JsonDocument, from: Address, to: Address): JsonEdit[] {
  const { root } = document;
  const item = requireItem(root, from);
  const list = requireList(root, to, item.kind);
  const position = to.at(-1)?.index ?? 0;
  const [previous, next] = [list.items[position - 1], list.items[position]];
  const isInOrder = (previous?.index ?? -1) <= item.index && item.index <= (next?.index ?? Infinity);
  const gap = isInOrder ? item.index : insertionIndex(root, to, item.kind);
  const edits = isInOrder ? [] : moveEdits(item.path, item.path.with(-1, gap), sourceAt(document, item.path));
  if (list.kind !== 'clip' || ('trackId' in item && item.trackId === list.trackId)) return edits;

  const movedPath = item.path.with(-1, gap > item.index ? gap - 1 : gap);
  return [...edits, setEdit([...movedPath, 'trackId'], list.trackId)];
}

/** A track takes its clips with it. */
export function removeEdits(root: JsonNode, address: Address): JsonEdit[] {
  const item = requireItem(root, address);
  const clips = 'clips' in item ? item.clips.toReversed() : [];
  return [...clips, item].map(({ path }) => ({ op: 'remove', path }));
}

export function renameEdits(root: JsonNode, address: Address, to: string): JsonEdit[] {
  if (to === '') throw new EditRefused('A name cannot be empty.');
  const item = itemAt(root, address);
  if (!item) return [setEdit(['composition', 'id'], to)];
  const isTaken = itemsOfKind(readTimeline(root), item.kind).some((other) => other !== item && other.id === to);
  if (isTaken) throw new EditRefused(`“${to}” is in use already.`);
  const clips = 'clips' in item ? item.clips : [];
  return [setEdit([...item.path, 'id'], to), ...clips.map(({ path }) => setEdit([...path, 'trackId'], to))];
}
