import { entriesOf, type JsonNode, nodeAt, startsWithPath, stringAt } from '../../../document/json-tree';
import { type Json, plainValue } from '../../../document/plain-json';
import type { Project } from '../../../package/project';
import type { ValueLocation } from '../../interface/authoring';
import { boundPath } from '../language/value-form';
import { addressAt, componentAt } from '../structure/outline';
import { actionsOf, contextPath, dependenciesOf, type Dependency } from '../structure/parts';
import { componentsOf } from '../structure/screens';
import { slotsOf, typeOf } from '../structure/slots';

/** The names that a value can read at its location, each with its initial value if known. */
export interface NamesInScope {
  readonly state: ReadonlyMap<string, Json>;
  readonly context: ReadonlyMap<string, Json | undefined>;
}

export function dependencyIds(project: Project, role: Dependency['role']): string[] {
  const dependencies = componentsOf(project).flatMap(({ node }) => dependenciesOf(node));
  return dependencies.flatMap((dependency) => (dependency.role === role && dependency.id) || []);
}

function valuesAt(component: JsonNode | undefined, key: string): [string, Json][] {
  return entriesOf(nodeAt(component, [key]), 'object').map((entry) => [String(entry.key), plainValue(entry.node)]);
}

export function scopeAt({ project, file, path }: ValueLocation): NamesInScope {
  const root = project.sources.get(file)?.good.json?.root;
  const address = root && addressAt(root, path);
  if (!address) return { state: new Map(), context: new Map() };
  const lineage = address.map((_, depth) => componentAt(root, address.slice(0, depth + 1)));
  const nodes = lineage.map(({ node }) => node);

  // A write also reaches the enclosing modules. A file with no module runs in the module that includes it.
  const modules = nodes.filter((node) => typeOf(node) === 'module');
  const isWrite = path.at(-3) === 'state' && path.at(-2) === 'input';
  const entry = project.sources.get(project.entry)?.good.json?.root;
  const owners = isWrite ? [entry, ...modules] : [modules.at(-1) ?? entry];
  const state = new Map(owners.flatMap((module) => valuesAt(module, 'state')));

  const isSlot = (node: JsonNode, key: string): boolean => slotsOf(node).some((slot) => slot.path[1] === key);
  // A screen in another file, or a shared component, inherits the context of its includer, often with a row.
  const isShownElsewhere = file !== project.entry || path.includes('dependencies');
  const contextProviders = isShownElsewhere ? [...componentsOf(project).map(({ node }) => node), ...nodes] : nodes;
  const inherited = contextProviders.flatMap((node) =>
    valuesAt(node, 'context').filter(([key]) => !key.startsWith('_') && !isSlot(node, key)),
  );
  const innermost = lineage.at(-1);
  const results = (innermost ? actionsOf(innermost.node) : []).flatMap(({ id, path: at }) =>
    id && startsWithPath(path, [...(innermost?.path ?? []), ...at, 'output']) ? [[id, undefined] as const] : [],
  );
  const repeat = nodes.slice(0, -1).findLast((node) => typeOf(node) === 'dynamic');
  const mayHaveRow = repeat !== undefined || isShownElsewhere;
  const row = mayHaveRow
    ? ([
        ['item', repeat && firstItem(repeat, state)],
        ['index', 0],
      ] as const)
    : [];
  return { state, context: new Map<string, Json | undefined>([...row, ...inherited, ...results]) };
}

function firstItem(repeat: JsonNode, state: ReadonlyMap<string, Json>): Json | undefined {
  const path = contextPath(repeat, 'data') ?? [];
  const [key] = boundPath(stringAt(repeat, path) ?? '') ?? [];
  const dataNode = nodeAt(repeat, path);
  const data = key === undefined ? dataNode && plainValue(dataNode) : state.get(key);
  return Array.isArray(data) ? (data as readonly Json[])[0] : undefined;
}
