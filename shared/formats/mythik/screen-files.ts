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

/** The one name that came and the one that went, if any. */
function difference(before: readonly string[], after: readonly string[]): { came?: string; went?: string } {
  const only = (names: string[]): string | undefined => (names.length === 1 ? names[0] : undefined);
  return {
    came: only(after.filter((name) => !before.includes(name))),
    went: only(before.filter((name) => !after.includes(name))),
  };
}

/** A screen is both an entry in the app and a file. When an edit adds or renames one of them, the other follows. */
export function syncScreenFiles(before: Project, after: Project): FollowUpEdits | undefined {
  const isSound = [...after.sources.values()].every(({ problem }) => !problem);
  if (!isSound || !isApp(specIn(after, after.entry))) return undefined;
  const [listed, files] = [listedIn(after), screenFiles(after)];

  const entry = difference(listedIn(before), listed);
  if (entry.came !== undefined && !whyNotName('id', entry.came)) {
    if (entry.went !== undefined) return withFileRenamed(after, entry.went, entry.came);
    if (!files.has(entry.came)) return withFile(after, entry.came);
  }
  const file = difference([...screenFiles(before).keys()], [...files.keys()]);
  if (file.came === undefined || listed.includes(file.came)) return undefined;
  if (file.went !== undefined && listed.includes(file.went)) {
    const renaming: JsonEdit = { op: 'rename', path: ['screens', file.went], key: file.came };
    return { steps: following(after, file.went, file.came, [renaming]) };
  }
  const source = `{ "label": ${JSON.stringify(humanize(file.came))} }`;
  const app = sourceOf(after, after.entry).good.json;
  const listing: JsonEdit = { op: 'set', path: ['screens', file.came], source };
  return app && { steps: [{ path: after.entry, changes: applyEdits(app, [listing]).changes }] };
}

/** A duplicate is named after its original, and starts as a copy of it. */
function withFile(project: Project, id: string): FollowUpEdits {
  const originalId = id.replace(/-\d+$/, '');
  const original = project.sources.get(screenFiles(project).get(originalId) ?? '')?.text;
  const text = original ? applyChanges(original, stateMoves(original, originalId, id)) : newScreen(id);
  return { steps: project.sources.has(screenPath(id)) ? [] : [{ path: screenPath(id), content: { text } }] };
}

/** A screen's own state lies under `/screens/<id>`, in values, keys and templates. */
function stateMoves(text: string, from: string, to: string): TextChange[] {
  const paths = [...text.matchAll(/(?<=["{]\/screens\/)[^/"}]+/g)].filter(([id]) => id === from);
  return paths.map(({ index }) => ({ offset: index, length: from.length, text: to })).reverse();
}

function withFileRenamed(project: Project, went: string, came: string): FollowUpEdits {
  const steps = following(project, went, came);
  const from = screenFiles(project).get(went);
  const to = from?.replace(/[^/]*$/, `${came}.json`);
  if (from === undefined || to === undefined) return { steps };
  if (screenFiles(project).has(came) || project.sources.has(to))
    throw new EditRefused(`There is a ${came}.json already. Delete or rename it under Files first.`);
  const updated = steps.reduce((now, step) => changeProject(now, step.path, step.changes), project);
  const swaps: FileStep[] = [
    { path: to, content: contentOf(updated, from) },
    { path: from, content: undefined },
  ];
  return { steps: [...steps, ...swaps], renaming: { kind: 'file', from, to } };
}

function following(project: Project, from: string, to: string, inApp: JsonEdit[] = []): FileChanges[] {
  return [...project.sources.values()].flatMap(({ path: file, good: { json } }) => {
    if (!json) return [];
    const edits = mentionsOf(from, json.root, []).map((path): JsonEdit => ({
      op: 'set',
      path,
      source: JSON.stringify(to),
    }));
    const edited = applyEdits(json, file === project.entry ? [...edits, ...inApp] : edits);
    const changes = [...edited.changes, ...stateMoves(edited.document.text, from, to)];
    return changes.length > 0 ? { path: file, changes } : [];
  });
}

function mentionsOf(id: string, node: JsonNode, path: JsonPath): JsonPath[] {
  if (isContainer(node)) return node.entries.flatMap((entry) => mentionsOf(id, entry.node, [...path, entry.key]));
  const isData = path[0] === 'sharedState' || path[0] === 'state';
  const namesScreen = SCREEN_KEYS.has(path.at(-1)) || SCREEN_LISTS.has(path.at(-2)) || path.at(-3) === 'roleAccess';
  return node.kind === 'string' && node.value === id && namesScreen && !isData ? [path] : [];
}
