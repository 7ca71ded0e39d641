import { entriesOf, isContainer, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../document/json-tree';
import { memoize } from '../../../util/memoize';
import { formOfString } from '../language/value-form';
import { slotsOf } from './slots';

/** A node inside a component, and its path from that component. */
export interface NodeAtPath {
  readonly node: JsonNode;
  readonly path: JsonPath;
}

export interface Declaration extends NodeAtPath {
  /** `shared-action` is an action among the dependencies; `resource` is a repository or a service. */
  readonly role: 'component' | 'action' | 'shared-action' | 'resource';
  readonly id: string | undefined;
}

export interface Dependency extends NodeAtPath {
  readonly role: 'component' | 'action' | 'repository' | 'service';
  /** Such as `remote`, `audio` or `state`. */
  readonly kind: string;
  readonly id: string | undefined;
}

export interface StringValue {
  readonly value: string;
  readonly path: JsonPath;
}

/** Every component at or under `node`, each with the components that enclose it. */
export function* componentsIn(
  node: JsonNode,
  path: JsonPath = [],
  ancestors: readonly JsonNode[] = [],
): Generator<NodeAtPath & { readonly ancestors: readonly JsonNode[] }> {
  yield { node, path, ancestors };
  const lineage = [...ancestors, node];
  for (const item of slotsOf(node).flatMap((slot) => slot.items)) {
    yield* componentsIn(item.node, [...path, ...item.path], lineage);
  }
}

/** The id declarations of a component: itself, its resources and its actions. Child components are excluded. */
export const declarationsOf = memoize((component: JsonNode): readonly Declaration[] => {
  const self = { node: component, path: [] };
  const shared = dependenciesOf(component).filter(({ role }) => role === 'action');
  const resources = dependenciesOf(component).filter(({ role }) => role === 'repository' || role === 'service');
  const handlers = membersOf(childOf(self, 'events')).flatMap((event) => actionsIn(event));

  return [
    declare('component', self),
    ...resources.map((part) => declare('resource', part)),
    ...shared.map((part) => declare('shared-action', part)),
    ...[...handlers, ...shared.flatMap(chainedActions)].map((part) => declare('action', part)),
  ];
});

/** The body of each of its actions. The last key of the path is the action's kind. */
export function actionsOf(component: JsonNode): Declaration[] {
  return declarationsOf(component).filter(({ role }) => role === 'action' || role === 'shared-action');
}

/** In the order in which they are declared. */
export const dependenciesOf = memoize((component: JsonNode): readonly Dependency[] => {
  return itemsOf(childOf({ node: component, path: [] }, 'dependencies')).flatMap((entry) =>
    (['component', 'action', 'repository', 'service'] as const).flatMap((role) => {
      const container = childOf(entry, role);
      const parts = role === 'component' && container ? [container] : membersOf(container);
      return parts.map((part) => ({ ...part, role, kind: String(part.path.at(-1)), id: stringAt(part.node, ['id']) }));
    }),
  );
});

/** The path of a context key, with or without its underscore. */
export function contextPath(component: JsonNode, name: string): JsonPath | undefined {
  return [`_${name}`, name].map((key) => ['context', key]).find((path) => nodeAt(component, path));
}

/** The string at `path`, unless it is computed at run time. */
export function literalAt(node: JsonNode, path: JsonPath): string | undefined {
  const text = stringAt(node, path);
  return text !== undefined && formOfString(text).kind === 'text' ? text : undefined;
}

/** The component's own strings, leaving out the components in its slots. */
export const textsOf = memoize((component: JsonNode): readonly StringValue[] => {
  const nested = new Set(slotsOf(component).flatMap((slot) => slot.items.map(({ node }) => node)));
  return textsIn(component, nested);
});

export function textsIn(node: JsonNode, skipped?: ReadonlySet<JsonNode>, path: JsonPath = []): StringValue[] {
  if (node.kind === 'string') return [{ value: node.value, path }];
  if (!isContainer(node) || skipped?.has(node)) return [];
  return node.entries.flatMap((entry) => textsIn(entry.node, skipped, [...path, entry.key]));
}

function declare(role: Declaration['role'], part: NodeAtPath): Declaration {
  return { node: part.node, path: part.path, role, id: stringAt(part.node, ['id']) };
}

/** An event holds a list of actions, an observer that has such a list, or a list of observers. */
function actionsIn(handler: NodeAtPath | undefined): NodeAtPath[] {
  if (handler?.node.kind === 'array') return itemsOf(handler).flatMap(actionsIn);
  if (nodeAt(handler?.node, ['actions'])) return actionsIn(childOf(handler, 'actions'));
  const action = membersOf(handler).find(({ node }) => node.kind === 'object');
  return action ? [action, ...chainedActions(action)] : [];
}

function chainedActions(action: NodeAtPath): NodeAtPath[] {
  const notification = childOf(childOf(childOf(action, 'input'), 'params'), 'notification');
  const isListener = action.path.at(-1) === 'listen';
  return [...membersOf(childOf(action, 'output')), ...(isListener ? [notification] : [])].flatMap(actionsIn);
}

function childOf(part: NodeAtPath | undefined, key: string): NodeAtPath | undefined {
  const node = nodeAt(part?.node, [key]);
  return part && node && { node, path: [...part.path, key] };
}

function itemsOf(part: NodeAtPath | undefined): NodeAtPath[] {
  return partsIn(part, 'array');
}

function membersOf(part: NodeAtPath | undefined): NodeAtPath[] {
  return partsIn(part, 'object');
}

function partsIn(part: NodeAtPath | undefined, kind: 'array' | 'object'): NodeAtPath[] {
  return entriesOf(part?.node, kind).map(({ key, node }) => ({ node, path: [...(part?.path ?? []), key] }));
}
