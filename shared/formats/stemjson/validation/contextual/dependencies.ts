import { type JsonNode, startsWithPath } from '../../../../document/json-tree';
import { error, type NodeDiagnostic, warning } from '../../../diagnostics/node-diagnostic';
import { componentsIn, dependenciesOf, type Dependency, textsIn, textsOf } from '../../structure/parts';
import type { LocatedComponent } from '../../structure/screens';
import { typeOf } from '../../structure/slots';
import { filePathOf } from '../../sources';
import { dependencyUsed } from './references';
import type { ValidationContext } from './validation-context';

/** Types that may not render their content, and so can end a recursion. */
const CONDITIONAL_TYPES = new Set(['conditional', 'dynamic', 'link']);

/** A dependency may only use those declared before it, and must not use itself, directly or indirectly. */
export function dependencyDiagnostics({ node }: LocatedComponent): NodeDiagnostic[] {
  const declared = dependenciesOf(node);
  const uses = (dependency: Dependency): { target: Dependency; path: NodeDiagnostic['path'] }[] =>
    textsIn(dependency.node, undefined, dependency.path).flatMap((text) => {
      const use = dependencyUsed(text);
      const target = use && declared.find(({ id, role }) => id === use.id && role === use.role);
      return target ? [{ target, path: text.path }] : [];
    });
  const alwaysUses = (dependency: Dependency): Dependency[] => {
    const unconditionalPaths = dependency.role === 'component' ? templatesAlwaysIn(dependency.node) : undefined;
    const isUnconditional = (path: NodeDiagnostic['path']): boolean =>
      unconditionalPaths
        ? unconditionalPaths.some((at) => startsWithPath(path.slice(dependency.path.length), [...at, 'context']))
        : !path.includes('output');
    return uses(dependency).flatMap(({ target, path }) => (isUnconditional(path) ? [target] : []));
  };

  return declared.flatMap((dependency, index) => {
    if (isInCycle(dependency, alwaysUses)) {
      return [
        error('cyclic-dependency', `“${dependency.id}” includes itself without end.`, [...dependency.path, 'id']),
      ];
    }
    return uses(dependency)
      .filter(({ target }) => declared.indexOf(target) > index)
      .map(({ target, path }) =>
        warning('dependency-order', `“${target.id}” must be declared before “${dependency.id}”, which uses it.`, path),
      );
  });
}

/** Reports files that include one another in a cycle through templates. */
export function fileCycleDiagnostics(
  { file, path }: LocatedComponent,
  { project }: ValidationContext,
): NodeDiagnostic[] {
  const alwaysUses = (from: string): string[] => {
    const root = project.sources.get(from)?.good.json?.root;
    const templates = root ? [...componentsIn(root)].filter(isAlwaysShownTemplate) : [];
    return templates.flatMap(({ node }) =>
      textsOf(node).flatMap((text) => (/^_?source$/.test(String(text.path[1])) && filePathOf(text.value)) || []),
    );
  };
  return path.length === 0 && isInCycle(file, alwaysUses)
    ? [error('cyclic-dependency', `${file} includes itself without end.`, [])]
    : [];
}

function isAlwaysShownTemplate({
  node,
  path,
  ancestors,
}: Pick<LocatedComponent, 'node' | 'path' | 'ancestors'>): boolean {
  const isOptional =
    path.includes('modal') ||
    path.includes('dependencies') ||
    ancestors.some((owner) => CONDITIONAL_TYPES.has(typeOf(owner)));
  return typeOf(node) === 'template' && !isOptional;
}

function templatesAlwaysIn(component: JsonNode): NodeDiagnostic['path'][] {
  return [...componentsIn(component)].filter(isAlwaysShownTemplate).map(({ path }) => path);
}

function isInCycle<Item>(start: Item, next: (item: Item) => readonly Item[]): boolean {
  const reached = new Set(next(start));
  for (const item of reached) {
    for (const further of next(item)) reached.add(further);
  }
  return reached.has(start);
}
