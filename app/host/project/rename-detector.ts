import type { FileStep } from '#shared/document/history';
import type { Format } from '#shared/formats/interface/format';
import type { Rename } from '#shared/formats/interface/authoring';
import { detectRenames } from '#shared/formats/refactoring/detect-renames';
import type { Project } from '#shared/package/project';

interface Caret {
  readonly path: string;
  readonly offset: number;
}

/**
 * Finds the renames in steps that declare none, such as typing. A comparison reads the whole outline, so a step only
 * records a checkpoint, and the comparing is left for `take`.
 */
export class RenameDetector {
  #baseline: Project;
  /** The project at the end of each run of typing. A rename is recognised only if the layer is otherwise unchanged. */
  readonly #checkpoints: Project[] = [];
  #caret: Caret | undefined;

  constructor(baseline: Project) {
    this.#baseline = baseline;
  }

  recordStep(before: Project, steps: readonly FileStep[]): void {
    const [step] = steps;
    const changes = steps.length === 1 && step && 'changes' in step ? step.changes : [];
    const [first, last, caret] = [changes[0], changes.at(-1), this.#caret];
    const continuesTyping =
      first &&
      caret &&
      caret.path === step?.path &&
      first.offset <= caret.offset &&
      caret.offset <= first.offset + first.length;
    if (!continuesTyping) this.#checkpoints.push(before);
    this.#caret = step && last && { path: step.path, offset: last.offset + last.text.length };
  }

  /** Returns the renames up to `current` that no earlier call returned. */
  take(current: Project, format: Format): Rename[] {
    const renames: Rename[] = [];
    for (const checkpoint of this.#checkpoints.splice(0)) {
      renames.push(...detectRenames(this.#baseline, checkpoint, format));
      this.#baseline = checkpoint;
    }
    const latest = detectRenames(this.#baseline, current, format);
    // Halfway through typing, a name may be empty or taken. The baseline stays until the new name is recognised.
    if (latest.length > 0) this.#baseline = current;
    return [...renames, ...latest];
  }
}
