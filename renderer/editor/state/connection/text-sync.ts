import type { FileStep } from '#shared/document/history';
import { formatList } from '#shared/util/words';
import { keptPaths, stepsBetween, wholeFile } from '#shared/package/file-steps';
import { createProject } from '#shared/package/project';
import type { ProjectSnapshot, ProjectStep } from '#shared/protocol/editor';
import type { DocumentStore } from '../document/document-store';
import type { HostCalls } from './host-link';

const OUTSIDE_CHANGE = 'Outside change';

/**
 * Keeps the host's files equal to this window's, a whole step at a time. If two steps cross, the one made here wins,
 * because its author is typing; the other window gets that as a step that it can undo.
 */
export class TextSync {
  /** The version of each file that this window has. */
  readonly #versions: Map<string, string>;
  /** Files whose version here the host has not confirmed. */
  readonly #unconfirmed = new Set<string>();
  /** Counts the times that those were sent whole. Each time makes up for all earlier steps. */
  #resends = 0;

  constructor(
    private readonly store: DocumentStore,
    private readonly host: Pick<HostCalls, 'call'>,
    { versions }: ProjectSnapshot,
    private readonly warn: (message: string) => void,
  ) {
    this.#versions = new Map(versions);
    store.onChange(({ files, origin }) => {
      if (origin !== 'host') this.#send(files);
    });
  }

  /** Whether this window holds changes that the host has not confirmed. */
  get isAhead(): boolean {
    return this.#unconfirmed.size > 0;
  }

  receiveStep(step: ProjectStep): void {
    const { projectId, files, next, isOverruling, label = OUTSIDE_CHANGE } = step;
    if (projectId !== this.store.id) return;
    const crossed = files.filter(({ path, base }) => base !== this.#versionOf(path)).map(({ path }) => path);
    const kept = this.#keptAgainst(step, crossed);
    const taken = files.filter(({ path }) => !kept.has(path));
    const before = this.store.project;
    for (const { path } of taken) this.#versions.set(path, next);
    this.store.changeFiles(taken, { label, origin: 'host' });

    if (crossed.length > 0) {
      this.warn(`${formatList(crossed)} changed elsewhere at the same moment. Your text was kept.`);
      // A file that is unconfirmed already is sent again when the host refuses its step.
      if ([...kept].some((path) => !this.#unconfirmed.has(path))) this.#resend(kept);
    } else if (isOverruling && this.store.project !== before) {
      const names = formatList(files.map(({ path }) => path));
      this.warn(`Another window changed ${names} at the same moment. Undo brings your text back.`);
    }
  }

  /** After a reconnection, or a change of format. All that this window has missed becomes one step. */
  receiveSnapshot({ contents, versions }: ProjectSnapshot): void {
    const { project } = this.store;
    const hosted = createProject(contents, project);
    const kept = keptPaths(this.#unconfirmed, [project.entry, hosted.entry]);
    for (const [path, version] of versions) if (!kept.has(path)) this.#versions.set(path, version);
    const missed = stepsBetween(project, hosted).filter(({ path }) => !kept.has(path));
    this.store.changeFiles(missed, { label: OUTSIDE_CHANGE, origin: 'host' });
    this.store.setCodePages(hosted.codePages);
    if (kept.size > 0) this.#resend(kept);
  }

  /** Another window's step is refused whole. Of a change on disk, the files that were not edited here are taken. */
  #keptAgainst({ files, isFromDisk }: ProjectStep, crossed: readonly string[]): Set<string> {
    if (crossed.length > 0 && !isFromDisk) return new Set(files.map(({ path }) => path));
    const { entry } = this.store.project;
    return keptPaths(crossed, [entry, files.find((file) => 'isEntry' in file)?.path ?? entry]);
  }

  #send(steps: readonly FileStep[], isOverruling?: true): void {
    const next = crypto.randomUUID();
    const resends = this.#resends;
    const files = steps.map((step) => ({ ...step, base: this.#versionOf(step.path) }));
    for (const { path } of files) {
      this.#versions.set(path, next);
      this.#unconfirmed.add(path);
    }
    this.host.call('step', { projectId: this.store.id, files, next, isOverruling }).then((didFit) => {
      if (didFit) this.#confirm(files, next);
      else if (!isOverruling && resends === this.#resends) this.#resend();
    }, stayAhead);
  }

  #confirm(files: readonly FileStep[], version: string): void {
    for (const { path } of files) if (this.#versionOf(path) === version) this.#unconfirmed.delete(path);
  }

  /** Sends every unconfirmed file whole, and these too, as one step that the host takes whatever it has. */
  #resend(others: Iterable<string> = []): void {
    this.#resends += 1;
    const paths = new Set([...this.#unconfirmed, ...others]);
    const files = Array.from(paths, (path) => wholeFile(this.store.project, path));
    this.#send(files, true);
  }

  #versionOf(path: string): string {
    return this.#versions.get(path) ?? '';
  }
}

/** The connection is down. The files stay unconfirmed, and are sent whole when the connection is back. */
function stayAhead(): void {}
