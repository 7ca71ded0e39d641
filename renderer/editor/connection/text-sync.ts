import type { FileContent } from '#shared/document/history';
import { diffText } from '#shared/document/text-change';
import { contentOf, createProject, sourceOf, withFile } from '#shared/package/project';
import type { Edit, ProjectSnapshot } from '#shared/protocol/editor';
import type { Change, DocumentStore } from '../document/document-store';
import type { HostCalls } from './host-link';

const FROM_ELSEWHERE = { label: 'Outside change', origin: 'host' } as const;

/**
 * Keeps the host's text equal to this window's. If two edits cross, the one made here wins, because its author is
 * typing; the other window gets that as a step that it can undo.
 */
export class TextSync {
  /** For each file, the version that this window has, and the last that the host is known to have had. */
  readonly #local: Map<string, string>;
  readonly #confirmed: Map<string, string>;
  /** Files that came or went here, and that the host has not confirmed. */
  readonly #swapped = new Set<string>();

  constructor(
    private readonly store: DocumentStore,
    private readonly host: Pick<HostCalls, 'call'>,
    { versions }: ProjectSnapshot,
    private readonly warn: (message: string) => void,
  ) {
    this.#local = new Map(versions);
    this.#confirmed = new Map(versions);
    store.onChange((change) => {
      if (change.origin !== 'host') this.#send(change);
    });
    store.onSwap(({ path, content }) => this.#put(path, content));
  }

  /** Whether this window holds text that the host has not confirmed. */
  get isAhead(): boolean {
    return [...this.#local.keys()].some((path) => this.#isAhead(path));
  }

  receiveEdit({ projectId, path, base, next, changes, isOverruling, label = FROM_ELSEWHERE.label }: Edit): void {
    if (projectId !== this.store.id) return;
    if (base !== this.#local.get(path))
      return this.warn(`${path} was changed elsewhere at the same moment. Your text was kept.`);
    if (isOverruling) this.warn(`Another window changed ${path} at the same moment. Undo brings your text back.`);
    this.#agree(path, next);
    this.store.change(path, changes, { ...FROM_ELSEWHERE, label });
  }

  /** After a reconnection, or when files came or went. */
  receiveSnapshot({ contents, versions }: ProjectSnapshot): void {
    const { project } = this.store;
    const swapped = new Set(this.#swapped);
    const merged = [...swapped].reduce(
      (next, path) => withFile(next, path, contentOf(project, path)),
      createProject(contents, project),
    );
    this.store.takeFilesFrom(merged);
    for (const path of swapped) this.#put(path, contentOf(project, path));

    const hostVersions = new Map(versions);
    for (const { path, text } of contents.sources.filter((source) => !swapped.has(source.path))) {
      if (this.#isAhead(path)) {
        this.#overwrite(path);
      } else {
        this.#agree(path, hostVersions.get(path) ?? '');
        this.store.change(path, diffText(sourceOf(this.store.project, path).text, text), FROM_ELSEWHERE);
      }
    }
  }

  #send({ path, changes }: Change): void {
    const base = this.#local.get(path) ?? '';
    const next = this.#advance(path);
    this.host.call('edit', { projectId: this.store.id, path, base, next, changes }).then((didFit) => {
      if (didFit) this.#confirmed.set(path, next);
      else this.#overwrite(path);
    }, stayAhead);
  }

  #put(path: string, content: FileContent | undefined): void {
    const next = this.#advance(path);
    this.#swapped.add(path);
    this.host.call('putFile', { projectId: this.store.id, path, next, content }).then(() => {
      this.#swapped.delete(path);
      this.#confirmed.set(path, next);
    }, stayAhead);
  }

  #overwrite(path: string): void {
    const text = this.store.project.sources.get(path)?.text;
    if (text === undefined) return;
    const next = this.#advance(path);
    this.host
      .call('overwrite', { projectId: this.store.id, path, next, text })
      .then(() => this.#confirmed.set(path, next), stayAhead);
  }

  #advance(path: string): string {
    const next = crypto.randomUUID();
    this.#local.set(path, next);
    return next;
  }

  #agree(path: string, version: string): void {
    this.#local.set(path, version);
    this.#confirmed.set(path, version);
  }

  #isAhead(path: string): boolean {
    return this.#local.get(path) !== this.#confirmed.get(path);
  }
}

/** The connection is down. The file stays unconfirmed, and is sent whole when the connection is back. */
function stayAhead(): void {}
