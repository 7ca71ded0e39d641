import { applyEdits, type JsonEdit } from '../../../document/json-edit';
import type { JsonNode } from '../../../document/json-tree';
import { parseJson } from '../../../document/parse-json';
import type { Project } from '../../../package/project';
import { partsOf } from '../language/expression';
import { formOfString } from '../language/value-form';
import { componentsIn, type Declaration, declarationsOf, type Text, textsOf } from './parts';

type Renames = ReadonlyMap<string, { readonly fresh: string; readonly role: Declaration['role'] }>;

/** Keys of an action's input, or of an interceptor, whose value is an id. */
const ID_KEYS = new Set<unknown>(['repositoryId', 'serviceId', 'dependencyId', 'provider', 'moduleId']);

/** Hands out ids that the project does not use: `name`, then `name_2`, `name_3`. */
export function idMaker(project: Project): (wanted: string) => string {
  const roots = [...project.sources.values()].flatMap((file) => file.good.json?.root ?? []);
  const taken = new Set(roots.flatMap(declaredIn).map(({ id }) => id));
  return (wanted) => {
    let id = wanted;
    for (let number = 2; taken.has(id); number++) id = `${wanted}_${number}`;
    taken.add(id);
    return id;
  };
}

/** A component's text with every id in it replaced, and every reference from inside it to those ids. */
export function withFreshIds(source: string, project: Project): string {
  const copy = parseJson(source);
  const makeId = idMaker(project);
  const renames = new Map<string, { fresh: string; role: Declaration['role'] }>();
  const edits: JsonEdit[] = [];

  for (const { id, role, path } of declaredIn(copy.root)) {
    if (!id) continue;
    // An action may repeat an id on purpose: that is how an interval is cancelled.
    const repeated = role === 'action' ? renames.get(id)?.fresh : undefined;
    const fresh = repeated ?? makeId(`${id.replace(/_copy(_\d+)?$/, '')}_copy`);
    renames.set(id, { fresh, role });
    edits.push({ op: 'set', path: [...path, 'id'], source: JSON.stringify(fresh) });
  }

  for (const component of componentsIn(copy.root)) {
    for (const text of textsOf(component.node)) {
      const value = withRenamedReferences(text, renames);
      if (value === text.value) continue;
      edits.push({ op: 'set', path: [...component.path, ...text.path], source: JSON.stringify(value) });
    }
  }
  return applyEdits(copy, edits).document.text;
}

function declaredIn(root: JsonNode): Declaration[] {
  return [...componentsIn(root)].flatMap((component) =>
    declarationsOf(component.node).map((declared) => ({ ...declared, path: [...component.path, ...declared.path] })),
  );
}

function withRenamedReferences({ value, path }: Text, renames: Renames): string {
  const whole = renames.get(value);
  const isTemplateInput = path.at(-1) === 'input' && path.at(-2) === 'template';
  // A shared action is often named through context, for a template to call.
  const isPassedDown = whole?.role === 'shared-action' && path[0] === 'context' && !String(path[1]).startsWith('_');
  if (whole && (ID_KEYS.has(path.at(-1)) || isTemplateInput || isPassedDown)) return whole.fresh;

  const relinked = value.replace(/dp:\/\/([^\s'"]+)/g, (link, id: string) => {
    const renamed = renames.get(id);
    return renamed ? `dp://${renamed.fresh}` : link;
  });
  return withRenamedResults(relinked, renames);
}

/** An action's result is read as `@{id}`. */
function withRenamedResults(text: string, renames: Renames): string {
  const form = formOfString(text);
  if (form.kind !== 'computed') return text;
  const references = partsOf(form.expression).flatMap((part) => (part.kind === 'context' ? [part] : []));
  return references
    .sort((first, second) => second.start - first.start)
    .reduce((result, { name, start, end }) => {
      const renamed = renames.get(name);
      const isResult = renamed?.role === 'action' || renamed?.role === 'shared-action';
      return isResult ? result.slice(0, start) + renamed.fresh + result.slice(end) : result;
    }, text);
}
