import { isDeepStrictEqual } from 'node:util';
import type { FileStep } from '#shared/document/history';
import { detectFormat } from '#shared/formats/registry';
import { type FormatChoices, loadFormat } from './project-format';
import type { WorkingCopy } from './working-copy';

interface FormatOwner {
  readonly currentCopy: () => WorkingCopy | undefined;
  /** Runs a task when no project is being opened, saved or reloaded. */
  readonly enqueue: (task: () => Promise<void>) => Promise<void>;
  readonly onChanged: () => void;
}

const DETECTION_PAUSE_MS = 600;

/** Reloads the open project's format when an edit or a setting changes the format or its surface. */
export class FormatTracker {
  choices: FormatChoices = {};
  #detection: NodeJS.Timeout | undefined;

  constructor(private readonly owner: FormatOwner) {}

  /** Changes the choices that are given, and keeps the others. */
  choose(change: FormatChoices): Promise<void> {
    return this.owner.enqueue(async () => {
      const keys = Object.keys(change) as (keyof FormatChoices)[];
      if (keys.every((key) => change[key] === this.choices[key])) return;
      this.choices = { ...this.choices, ...change };
      await this.#reload();
    });
  }

  handleSteps(steps: readonly FileStep[]): void {
    const copy = this.owner.currentCopy();
    if (!copy) return;
    if (steps.some((step) => mayChangeFormat(copy, step))) void this.owner.enqueue(() => this.#reload());
    else if (steps.some((step) => step.path === copy.project.entry)) this.#detectSurfaceSoon(copy);
  }

  /** Small edits can add up to another surface. Detecting it reads the whole file, so this waits for a pause. */
  #detectSurfaceSoon(copy: WorkingCopy): void {
    clearTimeout(this.#detection);
    if (this.choices.surface !== undefined || !copy.loadedFormat.format.preview.surface) return;
    const detect = (): Promise<void> => this.#reload(this.owner.currentCopy()?.loadedFormat.setup.surface);
    this.#detection = setTimeout(() => void this.owner.enqueue(detect), DETECTION_PAUSE_MS).unref();
  }

  async #reload(surfaceBefore?: string): Promise<void> {
    const copy = this.owner.currentCopy();
    if (!copy) return;
    const before = copy.loadedFormat;
    const next = await loadFormat(copy.project, { ...this.choices, surfaceBefore }, before.format.id);
    if (next.format.id === before.format.id && isDeepStrictEqual(next.setup, before.setup)) return;
    copy.loadedFormat = next;
    this.owner.onChanged();
  }
}

/** Pasting a whole file can bring another format, or another surface. */
function mayChangeFormat({ project, loadedFormat: { format } }: WorkingCopy, step: FileStep): boolean {
  if (step.path !== project.entry) return false;
  if (!('changes' in step)) return true;
  const written = step.changes.reduce((sum, { text }) => sum + text.length, 0);
  const isRewritten =
    format.preview.surface !== undefined && written > (project.sources.get(step.path)?.text.length ?? 0) / 3;
  return isRewritten || (detectFormat(project)?.id ?? format.id) !== format.id;
}
