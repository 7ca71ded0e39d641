import type { FileStep } from '#shared/document/history';
import type { Rename } from '#shared/formats/interface/authoring';
import { formatList } from '#shared/util/words';
import { keptPaths, stepsBetween, wholeFile } from '#shared/package/file-steps';
import { createProject } from '#shared/package/project';
import type { ProjectSnapshot, ProjectStep } from '#shared/protocol/editor';
import type { DocumentStore } from '../document/document-store';
import type { HostClient } from './host-client';

const OUTSIDE_CHANGE = 'Outside change';

/**
 * Keeps the host's files equal to this window's, one step at a time. When two steps conflict, the local one wins,
 * because its author is typing. The other window receives it as a step that it can undo.
 */
export class TextSync {
  /** The version of each file that this window has. */
  readonly #versions: Map<string, string>;
  /** Files whose version here the host has not confirmed. */
  readonly #unconfirmed = new Set<string>();
  /** The renames of steps that the host has not confirmed, which a resend must carry. */
  #unconfirmedRenames: readonly Rename[] = [];
  /** How often the unconfirmed files were resent in full. Each resend supersedes all earlier steps. */
  #resends = 0;

  constructor(
    private readonly store: DocumentStore,
    private readonly host: Pick<HostClient, 'call'>,
    { versions }: ProjectSnapshot,
    private readonly warn: (message: string) => void,
  ) {
    this.#versions = new Map(versions);
    store.onChange(({ files, origin, renames = [] }) => {
      if (origin === 'host') return;
      this.#unconfirmedRenames = [...this.#unconfirmedRenames, ...renames];
      this.#send(files, renames);
    });
  }

  /** Whether this window has changes that the host has not confirmed. */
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
    this.store.changeFiles(taken, { label, origin: 'host', renames: step.renames });

    if (crossed.length > 0) {
      this.warn(`${formatList(crossed)} changed elsewhere at the same moment. Your text was kept.`);
      // A file that is unconfirmed already is sent again when the host refuses its step.
      if ([...kept].some((path) => !this.#unconfirmed.has(path))) this.#resend(kept);
    } else if (isOverruling && this.store.project !== before) {
      const names = formatList(files.map(({ path }) => path));
      this.warn(`Another window changed ${names} at the same moment. Undo brings your text back.`);
    }
  }

  /** Called after a reconnection or a change of format. Applies everything this window missed as one step. */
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

  /**
   * The files whose local text wins. A conflicting step from another window is rejected entirely. Of a change on disk,
   * only the files edited here are rejected.
   */
  #keptAgainst({ files, isFromDisk }: ProjectStep, crossed: readonly string[]): Set<string> {
    if (crossed.length > 0 && !isFromDisk) return new Set(files.map(({ path }) => path));
    const { entry } = this.store.project;
    return keptPaths(crossed, [entry, files.find((file) => 'isEntry' in file)?.path ?? entry]);
  }

  #send(steps: readonly FileStep[], renames: readonly Rename[], isOverruling?: true): void {
    const next = crypto.randomUUID();
    const resends = this.#resends;
    const files = steps.map((step) => ({ ...step, base: this.#versionOf(step.path) }));
    for (const { path } of files) {
      this.#versions.set(path, next);
      this.#unconfirmed.add(path);
    }
    const step = { projectId: this.store.id, files, next, isOverruling, ...(renames.length > 0 && { renames }) };
    this.host.call('step', step).then((didFit) => {
      if (didFit) this.#confirm(step);
      else if (!isOverruling && resends === this.#resends) this.#resend();
    }, stayAhead);
  }

  #confirm({ files, next, renames }: ProjectStep): void {
    for (const { path } of files) if (this.#versionOf(path) === next) this.#unconfirmed.delete(path);
    this.#unconfirmedRenames = this.#unconfirmedRenames.filter((rename) => !renames?.includes(rename));
  }

  /** Sends the full text of every unconfirmed file and of `others`, as one step that overrides the host's version. */
  #resend(others: Iterable<string> = []): void {
    this.#resends += 1;
    const paths = new Set([...this.#unconfirmed, ...others]);
    const files = Array.from(paths, (path) => wholeFile(this.store.project, path));
    this.#send(files, this.#unconfirmedRenames, true);
  }

  #versionOf(path: string): string {
    return this.#versions.get(path) ?? '';
  }
}

/** The connection is down. The files stay unconfirmed, and are sent in full after reconnecting. */
function stayAhead(): void {}
