import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../document/json-tree';
import { plainValue } from '../../../document/plain-json';
import { memoize } from '../../../util/memoize';
import { createNameGenerator } from '../../refactoring/names';

/** The layer types that are not components. They are in lower case so that no component's name matches them. */
export const COMPOSITION = 'composition';
export const TRACK = 'track';
export const AUDIO = 'audio';

export const LIST_PATHS = { track: ['tracks'], clip: ['clips'], audio: ['audio', 'tracks'] } as const;
export type ItemKind = keyof typeof LIST_PATHS;

/** json-render's renderer draws the clips with these track ids, whether or not `tracks` lists them, and no others. */
export const DRAWN_TRACKS = ['main', 'overlay'];

const DEFAULT_FPS = 30;

export interface Item {
  readonly kind: ItemKind;
  readonly node: JsonNode;
  readonly path: JsonPath;
  /** Its position in its list in the file. */
  readonly index: number;
  /** The id as it is written. */
  readonly id: string;
  /** Unique in the file, where a track and a clip may have the same id. */
  readonly layerId: string;
}

/** A clip or an audio entry. A time is undefined unless the file gives a number. */
export interface Clip extends Item {
  readonly type: string;
  readonly trackId: string;
  readonly from: number | undefined;
  readonly duration: number | undefined;
}

export interface Track extends Item {
  readonly clips: readonly Clip[];
}

export interface Timeline {
  readonly id: string;
  readonly layerId: string;
  readonly fps: number;
  readonly duration: number | undefined;
  readonly tracks: readonly Track[];
  readonly clips: readonly Clip[];
  /** The clips whose track is not in `tracks`, by track id. */
  readonly unlisted: ReadonlyMap<string, readonly Clip[]>;
  readonly audio: readonly Clip[];
}

export function numberAt(node: JsonNode, path: JsonPath): number | undefined {
  const found = nodeAt(node, path);
  const value = found && plainValue(found);
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

export function endOf({ from = 0, duration = 0 }: Clip): number {
  return from + duration;
}

function toClip(item: Item): Clip {
  const { node, kind } = item;
  return {
    ...item,
    type: kind === 'audio' ? AUDIO : (stringAt(node, ['component']) ?? ''),
    trackId: stringAt(node, ['trackId']) ?? '',
    from: numberAt(node, ['from']),
    duration: numberAt(node, ['durationInFrames']),
  };
}

/** Reads any JSON, so that a timeline with mistakes can still be shown and repaired. */
export const readTimeline = memoize((root: JsonNode): Timeline => {
  const taken = new Set<string>();
  const unique = createNameGenerator(taken, ' ');
  const layerIdFor = (id: string, kind: string): string => unique(taken.has(id) ? `${id} (${kind})` : id || kind);
  const itemsOf = (kind: ItemKind): Item[] =>
    entriesOf(nodeAt(root, LIST_PATHS[kind]), 'array').map(({ node }, index) => {
      const id = stringAt(node, ['id']) ?? '';
      return { kind, node, index, id, path: [...LIST_PATHS[kind], index], layerId: layerIdFor(id, kind) };
    });

  // Clips are named first, because a connected app knows them by their written ids.
  const clips = itemsOf('clip').map(toClip);
  const audio = itemsOf('audio').map(toClip);
  const unlisted = new Map<string, Clip[]>();
  for (const clip of clips) {
    const siblings = unlisted.get(clip.trackId) ?? [];
    siblings.push(clip);
    unlisted.set(clip.trackId, siblings);
  }
  const tracks = itemsOf('track').map((item): Track => {
    const own = unlisted.get(item.id) ?? [];
    unlisted.delete(item.id);
    return { ...item, clips: own };
  });

  const id = stringAt(root, ['composition', 'id']) ?? '';
  const fps = numberAt(root, ['composition', 'fps']) ?? 0;
  return {
    id,
    layerId: layerIdFor(id, COMPOSITION),
    fps: fps > 0 ? fps : DEFAULT_FPS,
    duration: numberAt(root, ['composition', 'durationInFrames']),
    tracks,
    clips,
    unlisted,
    audio,
  };
});

export function itemsOfKind({ tracks, clips, audio }: Timeline, kind: ItemKind): readonly Item[] {
  return { track: tracks, clip: clips, audio }[kind];
}
