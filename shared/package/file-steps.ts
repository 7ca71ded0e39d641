import type { FileContent, FileStep } from '../document/history';
import { diffText, invertChanges } from '../document/text-change';
import { changeProject, contentOf, pathsOf, type Project, sourceOf, withFile } from './project';

export function applySteps(project: Project, steps: readonly FileStep[]): Project {
  return steps.reduce(applyStep, project);
}

function applyStep(project: Project, step: FileStep): Project {
  if ('changes' in step) return changeProject(project, step.path, step.changes);
  const next = withFile(project, step.path, step.content);
  return step.isEntry ? { ...next, entry: step.path } : next;
}

/** The steps that restore `before`. Each file must appear once in `steps`, as in the result of `netSteps`. */
export function invertSteps(before: Project, steps: readonly FileStep[]): FileStep[] {
  return steps.map((step) =>
    'changes' in step
      ? { path: step.path, changes: invertChanges(sourceOf(before, step.path).text, step.changes) }
      : wholeFile(before, step.path),
  );
}

/** A step that sets a file to its content in `project`, regardless of its previous content. */
export function wholeFile(project: Project, path: string): FileStep {
  return { path, content: contentOf(project, path), ...(path === project.entry && { isEntry: true }) };
}

/** The step that gives a file this content, with `entry` as the project's entry. Empty if nothing would change. */
export function stepsTowards(
  project: Project,
  path: string,
  content: FileContent | undefined,
  entry: string,
): FileStep[] {
  const now = contentOf(project, path);
  const isEntry = path === entry;
  if (isEntry !== (path === project.entry)) return [{ path, content, ...(isEntry && { isEntry }) }];
  if (isSameContent(now, content)) return [];
  const isText = now && content && 'text' in now && 'text' in content;
  return [isText ? { path, changes: diffText(now.text, content.text) } : { path, content }];
}

export function stepsBetween(before: Project, after: Project): FileStep[] {
  const paths = new Set([...pathsOf(before), ...pathsOf(after)]);
  return [...paths].flatMap((path) => stepsTowards(before, path, contentOf(after, path), after.entry));
}

/**
 * Collapses `steps` into one step per changed file. A file that is text both before and after gets text changes,
 * however it was changed.
 */
export function netSteps(before: Project, steps: readonly FileStep[], after: Project): FileStep[] {
  const byPath = new Map<string, FileStep[]>(steps.map(({ path }) => [path, []]));
  for (const step of steps) byPath.get(step.path)?.push(step);
  // The file that ceases to be the entry has changed too, even if no step names it.
  if (after.entry !== before.entry) byPath.set(before.entry, [wholeFile(after, before.entry)]);
  return [...byPath].flatMap(([path, fileSteps]) => {
    if (!fileSteps.every((step) => 'changes' in step))
      return stepsTowards(before, path, contentOf(after, path), after.entry);
    const changes = fileSteps.flatMap((step) => step.changes);
    return changes.length > 0 ? [{ path, changes }] : [];
  });
}

/**
 * The files that keep their content when the rest of the project is updated to another version. A project has one
 * entry, so if the entry was renamed, either both of its paths are kept or neither is.
 */
export function keptPaths(edited: Iterable<string>, entries: readonly [string, string]): Set<string> {
  const paths = new Set(edited);
  return entries.some((entry) => paths.has(entry)) ? new Set([...paths, ...entries]) : paths;
}

export function isSameContent(first: FileContent | undefined, second: FileContent | undefined): boolean {
  if (!first || !second) return first === second;
  if ('text' in first) return 'text' in second && first.text === second.text;
  return 'hash' in second && first.hash === second.hash;
}
