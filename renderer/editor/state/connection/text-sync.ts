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
  #resendCount = 0;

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
  get hasUnconfirmedChanges(): boolean {
    return this.#unconfirmed.size > 0;
  }

  receiveStep(step: ProjectStep): void {
    const { projectId, files, next, isOverruling, label = OUTSIDE_CHANGE } = step;
    if (projectId !== this.store.id) return;
    const conflicting = files.filter(({ path, base }) => base !== this.#versionOf(path)).map(({ path }) => path);
    const localWins = this.#pathsWhereLocalWins(step, conflicting);
    const accepted = files.filter(({ path }) => !localWins.has(path));
    const before = this.store.project;
    for (const { path } of accepted) this.#versions.set(path, next);
    this.store.changeFiles(accepted, { label, origin: 'host', renames: step.renames });

    if (conflicting.length > 0) {
      this.warn(`${formatList(conflicting)} changed elsewhere at the same moment. Your text was kept.`);
      // A file that is unconfirmed already is sent again when the host refuses its step.
      if ([...localWins].some((path) => !this.#unconfirmed.has(path))) this.#resend(localWins);
    } else if (isOverruling && this.store.project !== before) {
      const names = formatList(files.map(({ path }) => path));
      this.warn(`Another window changed ${names} at the same moment. Undo brings your text back.`);
    }
  }

  /** Called after a reconnection or a change of format. Applies everything this window missed as one step. */
  receiveSnapshot({ contents, versions }: ProjectSnapshot): void {
    const { project } = this.store;
    const hostProject = createProject(contents, project);
    const localWins = keptPaths(this.#unconfirmed, [project.entry, hostProject.entry]);
    for (const [path, version] of versions) if (!localWins.has(path)) this.#versions.set(path, version);
    const missed = stepsBetween(project, hostProject).filter(({ path }) => !localWins.has(path));
    this.store.changeFiles(missed, { label: OUTSIDE_CHANGE, origin: 'host' });
    this.store.setCodePages(hostProject.codePages);
    if (localWins.size > 0) this.#resend(localWins);
  }

  /**
   * The files whose local text wins. A conflicting step from another window is rejected entirely. Of a change on disk,
   * only the files edited here are rejected.
   */
  #pathsWhereLocalWins({ files, isFromDisk }: ProjectStep, conflicting: readonly string[]): Set<string> {
    if (conflicting.length > 0 && !isFromDisk) return new Set(files.map(({ path }) => path));
    const { entry } = this.store.project;
    return keptPaths(conflicting, [entry, files.find((file) => 'isEntry' in file)?.path ?? entry]);
  }

  #send(steps: readonly FileStep[], renames: readonly Rename[], isOverruling?: true): void {
    const next = crypto.randomUUID();
    const resendCount = this.#resendCount;
    const files = steps.map((step) => ({ ...step, base: this.#versionOf(step.path) }));
    for (const { path } of files) {
      this.#versions.set(path, next);
      this.#unconfirmed.add(path);
    }
    const step = { projectId: this.store.id, files, next, isOverruling, ...(renames.length > 0 && { renames }) };
    this.host.call('step', step).then((wasApplied) => {
      if (wasApplied) this.#confirm(step);
      else if (!isOverruling && resendCount === this.#resendCount) this.#resend();
    }, leaveUnconfirmed);
  }

  #confirm({ files, next, renames }: ProjectStep): void {
    for (const { path } of files) if (this.#versionOf(path) === next) this.#unconfirmed.delete(path);
    this.#unconfirmedRenames = this.#unconfirmedRenames.filter((rename) => !renames?.includes(rename));
  }

  /** Sends the full text of every unconfirmed file and of `others`, as one step that overrides the host's version. */
  #resend(others: Iterable<string> = []): void {
    this.#resendCount += 1;
    const paths = new Set([...this.#unconfirmed, ...others]);
    const files = Array.from(paths, (path) => wholeFile(this.store.project, path));
    this.#send(files, this.#unconfirmedRenames, true);
  }

  #versionOf(path: string): string {
    return this.#versions.get(path) ?? '';
  }
}

/** The connection is down. The files stay unconfirmed, and are sent in full after reconnecting. */
function leaveUnconfirmed(): void {}
