import { EventEmitter } from 'node:events';
import path from 'node:path';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { checkProjectInSlices } from '#shared/formats/diagnostics/check-project';
import { type ReportedDiagnostic, toReportedDiagnostic } from '#shared/formats/diagnostics/diagnostic';
import type { ProblemCounts, SpecProblem } from '#shared/protocol/workspace';
import { CodeLoader, CodeLoadError } from '../code/code-loader';
import { pictureTypesOf } from '../pictures/picture-type';
import { inspectProject } from '../project/inspect-project';
import type { LoadedModule } from '../project/loaded-module';
import { RenderWorkerClient } from '../render-worker-client';
import { describeError } from '../system-error';
import type { Spec } from './identify-specs';

export interface CheckResult {
  readonly counts: ProblemCounts;
  /** The most serious first. */
  readonly problems: readonly SpecProblem[];
  readonly usesCode: boolean;
}

/** Checking waits for a pause in the edits to the open spec. */
const QUIET_MS = 600;
const SLICE_MS = 4;
const MAX_PROBLEMS = 100;
const SEVERITIES = ['error', 'warning', 'note'] as const;
const CODE_FILE = /\.([cm]?[jt]sx?|css)$/;

/** Validates a workspace's specs as they are on disk, one at a time, in the background. */
export class SpecChecker extends EventEmitter<{ checked: [] }> {
  readonly results = new Map<string, CheckResult>();
  /** Its own worker, so that loading a catalog never delays a preview. */
  readonly #renderWorker = new RenderWorkerClient();
  #code = new CodeLoader(this.#renderWorker);
  #specs = new Map<string, Spec>();
  readonly #stale = new Set<string>();
  #quietAt = 0;
  #isRunning = false;
  #isClosed = false;

  constructor(
    private readonly root: string,
    private readonly home: string,
  ) {
    super();
  }

  setSpecs(specs: readonly Spec[]): void {
    const before = this.#specs;
    this.#specs = new Map(specs.map((spec) => [spec.path, spec]));
    for (const listed of this.results.keys()) if (!this.#specs.has(listed)) this.results.delete(listed);
    // The index makes a new object for a spec whenever it reads its file again.
    this.#recheck((spec) => before.get(spec.path) !== spec);
  }

  /** Checks again the specs that may depend on these files: through their module, their settings or their code. */
  handleChanges(files: readonly string[]): void {
    if (files.some((file) => /(^|\/)\.tendril(\/[^/]+)?(\/settings\.json)?$/.test(file))) return this.recheckAll();
    const hasCodeChanged = files.some((file) => CODE_FILE.test(file));
    if (hasCodeChanged) this.#code = new CodeLoader(this.#renderWorker);
    this.#recheck(({ path: listed, kind }) => {
      if (kind === 'folder' && files.some((file) => file.startsWith(`${listed}/`))) return true;
      return hasCodeChanged && this.results.get(listed)?.usesCode !== false;
    });
  }

  recheckAll(): void {
    this.#code = new CodeLoader(this.#renderWorker);
    this.#recheck(() => true);
  }

  postpone(): void {
    this.#quietAt = performance.now() + QUIET_MS;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#renderWorker.close();
  }

  #recheck(isAffected: (spec: Spec) => boolean): void {
    for (const spec of this.#specs.values()) if (isAffected(spec)) this.#stale.add(spec.path);
    if (!this.#isRunning) void this.#checkStale();
  }

  async #checkStale(): Promise<void> {
    this.#isRunning = true;
    for (const listed of this.#stale) {
      await this.#pause();
      if (this.#isClosed) return;
      this.#stale.delete(listed);
      const spec = this.#specs.get(listed);
      const result = spec && (await this.#check(spec));
      if (result && this.#specs.has(listed)) this.results.set(listed, result);
      this.emit('checked');
    }
    this.#isRunning = false;
  }

  async #check(spec: Spec): Promise<CheckResult> {
    const context = { home: this.home, code: this.#code, warn: () => undefined };
    try {
      const inspection = await inspectProject(path.join(this.root, spec.path), context);
      const { module } = inspection;
      return summarize(module ? await this.#validate(module) : inspection.issues, module?.customCode !== undefined);
    } catch (error) {
      const file = path.posix.basename(spec.file);
      const problem: SpecProblem = { severity: 'error', message: describeError(error), file, line: 1, column: 1 };
      return summarize([problem], error instanceof CodeLoadError);
    }
  }

  async #validate({ project, format, files }: LoadedModule): Promise<ReportedDiagnostic[]> {
    const work = checkProjectInSlices(project, format, pictureTypesOf(files));
    let deadline = 0;
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return step.value.map((diagnostic) => toReportedDiagnostic(project, diagnostic));
      if (performance.now() < deadline) continue;
      await this.#pause();
      deadline = performance.now() + SLICE_MS;
    }
  }

  async #pause(): Promise<void> {
    await setImmediate();
    while (performance.now() < this.#quietAt) await sleep(this.#quietAt - performance.now(), undefined, { ref: false });
  }
}

function summarize(issues: readonly SpecProblem[], usesCode: boolean): CheckResult {
  const [errors = [], warnings = [], notes = []] = SEVERITIES.map((wanted) =>
    issues.filter(({ severity }) => severity === wanted),
  );
  const problems = [...errors, ...warnings, ...notes]
    .slice(0, MAX_PROBLEMS)
    .map(({ severity, message, file, line, column }) => ({ severity, message, file, line, column }));
  return { counts: { error: errors.length, warning: warnings.length, note: notes.length }, problems, usesCode };
}
