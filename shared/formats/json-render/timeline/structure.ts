import { EditRefused } from '../../../document/json-edit';
import type { JsonDocument, JsonEdit, JsonNode } from '../../../document/json-tree';
import { type JsonObject, plainValue } from '../../../document/plain-json';
import { printBlock, styleOf } from '../../../document/text-style';
import { humanize } from '../../../util/words';
import type { Structure } from '../../interface/capabilities';
import { type Address, sibling } from '../../interface/outline';
import { DEFAULT_DURATION, type TimelineCatalog } from './catalog';
import { copyItem, parseClipboard, printClipboard } from './clipboard';
import {
  createIdGenerator,
  insertEdits,
  insertionIndex,
  moveItemEdits,
  removeEdits,
  renameEdits,
  requireItem,
  setEdit,
} from './edits';
import { AUDIO, DRAWN_TRACKS, endOf, type ItemKind, LIST_PATHS, readTimeline, TRACK } from './model';
import { addressAt, createOutliner, itemAt, listAt } from './outline';

/** Takes an id that the renderer draws while one is free. */
function newTrack(root: JsonNode): JsonObject {
  const { tracks } = readTimeline(root);
  const drawn = DRAWN_TRACKS.find((id) => !tracks.some((track) => track.id === id));
  const id = drawn ?? createIdGenerator(root, 'track')('track');
  return { id, name: humanize(id), type: id === 'overlay' ? 'overlay' : 'video', enabled: true };
}

function newAudio(root: JsonNode): JsonObject {
  const { duration = DEFAULT_DURATION } = readTimeline(root);
  return { id: createIdGenerator(root, 'audio')('sound'), src: '', from: 0, durationInFrames: duration, volume: 1 };
}

/** Starts where the clip before it ends. */
function newClip(root: JsonNode, { components }: TimelineCatalog, type: string, to: Address): JsonObject {
  const list = listAt(root, to);
  const previous = itemAt(root, sibling(to, -1));
  const { example = {}, duration = DEFAULT_DURATION } = components.get(type) ?? {};
  return {
    id: createIdGenerator(root, 'clip')(humanize(type).toLowerCase().replaceAll(' ', '-')),
    trackId: list?.kind === 'clip' ? list.trackId : '',
    component: type,
    props: example,
    from: previous && 'from' in previous ? endOf(previous) : 0,
    durationInFrames: duration,
  };
}

function insertNew(document: JsonDocument, kind: ItemKind, item: JsonObject, to: Address): JsonEdit[] {
  const path = [...LIST_PATHS[kind], insertionIndex(document.root, to, kind)];
  return [{ op: 'insert', path, source: printBlock(item, styleOf(document)) }];
}

/** A clip's copy starts where the clip ends, since it would otherwise cover it. */
function duplicate(document: JsonDocument, address: Address): JsonEdit[] {
  const item = requireItem(document.root, address);
  const edits = insertEdits(document.root, [copyItem(document, item)], sibling(address, 1));
  if ('clips' in item || item.from === undefined || item.duration === undefined) return edits;
  return [...edits, setEdit([...item.path.with(-1, item.index + 1), 'from'], endOf(item))];
}

function refuseNesting(): never {
  throw new EditRefused('A timeline has no groups. Every clip is directly in a track.');
}

export function timelineStructure(catalog: TimelineCatalog): Structure {
  return {
    outline: createOutliner([...catalog.components.keys()]),
    pathOf: (root, address) => itemAt(root, address)?.path ?? [],
    addressAt,
    keys: {
      of: (root, address) => (itemAt(root, address) ?? readTimeline(root)).id,
      rename: ({ root }, address, to) => renameEdits(root, address, to),
    },
    insert: (document, type, to) => {
      if (type === TRACK) return insertNew(document, 'track', newTrack(document.root), to);
      if (type === AUDIO) return insertNew(document, 'audio', newAudio(document.root), to);
      return insertNew(document, 'clip', newClip(document.root, catalog, type, to), to);
    },
    move: moveItemEdits,
    remove: ({ root }, address) => removeEdits(root, address),
    duplicate,
    wrap: refuseNesting,
    unwrap: refuseNesting,
    copy: (document, addresses) => {
      const items = addresses.map((address) => itemAt(document.root, address));
      if (!items.every((item) => item !== undefined)) return JSON.stringify(plainValue(document.root), undefined, 2);
      const copies = items.map((item) => copyItem(document, item));
      return printClipboard(document, copies);
    },
    typesIn: (text) => parseClipboard(text).map(({ type }) => type),
    paste: ({ root }, text, to) => insertEdits(root, parseClipboard(text), to),
  };
}
