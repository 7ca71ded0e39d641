import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { diffText } from '#shared/document/text-change';
import type { Format } from '#shared/formats/format';
import { detectFormat } from '#shared/formats/registry';
import { changeProject, contentsOf, createProject, type Project, sourceOf } from '#shared/package/project';
import type { Edit, ProjectSnapshot } from '#shared/protocol/editor';
import { hashOf, storedContents, type StoredProject, storedText } from './stored-project';

/** An open project: its text as it is now, beside its bytes as they last were on disk. */
export class WorkingCopy {
  readonly id = randomUUID();
  readonly format: Format;
  project: Project;
  /** Files that changed on disk while they had unsaved edits. */
  readonly #contested = new Set<string>();
  readonly #versions = new Map<string, string>();

  constructor(public stored: StoredProject) {
    this.project = createProject(storedContents(stored));
    this.format = detectFormat(this.project);
  }

  get unsaved(): string[] {
    const sources = [...this.project.sources.values()];
    return sources.filter(({ path, text }) => text !== storedText(this.stored, path)).map(({ path }) => path);
  }

  get wouldOverwriteDisk(): boolean {
    return this.unsaved.some((path) => this.#contested.has(path));
  }

  snapshot(): ProjectSnapshot {
    const versions = [...this.project.sources.keys()].map((path): [string, string] => [path, this.#versionOf(path)]);
    return { id: this.id, format: this.format.id, contents: contentsOf(this.project, 'typed'), versions };
  }

  asset(hash: string): { path: string; bytes: Uint8Array } | undefined {
    const found = [...this.stored.files].find(([, bytes]) => hashOf(bytes) === hash);
    return found && { path: found[0], bytes: found[1] };
  }

  /** False, with nothing changed, if the edit was made to another version. */
  apply(edit: Edit): boolean {
    if (edit.projectId !== this.id || edit.base !== this.#versionOf(edit.path)) return false;
    this.project = changeProject(this.project, edit.path, edit.changes);
    this.#versions.set(edit.path, edit.next);
    return true;
  }

  editTowards(path: string, text: string, next: string = randomUUID()): Edit {
    const changes = diffText(sourceOf(this.project, path).text, text);
    return { projectId: this.id, path, base: this.#versionOf(path), next, changes };
  }

  markSaved(stored: StoredProject): void {
    this.stored = stored;
    this.#contested.clear();
  }

  /**
   * Takes in what is on disk now. Unsaved text is never replaced. Returns the edits that bring the clean files up to
   * date, for the caller to apply, and whether files came or went.
   */
  absorb(disk: StoredProject): { edits: Edit[]; isRestructured: boolean } {
    const unsaved = new Set(this.unsaved);
    for (const path of this.#contested) {
      if (!unsaved.has(path)) this.#contested.delete(path);
    }
    for (const path of unsaved) {
      if (storedText(disk, path) !== storedText(this.stored, path)) this.#contested.add(path);
    }
    this.stored = disk;

    const { sources, assets, entry } = storedContents(disk);
    const before = this.project;
    const texts = new Map(sources.map(({ path, text }) => [path, before.sources.get(path)?.text ?? text]));
    for (const path of unsaved) texts.set(path, sourceOf(before, path).text);
    const kept = Array.from(texts, ([path, text]) => ({ path, text }));
    this.project = createProject({ entry, assets, sources: kept }, before);

    const stale = sources.filter(({ path, text }) => !unsaved.has(path) && text !== texts.get(path));
    const shapeOf = (project: Project): unknown => [new Set(project.sources.keys()), project.assets];
    return {
      edits: stale.map(({ path, text }) => this.editTowards(path, text)),
      isRestructured: !isDeepStrictEqual(shapeOf(before), shapeOf(this.project)),
    };
  }

  #versionOf(path: string): string {
    return this.#versions.get(path) ?? '';
  }
}
