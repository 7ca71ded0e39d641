import type { FileChanges } from '../../document/history';
import { EditRefused } from '../../document/json-edit';
import type { Project } from '../../package/project';
import { readEntries } from '../../package/strings';
import type { NameOccurrence } from '../interface/authoring';
import type { NameKind } from '../interface/catalog';
import type { Format } from '../interface/format';

/** Names are written into expressions and quoted text as they are, so none may need escaping. */
const SPELLINGS: Record<NameKind, { pattern: RegExp; rule: string }> = {
  id: { pattern: /^[\p{L}\p{N}_-]+$/u, rule: 'letters, digits, “_” and “-”' },
  state: { pattern: /^[\p{L}_][\p{L}\p{N}_]*$/u, rule: 'letters, digits and “_”, and must not start with a digit' },
  string: { pattern: /^[\w.-]+$/, rule: 'plain letters, digits, “_”, “.” and “-”' },
  file: {
    pattern: /^(?!\.)[\p{L}\p{N}_.@-]+(\/(?!\.)[\p{L}\p{N}_.@-]+)*$/u,
    rule: 'letters, digits, “_”, “.”, “-” and “/”',
  },
};

export function whyNotName(kind: NameKind, name: string): string | undefined {
  const { pattern, rule } = SPELLINGS[kind];
  return pattern.test(name) ? undefined : `A name can have only ${rule}.`;
}

/** The names that the format tracks, and the keys of the string tables. */
export function findOccurrences(project: Project, format: Format): NameOccurrence[] {
  const keys = [...project.sources.values()].flatMap(({ path: file, good }) =>
    (good.strings ? readEntries(good.text) : []).map(({ key, keyRange }): NameOccurrence => {
      return { kind: 'string', name: key, file, isDeclaration: true, ...keyRange };
    }),
  );
  return [...format.refactoring.occurrences(project), ...keys];
}

/** The text changes that rename a name everywhere. Throws `EditRefused` if that cannot be done safely. */
export function renameChanges(
  project: Project,
  format: Format,
  kind: NameKind,
  from: string,
  to: string,
): FileChanges[] {
  const broken = [...project.sources.values()].find(({ problem }) => problem);
  if (broken)
    throw new EditRefused(`Fix the syntax error in ${broken.path} first, so that its references can be updated.`);
  const mentions = findOccurrences(project, format).filter((mention) => mention.kind === kind);
  const isTaken = mentions.some(({ name, isDeclaration }) => isDeclaration && name === to);
  const refusal = whyNotName(kind, to) ?? (isTaken ? `“${to}” is in use already.` : undefined);
  if (refusal !== undefined) throw new EditRefused(refusal);

  const renamed = mentions.filter(({ name }) => name === from).sort((first, second) => second.start - first.start);
  return [...new Set(renamed.map(({ file }) => file))].map((path) => ({
    path,
    changes: renamed
      .filter(({ file }) => file === path)
      .map(({ start, end }) => ({ offset: start, length: end - start, text: to })),
  }));
}

/** `wanted`, or else `wanted_2`, `wanted_3` and so on. */
export function uniqueName(wanted: string, isTaken: (name: string) => boolean, joint = '_'): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = wanted + joint + number;
  return name;
}

/** Generates names like `uniqueName`, and marks each as taken. It resumes from the last number, to stay fast for many. */
export function createNameGenerator(taken: Set<string>, joint = '_'): (wanted: string) => string {
  const lastNumbers = new Map<string, number>();
  return (wanted) => {
    let [name, number] = [wanted, lastNumbers.get(wanted) ?? 1];
    while (taken.has(name)) name = wanted + joint + ++number;
    lastNumbers.set(wanted, number);
    taken.add(name);
    return name;
  };
}

/** Turns words into an identifier: “Add a task” gives `add_a_task`. */
export function slugOf(words: string, fallback: string): string {
  const plain = words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return (plain.match(/[a-z\d]+/g) ?? [fallback]).slice(0, 4).join('_');
}
