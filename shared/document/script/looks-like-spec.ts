import { entriesOf, entryOf, type JsonNode, nodeAt, stringAt } from '../json-tree';
import { isUnknown } from '../locks';
import { looksLikeTimeline } from '../looks-like-timeline';

const NATIVE_COMPONENT = /^(\w*View|Text|TextInput|Image|FlatList|Pressable|TouchableOpacity)$/;

const has = (node: JsonNode | undefined, key: string): boolean => entryOf(node, key) !== undefined;
const isTyped = (node: JsonNode | undefined): boolean => stringAt(node, ['type']) !== undefined;

/** Stricter than the detection of a file's format, because most literals in a script are not screens at all. */
export function looksLikeSpec(node: JsonNode): boolean {
  return [isFlatSpec, isNestedSpec, isApp, looksLikeTimeline, isStemModule, isDynamicUi].some((test) => test(node));
}

function isFlatSpec(node: JsonNode | undefined): boolean {
  const elements = entriesOf(nodeAt(node, ['elements']), 'object');
  return has(node, 'root') && elements.some((element) => isTyped(element.node) || isUnknown(element.node));
}

function isNestedSpec(node: JsonNode): boolean {
  const root = nodeAt(node, ['root']);
  // The elements of a flat spec often have one named “root”, but it lists its children by key.
  const listsKeys = entriesOf(nodeAt(root, ['children']), 'array').some((child) => child.node.kind === 'string');
  const hasOtherElements = entriesOf(node, 'object').some((entry) => entry.key !== 'root' && isTyped(entry.node));
  return isTyped(root) && !listsKeys && !hasOtherElements && (has(root, 'props') || has(root, 'children'));
}

function isApp(node: JsonNode): boolean {
  const routes = entriesOf(nodeAt(node, ['routes']), 'object');
  if (routes.some((route) => isFlatSpec(nodeAt(route.node, ['page'])))) return true;
  return stringAt(node, ['type']) === 'app' && has(node, 'screens') && (has(node, 'layout') || has(node, 'navigation'));
}

function isStemModule(node: JsonNode): boolean {
  return stringAt(node, ['type']) === 'module' && has(node, 'id') && has(node, 'children');
}

function isDynamicUi(node: JsonNode): boolean {
  const components = entriesOf(node.kind === 'array' ? node : nodeAt(node, ['content']), 'array');
  return components.some(({ node: component }) => {
    const isNative = NATIVE_COMPONENT.test(stringAt(component, ['name']) ?? '');
    return isNative && (has(component, 'props') || nodeAt(component, ['content'])?.kind === 'array');
  });
}
