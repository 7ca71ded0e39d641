import { isScriptPath } from '#shared/document/dialects';
import type { FileStep } from '#shared/document/history';
import { EditRefused } from '#shared/document/json-edit';
import { SCRIPT_HOLDS_NO_FILES } from '#shared/package/package-paths';
import { contentOf, type Project } from '#shared/package/project';
import { whyNotOnWindows } from '#shared/package/windows-names';

/** A module is shared through git and as a zip, so its new files need names that every system can store. */
export function whyNotPortable(path: string): string | undefined {
  const reason = whyNotOnWindows(path);
  return reason && `${reason}.`;
}

/** Checks new files whose names are derived, for example from a screen's name. */
export function assertPortableNames(project: Project, steps: readonly FileStep[]): void {
  const added = steps.filter((step) => 'content' in step && !contentOf(project, step.path));
  if (added.length > 0 && isScriptPath(project.entry)) throw new EditRefused(SCRIPT_HOLDS_NO_FILES);
  const reason = added.map(({ path }) => whyNotPortable(path)).find(Boolean);
  if (reason !== undefined) throw new EditRefused(reason);
}
