import { type JsonNode, type JsonPath, startsWithPath, stringAt } from '../../../document/json-tree';
import { memoize } from '../../../util/memoize';
import type { Address, Layer, Outline, Slot } from '../../interface/outline';
import { captionOf, compositionSummary, joinLabels, timeRangeOf } from './labels';
import { AUDIO, type Clip, COMPOSITION, type Item, type ItemKind, readTimeline, TRACK, type Track } from './model';

const ROOT_ADDRESS: Address = [{ slot: 'composition', index: 0 }];
/** Starts the name of the slot for a track that `tracks` does not list. The track's id follows. */
const UNLISTED = 'unlisted:';

/** The items of one slot. */
export type ItemList =
  | { readonly kind: 'track'; readonly items: readonly Track[] }
  | { readonly kind: 'audio'; readonly items: readonly Clip[] }
  | { readonly kind: 'clip'; readonly items: readonly Clip[]; readonly trackId: string };

/** The list that an address ends in. Undefined for the composition. */
export function listAt(root: JsonNode, [, outer, inner]: Address): ItemList | undefined {
  const { tracks, audio, unlisted } = readTimeline(root);
  if (!outer) return undefined;
  if (inner) {
    const track = tracks[outer.index];
    return track && { kind: 'clip', items: track.clips, trackId: track.id };
  }
  if (outer.slot === 'tracks') return { kind: 'track', items: tracks };
  if (outer.slot === 'audio') return { kind: 'audio', items: audio };
  const trackId = outer.slot.slice(UNLISTED.length);
  return { kind: 'clip', items: unlisted.get(trackId) ?? [], trackId };
}

export function itemAt(root: JsonNode, address: Address): Track | Clip | undefined {
  return listAt(root, address)?.items[address.at(-1)?.index ?? 0];
}

const placesIn = memoize((root: JsonNode): Record<ItemKind, { item: Item; address: Address }[]> => {
  const { tracks, audio, unlisted } = readTimeline(root);
  const places: ReturnType<typeof placesIn> = { track: [], clip: [], audio: [] };
  const add = (items: readonly Item[], parent: Address, slot: string): void => {
    for (const [index, item] of items.entries())
      places[item.kind][item.index] = { item, address: [...parent, { slot, index }] };
  };
  add(tracks, ROOT_ADDRESS, 'tracks');
  add(audio, ROOT_ADDRESS, 'audio');
  for (const { clips, index } of tracks) add(clips, [...ROOT_ADDRESS, { slot: 'tracks', index }], 'clips');
  for (const [trackId, clips] of unlisted) add(clips, ROOT_ADDRESS, UNLISTED + trackId);
  return places;
});

export function addressAt(root: JsonNode, path: JsonPath): Address {
  const index = Number(path.find((key) => typeof key === 'number'));
  const candidates = Object.values(placesIn(root)).flatMap((places) => places[index] ?? []);
  return candidates.find(({ item }) => startsWithPath(path, item.path))?.address ?? ROOT_ADDRESS;
}

/** Returns the function that outlines a timeline. `componentTypes` are those of the catalog. */
export function createOutliner(componentTypes: readonly string[]): (root: JsonNode) => Outline {
  const lastLayers = new WeakMap<JsonNode, Layer>();
  const reuse = (node: JsonNode, layer: Layer): Layer => {
    const last = lastLayers.get(node);
    if (last && isSameLayer(last, layer)) return last;
    lastLayers.set(node, layer);
    return layer;
  };

  return memoize((root: JsonNode): Outline => {
    const { layerId, fps, tracks, clips, unlisted, audio } = readTimeline(root);
    const accepts = [...new Set([...componentTypes, ...clips.map(({ type }) => type)])];
    const clipLayer = (clip: Clip): Layer => {
      const summary = joinLabels(timeRangeOf(clip, fps), captionOf(clip) || clip.type);
      return reuse(clip.node, { id: clip.layerId, type: clip.type, summary, slots: [] });
    };
    const clipSlot = (name: string, items: readonly Clip[]): Slot => {
      return { name, holds: 'many', accepts, layers: items.map(clipLayer) };
    };
    const trackLayer = ({ node, layerId: id, clips: own }: Track): Layer =>
      reuse(node, { id, type: TRACK, summary: stringAt(node, ['name']) ?? '', slots: [clipSlot('clips', own)] });

    const slots: Slot[] = [
      { name: 'tracks', holds: 'many', accepts: [TRACK], layers: tracks.map(trackLayer) },
      ...Array.from(unlisted, ([trackId, own]) => ({
        ...clipSlot(UNLISTED + trackId, own),
        label: trackId === '' ? 'No track' : `${trackId} (not in tracks)`,
      })),
      { name: 'audio', label: 'Audio', holds: 'many', accepts: [AUDIO], layers: audio.map(clipLayer) },
    ];
    const composition: Layer = { id: layerId, type: COMPOSITION, summary: compositionSummary(root), slots };
    return { slots: [{ name: 'composition', holds: 'one', isFixed: true, layers: [composition] }] };
  });
}

function isSameList<Value>(first: readonly Value[] = [], second: readonly Value[] = []): boolean {
  return first.length === second.length && first.every((value, index) => value === second[index]);
}

/** For a clip or a track, which have at most one slot. */
function isSameLayer(first: Layer, second: Layer): boolean {
  const [[one], [other]] = [first.slots, second.slots];
  const hasSameText = first.id === second.id && first.summary === second.summary;
  return hasSameText && isSameList(one?.layers, other?.layers) && isSameList(one?.accepts, other?.accepts);
}
