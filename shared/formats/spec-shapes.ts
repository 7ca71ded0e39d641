import { entriesOf, entryOf, type JsonNode, nodeAt, stringAt } from '../document/json-tree';
import { looksLikeTimeline } from '../document/looks-like-timeline';

/**
 * How to pick a format's specs out of a repository. This is stricter than detection, which assumes that the user chose
 * a spec and only asks whose it is.
 */
export interface SpecShape {
  /** A cheap test that every spec passes. It alone decides for a file with a syntax error. */
  matchesText(text: string): boolean;
  matchesTree(root: JsonNode): boolean;
}

const SAMPLE = 40;
const NATIVE_COMPONENTS =
  /(?:SafeAreaView|KeyboardAvoidingView|ScrollView|View|TextInput|Text|ImageBackground|Image|FlatList|Touchable\w+|Pressable)/;

/** Matches a key and the start of its value, in JSON or YAML. */
function member(key: string, value = ''): RegExp {
  return new RegExp(`\\b${key}["']?\\s*:\\s*${value}`);
}

const TEXT = {
  root: member('root'),
  elements: member('elements'),
  type: member('type'),
  props: member('props'),
  children: member('(?:children|tabs|state|id)'),
  routes: member('routes'),
  page: member('page'),
  patch: /"path"\s*:\s*"\/(?:root"|elements[/"]|routes[/"])/,
  timelinePatch: /"path"\s*:\s*"\/composition"/,
  clips: member('clips'),
  frames: member('durationInFrames'),
  timelineParts: member('(?:composition|component)'),
  stemRoot: member('type', `["']?(?:module|tab)\\b`),
  mythikRoot: member('type', `["']?(?:app|api)\\b`),
  mythikParts: member('(?:screens|layout|endpoints|catalogs)'),
  nativeComponent: member('name', `["']?${NATIVE_COMPONENTS.source}\\b`),
  nativeContent: member('content'),
};

const isObjectAt = (node: JsonNode, key: string): boolean => nodeAt(node, [key])?.kind === 'object';
const isArrayAt = (node: JsonNode, key: string): boolean => nodeAt(node, [key])?.kind === 'array';
const hasString = (node: JsonNode, key: string): boolean => stringAt(node, [key]) !== undefined;

function valuesAt(node: JsonNode, key: string): JsonNode[] {
  return entriesOf(nodeAt(node, [key]), 'object')
    .slice(0, SAMPLE)
    .map((entry) => entry.node);
}

function isElement(node: JsonNode | undefined): boolean {
  return node !== undefined && hasString(node, 'type') && (isObjectAt(node, 'props') || isArrayAt(node, 'children'));
}

/** A spec that lacks its root or its elements still counts, so that the mistake is reported. */
function isFlatSpec(node: JsonNode): boolean {
  if (!isObjectAt(node, 'elements')) return false;
  const elements = valuesAt(node, 'elements');
  const isTyped = elements.length === 0 || elements.some((element) => hasString(element, 'type'));
  return (hasString(node, 'root') && isTyped) || elements.some(isElement);
}

function matchesFlatText(text: string): boolean {
  return TEXT.patch.test(text) || (TEXT.elements.test(text) && (TEXT.root.test(text) || TEXT.props.test(text)));
}

function matchesTimelineText(text: string): boolean {
  const isWhole = TEXT.clips.test(text) && TEXT.timelineParts.test(text);
  return TEXT.frames.test(text) && (isWhole || TEXT.timelinePatch.test(text));
}

export const JSON_RENDER_SHAPE: SpecShape = {
  matchesText: (text) =>
    matchesFlatText(text) ||
    matchesTimelineText(text) ||
    [TEXT.root, TEXT.type, TEXT.props].every((pattern) => pattern.test(text)) ||
    [TEXT.routes, TEXT.page, TEXT.elements].every((pattern) => pattern.test(text)),
  matchesTree: (root) => {
    const pages = valuesAt(root, 'routes').flatMap((route) => nodeAt(route, ['page']) ?? []);
    const nestedRoot = nodeAt(root, ['root']);
    // Syntax trees and rich text also have a typed `root` with children, but no `props`.
    const isNested = nestedRoot !== undefined && hasString(nestedRoot, 'type') && isObjectAt(nestedRoot, 'props');
    return isFlatSpec(root) || isNested || pages.some(isFlatSpec) || looksLikeTimeline(root);
  },
};

export const MYTHIK_SHAPE: SpecShape = {
  matchesText: (text) => TEXT.mythikRoot.test(text) && TEXT.mythikParts.test(text),
  matchesTree: (root) => {
    if (stringAt(root, ['type']) === 'api') return isObjectAt(root, 'endpoints') || isObjectAt(root, 'catalogs');
    const layout = nodeAt(root, ['layout']);
    return isFlatSpec(root) || isObjectAt(root, 'screens') || (layout !== undefined && isFlatSpec(layout));
  },
};

/** A `package.json` also has `"type": "module"`. */
export const STEMJSON_SHAPE: SpecShape = {
  matchesText: (text) => TEXT.stemRoot.test(text) && TEXT.children.test(text),
  matchesTree: (root) => {
    const type = stringAt(root, ['type']);
    const hasBody = isArrayAt(root, 'children') || isObjectAt(root, 'children') || isObjectAt(root, 'state');
    const isBare = entriesOf(root, 'object').every(({ key }) => ['id', 'type', 'version'].includes(String(key)));
    if (type === 'tab') return hasString(root, 'id') && hasBody;
    return type === 'module' && (hasBody || (hasString(root, 'id') && isBare));
  },
};

export const RN_DYNAMIC_UI_SHAPE: SpecShape = {
  matchesText: (text) => TEXT.nativeComponent.test(text) && (TEXT.props.test(text) || TEXT.nativeContent.test(text)),
  matchesTree: (root) => {
    const list = root.kind === 'array' ? root : nodeAt(root, ['content']);
    const components = entriesOf(list, 'array')
      .slice(0, SAMPLE)
      .map(({ node }) => node);
    // Generated documentation also lists components by name, with their props.
    const isDocumented = components.some((node) => entryOf(node, 'description') !== undefined);
    const isComponent = (node: JsonNode): boolean =>
      /^[A-Z]/.test(stringAt(node, ['name']) ?? '') && (isObjectAt(node, 'props') || isArrayAt(node, 'content'));
    return !isDocumented && components.some(isComponent);
  },
};
