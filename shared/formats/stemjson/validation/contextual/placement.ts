import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../../../document/json-tree';
import { memoize } from '../../../../util/memoize';
import { plainValue } from '../../../../document/plain-json';
import { note, type NodeDiagnostic, warning } from '../../../diagnostics/node-diagnostic';
import { actionsOf, componentsIn, contextPath, literalAt, textsIn } from '../../structure/parts';
import type { LocatedComponent } from '../../structure/screens';
import { typeOf } from '../../structure/slots';
import { isShownElsewhere, lineageOf, owningModule, partsIn, type ValidationContext } from './validation-context';

const SCROLLING = new Set(['scroll', 'list', 'form', 'picker']);

/** Checks that a component has the ancestors that it needs. */
export function placementDiagnostics(located: LocatedComponent, context: ValidationContext): NodeDiagnostic[] {
  const areAncestorsKnown = !isShownElsewhere(located, context);
  return [
    ...(areAncestorsKnown ? missingNavigation(located) : []),
    ...(areAncestorsKnown && typeOf(located.node) === 'gridrow' ? misplacedGridRow(located) : []),
    ...(typeOf(located.node) === 'dynamic' ? listDiagnostics(located, context, areAncestorsKnown) : []),
  ];
}

function misplacedGridRow({ ancestors }: LocatedComponent): NodeDiagnostic[] {
  const grid = ancestors.findLast((owner) => !['dynamic', 'conditional'].includes(typeOf(owner)));
  const variant = grid && typeOf(grid) === 'grid' ? contextPath(grid, 'gridType') : undefined;
  // A grid type that is computed at run time may be the right one.
  if (grid && variant && (literalAt(grid, variant) ?? 'grid') === 'grid') return [];
  return [warning('misplaced-gridrow', 'A grid row works only in a grid whose “_gridType” is "grid".', [])];
}

function missingNavigation(located: LocatedComponent): NodeDiagnostic[] {
  const navigationPaths = actionsOf(located.node)
    .filter(
      ({ path, node }) =>
        path[0] === 'events' &&
        path.at(-1) === 'navigate' &&
        /^p(ush|op)/.test(literalAt(node, ['input', 'operation']) ?? ''),
    )
    .map(({ path }) => path);
  const paths = typeOf(located.node) === 'link' ? [[], ...navigationPaths] : navigationPaths;
  if (paths.length === 0 || lineageOf(located).some((node) => typeOf(node) === 'navigation')) return [];
  return paths.map((path) =>
    warning('missing-navigation', 'This can change screens only inside a navigation component.', path),
  );
}

function listDiagnostics(
  located: LocatedComponent,
  context: ValidationContext,
  areAncestorsKnown: boolean,
): NodeDiagnostic[] {
  const { node, ancestors } = located;
  const path = contextPath(node, 'data') ?? [];
  const keys = partsIn({ value: stringAt(node, path) ?? '', path }).flatMap((part) =>
    part.kind === 'state' ? [part.name] : [],
  );
  const module = owningModule(located);
  const isRemote = (repository: string): boolean =>
    context.dependencies.some(({ id, kind }) => id === repository && kind === 'remote');

  if (
    module &&
    !isLazyContainer(ancestors) &&
    keys.some((key) => repositoriesByStateKey(module).get(key)?.some(isRemote))
  ) {
    const message =
      'Rows from a server must be lazy: put this directly in a list, or in a stack with "_lazy": true directly in a scroll.';
    return [warning('eager-list', message, [])];
  }
  const canGrow =
    areAncestorsKnown &&
    keys.length > 0 &&
    module !== undefined &&
    keys.some((key) => repositoriesByStateKey(module).has(key));
  const scrolls = ancestors.some((owner) => SCROLLING.has(typeOf(owner)));
  return canGrow && !scrolls
    ? [note('list-without-scroll', 'If this list outgrows the screen it is cut off. Put it in a scroll or a list.', [])]
    : [];
}

function isLazyContainer(ancestors: readonly JsonNode[]): boolean {
  const [grandparent, parent] = [ancestors.at(-2), ancestors.at(-1)];
  if (!parent || typeOf(parent) === 'list') return true;
  const lazy = nodeAt(parent, contextPath(parent, 'lazy') ?? ['context', '_lazy']);
  const axis = grandparent && stringAt(grandparent, contextPath(grandparent, 'axis') ?? []);
  const wanted = axis === 'horizontal' ? 'hstack' : 'vstack';
  return (
    grandparent !== undefined &&
    typeOf(grandparent) === 'scroll' &&
    typeOf(parent) === wanted &&
    lazy !== undefined &&
    plainValue(lazy) !== false
  );
}

/** For each state key that some action writes, the repositories whose results go into it. */
const repositoriesByStateKey = memoize((module: JsonNode): ReadonlyMap<unknown, readonly string[]> => {
  const actions = [...componentsIn(module)].flatMap(({ node }) => actionsOf(node));
  const repositories = new Map(actions.map(({ id, node }) => [id, literalAt(node, ['input', 'repositoryId'])]));
  const byStateKey = new Map<unknown, string[]>();

  for (const action of actions.filter(({ path }) => path.at(-1) === 'state')) {
    for (const { key, node } of entriesOf(nodeAt(action.node, ['input']), 'object')) {
      const results = textsIn(node)
        .flatMap(partsIn)
        .flatMap((part) => (part.kind === 'context' ? (repositories.get(part.name) ?? []) : []));
      byStateKey.set(key, [...(byStateKey.get(key) ?? []), ...results]);
    }
  }
  return byStateKey;
});
