import { type JsonDocument, type JsonNode, type JsonPath, nodeAt } from '../../../document/json-tree';
import { memoize } from '../../../util/memoize';
import type { Project } from '../../../package/project';
import { componentsIn } from './parts';
import { slotsOf, typeOf } from './slots';

/** A component and its location in the project. */
export interface LocatedComponent {
  readonly file: string;
  readonly document: JsonDocument;
  readonly node: JsonNode;
  readonly path: JsonPath;
  /** Outermost first. */
  readonly ancestors: readonly JsonNode[];
}

/** Every component of every screen. Other JSON files, such as sample data, are skipped. */
export function componentsOf(project: Project): LocatedComponent[] {
  return [...project.sources.values()].flatMap(({ path: file, good: { json: document } }) => {
    if (!document || !isScreen(document.root)) return [];
    return Array.from(componentsIn(document.root), (component) => ({ ...component, file, document }));
  });
}

function isScreen(root: JsonNode): boolean {
  return isRootType(root) || (typeOf(root) !== '' && nodeAt(root, ['id']) !== undefined);
}

/** An app may start with its tab bar. */
export function isRootType(root: JsonNode): boolean {
  return typeOf(root) === 'module' || typeOf(root) === 'tab';
}

export const sharedComponentsOf = memoize((component: JsonNode): ReadonlySet<JsonNode> => {
  const slot = slotsOf(component).find(({ wrapper }) => wrapper !== undefined);
  return new Set(slot?.items.map(({ node }) => node));
});
