import { applyEdits, type JsonEdit } from '../../../document/json-edit';
import type { JsonNode } from '../../../document/json-tree';
import { parseJson } from '../../../document/parse-json';
import type { Project } from '../../../package/project';
import { createNameGenerator } from '../../refactoring/names';
import { componentsIn, type Declaration, declarationsOf, type StringValue, textsOf } from './parts';
import { idReferences } from './references';

type Renames = ReadonlyMap<string, { readonly fresh: string; readonly role: Declaration['role'] }>;

/** Generates ids that the project does not use: `name`, then `name_2`, `name_3`. */
export function createIdGenerator(project: Project): (wanted: string) => string {
  const roots = [...project.sources.values()].flatMap((file) => file.good.json?.root ?? []);
  return createNameGenerator(new Set(roots.flatMap(declaredIn).flatMap(({ id }) => id ?? [])));
}

/**
 * Gives a component, or a list of them, new ids and updates the references inside it. `all` replaces every id, as for a
 * duplicate; `clashing` only those that the project already uses.
 */
export function withFreshIds(source: string, project: Project, which: 'all' | 'clashing'): string {
  const copy = parseJson(source);
  const topLevel =
    copy.root.kind === 'array'
      ? copy.root.entries.map(({ key, node }) => ({ node, path: [key] }))
      : [{ node: copy.root, path: [] }];
  const components = topLevel.flatMap(({ node, path }) => [...componentsIn(node, path)]);
  const makeId = createIdGenerator(project);
  const renames = new Map<string, { fresh: string; role: Declaration['role'] }>();
  const edits: JsonEdit[] = [];

  for (const component of components) {
    for (const { id, role, path } of declarationsOf(component.node)) {
      if (!id) continue;
      // An action may repeat an id on purpose: that is how an interval is cancelled.
      const repeated = role === 'action' ? renames.get(id)?.fresh : undefined;
      const fresh = repeated ?? makeId(which === 'all' ? `${id.replace(/_copy(_\d+)?$/, '')}_copy` : id);
      renames.set(id, { fresh, role });
      edits.push({ op: 'set', path: [...component.path, ...path, 'id'], source: JSON.stringify(fresh) });
    }
  }

  for (const component of components) {
    for (const text of textsOf(component.node)) {
      const value = withRenamedReferences(text, renames);
      if (value === text.value) continue;
      edits.push({ op: 'set', path: [...component.path, ...text.path], source: JSON.stringify(value) });
    }
  }
  return applyEdits(copy, edits).document.text;
}

function declaredIn(root: JsonNode): Declaration[] {
  return [...componentsIn(root)].flatMap((component) => declarationsOf(component.node));
}

function withRenamedReferences(text: StringValue, renames: Renames): string {
  return idReferences(text, (id) => renames.get(id)?.role)
    .sort((first, second) => second.start - first.start)
    .reduce(
      (value, { name, start, end }) => value.slice(0, start) + (renames.get(name)?.fresh ?? name) + value.slice(end),
      text.value,
    );
}
