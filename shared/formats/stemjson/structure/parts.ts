import { entriesOf, isContainer, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../document/json-tree';
import { memoize } from '../../../document/memoize';
import { slotsOf } from './slots';

/** Something inside a component, and the way to it from there. */
export interface Part {
  readonly node: JsonNode;
  readonly path: JsonPath;
}

export interface Declaration extends Part {
  /** `shared-action` is an action among the dependencies; `resource` is a repository or a service. */
  readonly role: 'component' | 'action' | 'shared-action' | 'resource';
  readonly id: string | undefined;
}

export interface Text {
  readonly value: string;
  readonly path: JsonPath;
}

/** Every component at or under `node`, each with the components that enclose it. */
export function* componentsIn(
  node: JsonNode,
  path: JsonPath = [],
  ancestors: readonly JsonNode[] = [],
): Generator<Part & { readonly ancestors: readonly JsonNode[] }> {
  yield { node, path, ancestors };
  const lineage = [...ancestors, node];
  for (const item of slotsOf(node).flatMap((slot) => slot.items)) {
    yield* componentsIn(item.node, [...path, ...item.path], lineage);
  }
}

/** The component itself and whatever else in it has an id, leaving out the components in its slots. */
export const declarationsOf = memoize((component: JsonNode): readonly Declaration[] => {
  const self = { node: component, path: [] };
  const dependencies = itemsOf(childOf(self, 'dependencies'));
  const shared = dependencies.flatMap((dependency) => membersOf(childOf(dependency, 'action')));
  const resources = dependencies.flatMap((dependency) =>
    ['repository', 'service'].flatMap((key) => membersOf(childOf(dependency, key))),
  );
  const handlers = membersOf(childOf(self, 'events')).flatMap((event) => actionsIn(event));

  return [
    declare('component', self),
    ...resources.map((part) => declare('resource', part)),
    ...shared.map((part) => declare('shared-action', part)),
    ...[...handlers, ...shared.flatMap(chainedActions)].map((part) => declare('action', part)),
  ];
});

/** The component's own strings, leaving out the components in its slots. */
export const textsOf = memoize((component: JsonNode): readonly Text[] => {
  const nested = new Set(slotsOf(component).flatMap((slot) => slot.items.map(({ node }) => node)));
  return textsIn(component, nested);
});

export function textsIn(node: JsonNode, skipped?: ReadonlySet<JsonNode>, path: JsonPath = []): Text[] {
  if (node.kind === 'string') return [{ value: node.value, path }];
  if (!isContainer(node) || skipped?.has(node)) return [];
  return node.entries.flatMap((entry) => textsIn(entry.node, skipped, [...path, entry.key]));
}

function declare(role: Declaration['role'], part: Part): Declaration {
  return { ...part, role, id: stringAt(part.node, ['id']) };
}

/** An event holds a list of actions, an observer that has such a list, or a list of observers. */
function actionsIn(handler: Part | undefined): Part[] {
  if (handler?.node.kind === 'array') return itemsOf(handler).flatMap(actionsIn);
  if (nodeAt(handler?.node, ['actions'])) return actionsIn(childOf(handler, 'actions'));
  const action = membersOf(handler).find(({ node }) => node.kind === 'object');
  return action ? [action, ...chainedActions(action)] : [];
}

function chainedActions(action: Part): Part[] {
  const notification = childOf(childOf(childOf(action, 'input'), 'params'), 'notification');
  const isListener = action.path.at(-1) === 'listen';
  return [...membersOf(childOf(action, 'output')), ...(isListener ? [notification] : [])].flatMap(actionsIn);
}

function childOf(part: Part | undefined, key: string): Part | undefined {
  const node = nodeAt(part?.node, [key]);
  return part && node && { node, path: [...part.path, key] };
}

function itemsOf(part: Part | undefined): Part[] {
  return partsIn(part, 'array');
}

function membersOf(part: Part | undefined): Part[] {
  return partsIn(part, 'object');
}

function partsIn(part: Part | undefined, kind: 'array' | 'object'): Part[] {
  return entriesOf(part?.node, kind).map(({ key, node }) => ({ node, path: [...(part?.path ?? []), key] }));
}
