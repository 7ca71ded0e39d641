import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../../document/json-tree';
import { memoize } from '../../../document/memoize';
import type { Project } from '../../../package/project';
import { kindOf } from '../catalog/catalog';
import { partsOf } from '../language/expression';
import { formOfString } from '../language/value-form';
import { afterScheme, filePathOf } from '../sources';
import { type Text, textsOf } from '../structure/parts';
import { slotsOf, typeOf } from '../structure/slots';
import { error, type Remark, warning } from './remark';

/** What a component's references can point at. */
export interface Surroundings {
  readonly project: Project;
  readonly tables: readonly ReadonlyMap<string, string>[];
  /** Every public context key and every component dependency in the project, wherever it is declared. */
  readonly contextKeys: ReadonlySet<string>;
  readonly dependencyIds: ReadonlySet<string>;
}

export function referenceRemarks(component: JsonNode, ancestors: readonly JsonNode[], around: Surroundings): Remark[] {
  const module = owningModule([...ancestors, component]);
  return [
    ...missingContext(component, around),
    ...textsOf(component).flatMap((text) => [
      ...brokenLinks(text, around),
      ...(module && text.path[0] !== 'state' ? undeclaredState(text, module) : []),
    ]),
  ];
}

export const sharedComponentsOf = memoize((component: JsonNode): ReadonlySet<JsonNode> => {
  const slot = slotsOf(component).find(({ wrapper }) => wrapper !== undefined);
  return new Set(slot?.items.map(({ node }) => node));
});

/** Undefined inside a shared component, which reads the state of whichever module shows it. */
function owningModule(lineage: readonly JsonNode[]): JsonNode | undefined {
  const depth = lineage.findLastIndex((node) => typeOf(node) === 'module');
  const [module, child] = [lineage[depth], lineage[depth + 1]];
  return module && child && sharedComponentsOf(module).has(child) ? undefined : module;
}

function missingContext(component: JsonNode, { contextKeys }: Surroundings): Remark[] {
  const type = stringAt(component, ['type']) ?? '';
  return kindOf(type)
    .requiredContext.filter((key) => !nodeAt(component, ['context', key]) && !contextKeys.has(key.slice(1)))
    .map((key) => error('missing-key', `This ${type} needs “${key}” in its context.`, []));
}

function undeclaredState({ value, path }: Text, module: JsonNode): Remark[] {
  const form = formOfString(value);
  if (form.kind !== 'computed') return [];
  const declared = entriesOf(nodeAt(module, ['state']), 'object');
  return partsOf(form.expression).flatMap((part) => {
    if (part.kind !== 'state' || declared.some(({ key }) => key === part.name)) return [];
    return [warning('undeclared-state', `This module’s state has no “${part.name}”, so this gives none.`, path, part)];
  });
}

function brokenLinks({ value, path }: Text, { project, tables, dependencyIds }: Surroundings): Remark[] {
  const file = filePathOf(value);
  if (file !== undefined && !project.sources.has(file) && !project.assets.has(file)) {
    const isAlone = project.sources.size + project.assets.size === 1;
    const advice = isAlone ? ' To use files beside this one, open their folder.' : '';
    return [warning('missing-file', `The module has no file “${file}”.${advice}`, path)];
  }
  const id = afterScheme('dp', value);
  if (id !== undefined && !dependencyIds.has(id)) {
    return [error('unknown-dependency', `No module has a component “${id}” among its dependencies.`, path)];
  }
  const key = afterScheme('l10n', value);
  if (key !== undefined && !tables.some((table) => table.has(key))) {
    return [warning('missing-string', `No .strings file has the key “${key}”.`, path)];
  }
  return [];
}
