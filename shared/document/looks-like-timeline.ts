import { entriesOf, entryOf, type JsonNode, nodeAt } from './json-tree';

const has = (node: JsonNode | undefined, key: string): boolean => entryOf(node, key) !== undefined;

/** Tells a json-render timeline from other data with clips, such as a video editor's project or a model's animations. */
export function looksLikeTimeline(node: JsonNode): boolean {
  const clips = entriesOf(nodeAt(node, ['clips']), 'array');
  if (clips.some((clip) => has(clip.node, 'trackId') && has(clip.node, 'component'))) return true;
  const composition = nodeAt(node, ['composition']);
  const isComposition = has(composition, 'fps') && has(composition, 'durationInFrames');
  return isComposition && has(node, 'tracks') && has(node, 'clips') && clips.length === 0;
}
