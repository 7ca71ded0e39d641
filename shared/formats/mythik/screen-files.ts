import type { FileChanges, FileStep } from '../../document/history';
import { applyEdits, EditRefused, type JsonEdit } from '../../document/json-edit';
import { entriesOf, isContainer, type JsonNode, type JsonPath, nodeAt } from '../../document/json-tree';
import { applyChanges, type TextChange } from '../../document/text-change';
import { changeProject, contentOf, type Project, sourceOf } from '../../package/project';
import type { FollowUpEdits } from '../interface/capabilities';
import { whyNotName } from '../refactoring/names';
import { humanize } from '../../util/words';
import { newScreen } from './authoring';
import { isApp, screenFiles, specIn } from './specs';

const SCREEN_KEYS = new Set<unknown>(['screen', 'initialScreen', 'loginScreen', 'parent']);
const SCREEN_LISTS = new Set<unknown>(['menu', 'protectedScreens']);

export const screenPath = (id: string): string => `screens/${id}.json`;

function listedIn({ sources, entry }: Project): string[] {
  const screens = nodeAt(sources.get(entry)?.good.json?.root, ['screens']);
  return entriesOf(screens, 'object').map(({ key }) => String(key));
}

/** The added name and the removed name, each only if there is exactly one. */
function difference(before: readonly string[], after: readonly string[]): { added?: string; removed?: string } {
  const only = (names: string[]): string | undefined => (names.length === 1 ? names[0] : undefined);
  return {
    added: only(after.filter((name) => !before.includes(name))),
    removed: only(before.filter((name) => !after.includes(name))),
  };
}

/** A screen is both an entry in the app and a file. When an edit adds or renames one of them, the other follows. */
export function syncScreenFiles(before: Project, after: Project): FollowUpEdits | undefined {
  const isParsed = [...after.sources.values()].every(({ problem }) => !problem);
  if (!isParsed || !isApp(specIn(after, after.entry))) return undefined;
  const [listed, files] = [listedIn(after), screenFiles(after)];

  const entry = difference(listedIn(before), listed);
  if (entry.added !== undefined && !whyNotName('id', entry.added)) {
    if (entry.removed !== undefined) return renameScreenFile(after, entry.removed, entry.added);
    if (!files.has(entry.added)) return createScreenFile(after, entry.added);
  }
  const file = difference([...screenFiles(before).keys()], [...files.keys()]);
  if (file.added === undefined || listed.includes(file.added)) return undefined;
  if (file.removed !== undefined && listed.includes(file.removed)) {
    const renameEdit: JsonEdit = { op: 'rename', path: ['screens', file.removed], key: file.added };
    return { steps: referenceChanges(after, file.removed, file.added, [renameEdit]) };
  }
  const source = `{ "label": ${JSON.stringify(humanize(file.added))} }`;
  const app = sourceOf(after, after.entry).good.json;
  const addEntry: JsonEdit = { op: 'set', path: ['screens', file.added], source };
  return app && { steps: [{ path: after.entry, changes: applyEdits(app, [addEntry]).changes }] };
}

/** A duplicate is named after its original, and starts as a copy of it. */
function createScreenFile(project: Project, id: string): FollowUpEdits {
  const originalId = id.replace(/-\d+$/, '');
  const original = project.sources.get(screenFiles(project).get(originalId) ?? '')?.text;
  const text = original ? applyChanges(original, statePathChanges(original, originalId, id)) : newScreen(id);
  return { steps: project.sources.has(screenPath(id)) ? [] : [{ path: screenPath(id), content: { text } }] };
}

/** A screen's own state lies under `/screens/<id>`, in values, keys and templates. */
function statePathChanges(text: string, from: string, to: string): TextChange[] {
  const paths = [...text.matchAll(/(?<=["{]\/screens\/)[^/"}]+/g)].filter(([id]) => id === from);
  return paths.map(({ index }) => ({ offset: index, length: from.length, text: to })).reverse();
}

function renameScreenFile(project: Project, removed: string, added: string): FollowUpEdits {
  const steps = referenceChanges(project, removed, added);
  const from = screenFiles(project).get(removed);
  const to = from?.replace(/[^/]*$/, `${added}.json`);
  if (from === undefined || to === undefined) return { steps };
  if (screenFiles(project).has(added) || project.sources.has(to))
    throw new EditRefused(`There is a ${added}.json already. Delete or rename it under Files first.`);
  const updated = steps.reduce((now, step) => changeProject(now, step.path, step.changes), project);
  const fileSteps: FileStep[] = [
    { path: to, content: contentOf(updated, from) },
    { path: from, content: undefined },
  ];
  return { steps: [...steps, ...fileSteps], renaming: { kind: 'file', from, to } };
}

function referenceChanges(project: Project, from: string, to: string, inApp: JsonEdit[] = []): FileChanges[] {
  return [...project.sources.values()].flatMap(({ path: file, good: { json } }) => {
    if (!json) return [];
    const edits = referencePaths(from, json.root, []).map((path): JsonEdit => ({
      op: 'set',
      path,
      source: JSON.stringify(to),
    }));
    const edited = applyEdits(json, file === project.entry ? [...edits, ...inApp] : edits);
    const changes = [...edited.changes, ...statePathChanges(edited.document.text, from, to)];
    return changes.length > 0 ? { path: file, changes } : [];
  });
}

function referencePaths(id: string, node: JsonNode, path: JsonPath): JsonPath[] {
  if (isContainer(node)) return node.entries.flatMap((entry) => referencePaths(id, entry.node, [...path, entry.key]));
  const isData = path[0] === 'sharedState' || path[0] === 'state';
  const namesScreen = SCREEN_KEYS.has(path.at(-1)) || SCREEN_LISTS.has(path.at(-2)) || path.at(-3) === 'roleAccess';
  return node.kind === 'string' && node.value === id && namesScreen && !isData ? [path] : [];
}
