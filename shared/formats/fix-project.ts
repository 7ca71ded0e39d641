import type { FileChanges } from '../document/history';
import { applyEdits, EditRefused } from '../document/json-edit';
import { diffText, type TextChange } from '../document/text-change';
import { changeProject, type Project, sourceOf } from '../package/project';
import { checkProject } from './check-project';
import type { Finding, Fix } from './finding';
import type { Format } from './format';

export interface Fixed {
  readonly project: Project;
  readonly changes: readonly FileChanges[];
  readonly findings: readonly Finding[];
}

/** A fix is skipped if another has changed its component, and then found again by the next pass. */
const MAX_PASSES = 50;

/** Applies every fix that the findings offer, and those that come to light by it. */
export function fixProject(original: Project, format: Format): Fixed {
  let project = original;
  const changes: FileChanges[] = [];
  const findings: Finding[] = [];

  for (let pass = 0, before = -1; pass < MAX_PASSES && findings.length > before; pass++) {
    before = findings.length;
    const rewritten = new Set<string>();
    for (const finding of checkProject(project, format)) {
      // One rewrite mends all of its kind in a file.
      const kind = finding.fix && 'rewrite' in finding.fix ? `${finding.fix.title} ${finding.file}` : undefined;
      if (kind !== undefined && rewritten.has(kind)) continue;
      if (kind !== undefined) rewritten.add(kind);
      const made = finding.fix ? changesOf(finding.fix, project) : [];
      if (!finding.fix || made.length === 0) continue;
      project = changeProject(project, finding.fix.file, made);
      changes.push({ path: finding.fix.file, changes: made });
      findings.push(finding);
    }
  }
  return { project, changes, findings };
}

export function changesOf(fix: Fix, project: Project): readonly TextChange[] {
  const source = sourceOf(project, fix.file);
  const { good, problem } = source;
  if ('rewrite' in fix) return diffText(source.text, fix.rewrite(source));
  try {
    return good.json && !problem ? applyEdits(good.json, fix.edits(good.json)).changes : [];
  } catch (error) {
    if (error instanceof EditRefused) return [];
    throw error;
  }
}
