import type { FileChanges } from '../../document/history';
import { diffText } from '../../document/text-change';
import { type Project, sourceOf, withFile } from '../../package/project';
import type { PictureTypes } from '../../protocol/pictures';
import { checkProject } from './check-project';
import type { Diagnostic } from './diagnostic';
import { applyFixes, planFix, type PlannedFix, stillApplicable } from './fix-pass';
import type { Format } from '../interface/format';
import { likelyCauses, newErrors } from './new-errors';
import { textDiagnostics } from './text-checks';

export interface FixOptions {
  /** The project has a catalog of its own that was not loaded, so nothing is known of its components. */
  readonly isCatalogMissing?: boolean;
  /** What the pictures hold, for the diagnostics of the result. */
  readonly pictures?: PictureTypes;
}

/** A fix that was not applied, because the result would have had this error. */
export interface WithheldFix {
  readonly diagnostic: Diagnostic;
  readonly error: Diagnostic;
}

export interface FixResult {
  readonly project: Project;
  readonly changes: readonly FileChanges[];
  /** The diagnostics that were fixed. */
  readonly diagnostics: readonly Diagnostic[];
  readonly withheld: readonly WithheldFix[];
  /** The diagnostics of the result. */
  readonly remaining: readonly Diagnostic[];
}

/** A project whose text can be read as far as fixes allow, and its diagnostics. Errors in these were in the input. */
interface Baseline {
  readonly project: Project;
  readonly fixed: readonly Diagnostic[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The fixes applied so far, the project after them, and its diagnostics. */
interface FixProgress {
  readonly project: Project;
  readonly passes: readonly (readonly PlannedFix[])[];
  readonly remaining: readonly Diagnostic[];
}

type Check = (project: Project) => Diagnostic[];

/** Nearly all fixes take one pass. Another is needed only for a mistake that shows once the one around it is fixed. */
const MAX_PASSES = 50;
const MAX_ATTEMPTS = 4;

/** Applies every safe fix, including those that other fixes reveal. The result has no error that the input did not have. */
export function fixProject(original: Project, format: Format, options: FixOptions = {}): FixResult {
  const check: Check = (project) => checkProject(project, format, options.pictures);
  return fixFrom(original, baselineOf(original, check), check, options);
}

/**
 * The same, where `detect` gives the format that a project would be opened in. A fix can make a file look like one for
 * another catalog, which judges it by other rules.
 */
export async function fixAndRedetect(
  original: Project,
  format: Format,
  detect: (project: Project) => Promise<Format>,
  options: FixOptions = {},
): Promise<FixResult> {
  const check: Check = (project) => checkProject(project, format, options.pictures);
  const baseline = baselineOf(original, check);
  const result = fixFrom(original, baseline, check, options);
  const detected = result.changes.length > 0 ? await detect(result.project) : format;
  if (detected.id === format.id && detected.preview.surface?.id === format.preview.surface?.id) return result;

  const remaining = checkProject(result.project, detected, options.pictures);
  const [error] = newErrors(baseline.diagnostics, remaining);
  if (!error || result.project === baseline.project) return { ...result, remaining };
  const withheld = result.diagnostics.slice(baseline.fixed.length).map((diagnostic) => ({ diagnostic, error }));
  return withTextFixesOnly(original, baseline, [...result.withheld, ...withheld]);
}

function fixFrom(original: Project, baseline: Baseline, check: Check, { isCatalogMissing }: FixOptions): FixResult {
  const withheld = new Map<string, WithheldFix>();
  const isSafe = ({ fix }: Diagnostic): boolean =>
    fix?.needs === undefined || (fix.needs === 'catalog' && !isCatalogMissing);
  const plan = (project: Project, diagnostics: readonly Diagnostic[]): PlannedFix[] =>
    diagnostics
      .filter(isSafe)
      .flatMap((diagnostic) => planFix(project, diagnostic) ?? [])
      .filter((fix) => withheld.size === 0 || !withheld.has(identityOf(fix)));

  let start: FixProgress = { project: baseline.project, passes: [], remaining: baseline.diagnostics };
  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
    const { project, passes, remaining } = runPasses(start, check, plan);
    const applied = passes.flat();
    const fixed = new Set(applied.map(({ diagnostic }) => diagnostic));
    const errors = newErrors(
      baseline.diagnostics.filter((diagnostic) => !fixed.has(diagnostic)),
      remaining,
    );
    const [error] = errors;
    if (!error) {
      const diagnostics = [...baseline.fixed, ...fixed];
      return {
        project,
        changes: changesBetween(original, project),
        diagnostics,
        withheld: [...withheld.values()],
        remaining,
      };
    }
    const causes = attempt < MAX_ATTEMPTS ? likelyCauses(errors, applied) : applied.map((fix) => [fix, error] as const);
    for (const [fix, caused] of causes) withheld.set(identityOf(fix), { diagnostic: fix.diagnostic, error: caused });
    if (attempt === MAX_ATTEMPTS) break;
    const kept = passes.map((pass) => pass.filter((fix) => !withheld.has(identityOf(fix))));
    start = replayPasses(baseline, kept, check);
  }
  return withTextFixesOnly(original, baseline, [...withheld.values()]);
}

function runPasses(
  start: FixProgress,
  check: Check,
  plan: (project: Project, diagnostics: readonly Diagnostic[]) => PlannedFix[],
): FixProgress {
  let progress = start;
  while (progress.passes.length < MAX_PASSES) {
    const { project, applied } = applyFixes(progress.project, plan(progress.project, progress.remaining));
    if (applied.length === 0) break;
    progress = { project, passes: [...progress.passes, applied], remaining: check(project) };
  }
  return progress;
}

/** Applies passes that were planned earlier, so that all of them together cost one validation. */
function replayPasses(baseline: Baseline, planned: FixProgress['passes'], check: Check): FixProgress {
  let { project } = baseline;
  const passes: PlannedFix[][] = [];
  for (const pass of planned) {
    const result = applyFixes(project, stillApplicable(project, pass));
    passes.push(result.applied);
    project = result.project;
  }
  return { project, passes, remaining: passes.flat().length > 0 ? check(project) : baseline.diagnostics };
}

/** Fixes to the text itself change no value, and need no format to find them. */
function baselineOf(original: Project, check: Check): Baseline {
  let project = original;
  const fixed: Diagnostic[] = [];
  for (let pass = 0, count = -1; pass < MAX_PASSES && fixed.length > count; pass++) {
    count = fixed.length;
    // One rewrite corrects all mistakes of its kind in a file.
    const kinds = new Set<string>();
    for (const diagnostic of textDiagnostics(project)) {
      const { fix } = diagnostic;
      if (!fix || !('rewrite' in fix) || kinds.has(`${fix.title} ${fix.file}`)) continue;
      kinds.add(`${fix.title} ${fix.file}`);
      const source = sourceOf(project, fix.file);
      const text = fix.rewrite(source);
      if (text === source.text) continue;
      project = withFile(project, fix.file, { text });
      fixed.push(diagnostic);
    }
  }
  return { project, fixed, diagnostics: check(project) };
}

function withTextFixesOnly(
  original: Project,
  { project, fixed, diagnostics }: Baseline,
  withheld: WithheldFix[],
): FixResult {
  return { project, changes: changesBetween(original, project), diagnostics: fixed, withheld, remaining: diagnostics };
}

function changesBetween(before: Project, after: Project): FileChanges[] {
  return Array.from(after.sources.values(), ({ path, text }) => ({
    path,
    changes: diffText(sourceOf(before, path).text, text),
  })).filter(({ changes }) => changes.length > 0);
}

/** The same for a fix that a later check offers again. */
function identityOf({ file, diagnostic, edits }: PlannedFix): string {
  return JSON.stringify([file, diagnostic.code, edits[0]?.path]);
}
