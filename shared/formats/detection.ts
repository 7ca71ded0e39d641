import { entriesOf, entryOf, isContainer, type JsonNode, nodeAt, stringAt } from '../document/json-tree';

/** Detection looks at no more than this many elements. */
const SAMPLE = 40;
const MYTHIK_KEYS = ['initialActions', 'dataSources', 'derive', 'templates'];
const MYTHIK_TYPES = /^(box|stack|text|grid|scroll|screen|button|input|table|touchable)$/;

const has = (root: JsonNode, key: string): boolean => entryOf(root, key) !== undefined;

export function isStemJson(root: JsonNode): boolean {
  return has(root, 'type');
}

function hasElementTree(root: JsonNode): boolean {
  return has(root, 'elements') || has(root, 'root') || isContainer(nodeAt(root, ['routes']));
}

/** json-render's spec for a Remotion video. */
export function isTimeline(root: JsonNode): boolean {
  return !hasElementTree(root) && (has(root, 'clips') || nodeAt(root, ['composition'])?.kind === 'object');
}

export function isJsonRender(root: JsonNode): boolean {
  return hasElementTree(root) || isTimeline(root);
}

/** A Mythik screen has `elements` like a json-render spec, but its types are in lower case and it has no `state`. */
export function isMythik(root: JsonNode): boolean {
  const type = stringAt(root, ['type']);
  if (type === 'app') return has(root, 'screens') || has(root, 'layout');
  if (type === 'api') return has(root, 'endpoints') || has(root, 'catalogs');
  if (!has(root, 'elements') || has(root, 'state')) return false;
  const elements = entriesOf(nodeAt(root, ['elements']), 'object').slice(0, SAMPLE);
  const types = elements.map(({ node }) => stringAt(node, ['type']) ?? '');
  const isLowerCase = types.filter((name) => /^[A-Z]/.test(name)).length * 2 <= types.length;
  return isLowerCase && (MYTHIK_KEYS.some((key) => has(root, key)) || types.some((name) => MYTHIK_TYPES.test(name)));
}

export function isRnDynamicUi(root: JsonNode): boolean {
  if (root.kind === 'array')
    return root.entries.slice(0, SAMPLE).some(({ node }) => has(node, 'name') && !has(node, 'id'));
  return !has(root, 'type') && nodeAt(root, ['content'])?.kind === 'array';
}
