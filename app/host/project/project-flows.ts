import { EventEmitter } from 'node:events';
import { concatRenames, invertRenames, renameInFlows } from '#shared/flows/renames';
import type { Format } from '#shared/formats/interface/format';
import { detectRenames } from '#shared/formats/refactoring/detect-renames';
import type { Rename } from '#shared/formats/interface/authoring';
import { isSameContent } from '#shared/package/file-steps';
import { contentOf, pathsOf, type Project } from '#shared/package/project';
import { createSerialQueue } from '#shared/util/serial-queue';
import { describeError } from '../system-error';
import { RenameDetector } from './rename-detector';
import { readSideTexts, SideFiles } from './side-files';
import type { AppliedStep, WorkingCopy } from './working-copy';
import type { ProjectManager } from './project-manager';

const FLOWS = 'flows.json';

/** A step that returned the project to its saved text, with the renames that this dropped. */
interface Revert {
  readonly before: Project;
  readonly renames: readonly Rename[];
}

/**
 * Makes the open project's flows follow renames. flows.json on disk always uses the names of the saved project, and
 * `text` those of the working copy. `WorkingCopy.unsavedRenames` leads from the first to the second.
 */
export class ProjectFlows extends EventEmitter<{ changed: [] }> {
  /** The flows that editors and replays use. */
  text: string | undefined;
  /** The text of flows.json that `text` corresponds to. */
  #savedText: string | undefined;
  #detector: RenameDetector | undefined;
  #lastRevert: Revert | undefined;
  readonly #enqueue = createSerialQueue();

  constructor(
    private readonly manager: ProjectManager,
    private readonly side: SideFiles,
  ) {
    super();
    manager.on('edited', (applied) => this.#handleStep(applied));
    manager.onBeforeSave = () => this.#prepareSave();
    side.on('changed', () => {
      if (side.texts[FLOWS] !== this.#savedText) this.#loadSavedText();
    });
  }

  /** Call when another project has been opened, after its side files. */
  reset(): void {
    const { copy } = this.manager;
    this.#detector = copy && new RenameDetector(copy.project);
    this.#lastRevert = undefined;
    this.#loadSavedText();
  }

  /** Follows the renames that no step declared. Call before the flows are used. */
  update(): void {
    if (this.text !== undefined) this.#detect();
  }

  /** Stores edited flows at once, so that a recording is never lost. */
  write(text: string): Promise<void> {
    return this.#enqueue(async () => {
      const { copy } = this.manager;
      if (!copy) return this.side.write(FLOWS, text);
      const known = copy.unsavedRenames;
      const withLatestNames = (): string => renameInFlows(text, renamesSince(known, copy), copy.project.entry);
      this.#detect();
      await this.#store(renameInFlows(withLatestNames(), invertRenames(copy.unsavedRenames), copy.project.entry));
      if (copy === this.manager.copy) this.#setText(withLatestNames());
    });
  }

  #handleStep({ step, changed, before }: AppliedStep): void {
    const { copy } = this.manager;
    if (!copy) return;
    const declared = step.renames ?? this.#renamesOfUndoneRevert(copy);

    if (step.isFromDisk) {
      // A change on disk, such as another branch, brings its own flows.
      if (this.text !== undefined) this.#detect(before);
    } else if (declared) {
      this.#detect(before);
      const isDeclared = ({ kind, from }: Rename): boolean =>
        declared.some((it) => it.kind === kind && it.from === from);
      const others = detectRenames(before, copy.project, copy.format).filter((rename) => !isDeclared(rename));
      this.#follow([...others, ...declared]);
    } else if (copy.unsaved.length === 0) {
      if (this.text !== undefined) this.#detect(before);
      this.#lastRevert = copy.unsavedRenames.length > 0 ? { before, renames: copy.unsavedRenames } : undefined;
      copy.unsavedRenames = [];
      this.#loadSavedText();
    } else {
      if (this.text !== undefined) this.#detector?.recordStep(before, changed);
      return;
    }
    this.#detector = new RenameDetector(copy.project);
  }

  #renamesOfUndoneRevert(copy: WorkingCopy): readonly Rename[] | undefined {
    const revert = this.#lastRevert;
    if (!revert || !hasSameFiles(revert.before, copy.project)) return undefined;
    this.#lastRevert = undefined;
    return revert.renames;
  }

  #detect(upTo?: Project): void {
    const { copy } = this.manager;
    if (copy && this.#detector) this.#follow(this.#detector.take(upTo ?? copy.project, copy.format));
  }

  #follow(renames: readonly Rename[]): void {
    const { copy } = this.manager;
    if (!copy) return;
    copy.unsavedRenames = concatRenames(copy.unsavedRenames, renames);
    this.#setText(this.text && renameInFlows(this.text, renames, copy.project.entry));
  }

  /** Edits can arrive while the project is being written. Their renames stay unsaved. */
  #prepareSave(): () => Promise<void> {
    this.#detect();
    const { copy } = this.manager;
    const saved = copy?.unsavedRenames ?? [];
    const save = async (): Promise<void> => {
      if (!copy || saved.length === 0) return;
      const later = renamesSince(saved, copy);
      if (this.text !== undefined)
        await this.#store(renameInFlows(this.text, invertRenames(later), copy.project.entry));
      copy.unsavedRenames = renamesSince(saved, copy);
    };
    return () => this.#enqueue(save).catch(logFailure);
  }

  async #store(text: string): Promise<void> {
    if (text === this.side.texts[FLOWS]) return;
    await this.side.write(FLOWS, text, () => (this.#savedText = text));
  }

  #loadSavedText(): void {
    const { copy } = this.manager;
    const saved = (this.#savedText = this.side.texts[FLOWS]);
    this.#setText(saved && copy ? renameInFlows(saved, copy.unsavedRenames, copy.project.entry) : saved);
  }

  #setText(text: string | undefined): void {
    if (text === this.text) return;
    this.text = text;
    this.emit('changed');
  }
}

/** Makes the flows of a project that is not open follow an edit that has just been saved. */
export async function followRenamesOnDisk(
  location: string,
  before: Project,
  after: Project,
  format: Format,
): Promise<void> {
  const side = new SideFiles();
  side.open(location, readSideTexts(location));
  const text = side.texts[FLOWS];
  if (text === undefined) return;
  const renamed = renameInFlows(text, detectRenames(before, after, format), after.entry);
  if (renamed !== text) await side.write(FLOWS, renamed).catch(logFailure);
}

/** The renames made since `earlier` was the copy's list of unsaved renames. */
function renamesSince(earlier: readonly Rename[], copy: WorkingCopy): Rename[] {
  return concatRenames(invertRenames(earlier), copy.unsavedRenames);
}

function hasSameFiles(first: Project, second: Project): boolean {
  const paths = [...pathsOf(first), ...pathsOf(second)];
  return paths.every((path) => isSameContent(contentOf(first, path), contentOf(second, path)));
}

/** The project itself is saved, so this is no reason to fail. A replay then reports the layer that it cannot find. */
function logFailure(error: unknown): void {
  console.error(`The flows could not follow a rename: ${describeError(error)}.`);
}
