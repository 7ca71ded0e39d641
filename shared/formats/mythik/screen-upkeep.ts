import type { FileStep } from '../../document/history';
import { applyEdits, type JsonEdit } from '../../document/json-edit';
import { entriesOf, isContainer, type JsonNode, type JsonPath, nodeAt } from '../../document/json-tree';
import { contentOf, changeProject, type Project } from '../../package/project';
import type { Sequel } from '../format';
import { whyNotName } from '../names';
import { inWords } from '../words';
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
export function keepScreensWhole(before: Project, after: Project): Sequel | undefined {
  const isSound = [...after.sources.values()].every(({ problem }) => !problem);
  if (!isSound || !isApp(specIn(after, after.entry))) return undefined;
  const [listed, files] = [listedIn(after), screenFiles(after)];

  const entry = difference(listedIn(before), listed);
  if (entry.came !== undefined && !files.has(entry.came) && !whyNotName('id', entry.came)) {
    return entry.went === undefined ? withFile(after, entry.came) : withFileRenamed(after, entry.went, entry.came);
  }
  const file = difference([...screenFiles(before).keys()], [...files.keys()]);
  if (file.came === undefined || listed.includes(file.came)) return undefined;
  if (file.went !== undefined && listed.includes(file.went)) {
    const renaming: JsonEdit = { op: 'rename', path: ['screens', file.went], key: file.came };
    return { steps: following(after, file.went, file.came, [renaming]) };
  }
  const source = `{ "label": ${JSON.stringify(inWords(file.came))} }`;
  return { steps: editing(after, after.entry, [{ op: 'set', path: ['screens', file.came], source }]) };
}

/** A duplicate is named after its original, and starts as a copy of it. */
function withFile(project: Project, id: string): Sequel {
  const original = screenFiles(project).get(id.replace(/-\d+$/, ''));
  const content = (original && contentOf(project, original)) || { text: newScreen(id) };
  return { steps: project.sources.has(screenPath(id)) ? [] : [{ path: screenPath(id), content }] };
}

function withFileRenamed(project: Project, went: string, came: string): Sequel {
  const steps = following(project, went, came);
  const from = screenFiles(project).get(went);
  const to = from?.replace(/[^/]*$/, `${came}.json`);
  if (from === undefined || to === undefined || project.sources.has(to)) return { steps };
  const updated = steps.reduce((now, step) => changeProject(now, step.path, step.changes), project);
  const swaps: FileStep[] = [
    { path: to, content: contentOf(updated, from) },
    { path: from, content: undefined },
  ];
  return { steps: [...steps, ...swaps], renaming: { kind: 'file', from, to } };
}

function following(project: Project, from: string, to: string, inApp: JsonEdit[] = []): ReturnType<typeof editing> {
  return [...project.sources.values()].flatMap(({ path: file, good: { json } }) => {
    const mentions = json ? mentionsOf(from, json.root, []) : [];
    const edits = mentions.map((path): JsonEdit => ({ op: 'set', path, source: JSON.stringify(to) }));
    return editing(project, file, file === project.entry ? [...edits, ...inApp] : edits);
  });
}

function mentionsOf(id: string, node: JsonNode, path: JsonPath): JsonPath[] {
  if (isContainer(node)) return node.entries.flatMap((entry) => mentionsOf(id, entry.node, [...path, entry.key]));
  const isData = path[0] === 'sharedState' || path[0] === 'state';
  const namesScreen = SCREEN_KEYS.has(path.at(-1)) || SCREEN_LISTS.has(path.at(-2)) || path.at(-3) === 'roleAccess';
  return node.kind === 'string' && node.value === id && namesScreen && !isData ? [path] : [];
}

function editing(
  project: Project,
  path: string,
  edits: readonly JsonEdit[],
): Extract<FileStep, { changes: unknown }>[] {
  const json = project.sources.get(path)?.good.json;
  return json && edits.length > 0 ? [{ path, changes: applyEdits(json, edits).changes }] : [];
}
