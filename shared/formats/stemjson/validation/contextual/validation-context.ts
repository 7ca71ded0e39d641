import { entriesOf, type JsonNode, nodeAt } from '../../../../document/json-tree';
import { memoize } from '../../../../util/memoize';
import type { Project } from '../../../../package/project';
import { localeOfTable } from '../../../../package/strings';
import { type Expression, partsOf } from '../../language/expression';
import { formOfString } from '../../language/value-form';
import { declarationsOf, dependenciesOf, type Dependency, type StringValue } from '../../structure/parts';
import { type LocatedComponent, sharedComponentsOf } from '../../structure/screens';
import { typeOf } from '../../structure/slots';

/** What is declared anywhere in a project. */
export interface ValidationContext {
  readonly project: Project;
  /** The keys of the string tables, by locale. */
  readonly strings: ReadonlyMap<string, ReadonlySet<string>>;
  /** Context keys, and action ids, which name their results. */
  readonly contextKeys: ReadonlySet<unknown>;
  readonly stateKeys: ReadonlySet<unknown>;
  readonly dependencies: readonly Dependency[];
}

export function createValidationContext(project: Project, components: readonly LocatedComponent[]): ValidationContext {
  const nodes = components.map(({ node }) => node);
  const strings = new Map<string, Set<string>>();
  for (const { path, good } of project.sources.values()) {
    const locale = localeOfTable(path);
    if (good.strings) strings.set(locale, new Set([...(strings.get(locale) ?? []), ...good.strings.keys()]));
  }
  return {
    project,
    strings,
    contextKeys: new Set(nodes.flatMap((node) => [...keysAt(node, 'context'), ...actionIdsOf(node)])),
    stateKeys: new Set(nodes.flatMap((node) => keysAt(node, 'state'))),
    dependencies: nodes.flatMap(dependenciesOf),
  };
}

export const stateKeysOf = memoize((module: JsonNode): ReadonlySet<unknown> => new Set(keysAt(module, 'state')));

export function keysAt(component: JsonNode | undefined, key: 'context' | 'state'): string[] {
  return entriesOf(nodeAt(component, [key]), 'object').map((entry) => String(entry.key));
}

export function actionIdsOf(component: JsonNode): unknown[] {
  return declarationsOf(component).flatMap(({ role, id }) => (role.endsWith('action') ? [id] : []));
}

export function lineageOf({ ancestors, node }: LocatedComponent): JsonNode[] {
  return [...ancestors, node];
}

export function enclosingModules(located: LocatedComponent): JsonNode[] {
  return lineageOf(located).filter((node) => typeOf(node) === 'module');
}

/** Whether a component is shared or in another file, in which case not all of its ancestors are known. */
export function isShownElsewhere(located: LocatedComponent, { project }: ValidationContext): boolean {
  const lineage = lineageOf(located);
  return (
    located.file !== project.entry ||
    located.ancestors.some((owner, depth) => sharedComponentsOf(owner).has(lineage[depth + 1] ?? owner))
  );
}

/** The module whose state it reads. Undefined inside a shared component, which reads its includer's state. */
export function owningModule(located: LocatedComponent): JsonNode | undefined {
  const lineage = lineageOf(located);
  const depth = lineage.findLastIndex((node) => typeOf(node) === 'module');
  const [module, child] = [lineage[depth], lineage[depth + 1]];
  return module && child && sharedComponentsOf(module).has(child) ? undefined : module;
}

/** Every part of the expression in a string, or none if it holds no expression. */
export function partsIn({ value, path }: StringValue): Expression[] {
  const form = formOfString(value);
  return form.kind === 'computed' && path[0] !== 'state' ? partsOf(form.expression) : [];
}
