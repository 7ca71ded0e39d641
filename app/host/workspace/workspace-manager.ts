import { EventEmitter } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { NewSpec, WorkspaceState } from '#shared/protocol/workspace';
import { trustFolder } from '../code/code-trust';
import type { ProjectCode } from '../code/project-code';
import type { ProjectManager } from '../project/project-manager';
import type { Settings } from '../settings';
import { realPathOf } from '../storage/project-path';
import { createSpecFile } from './create-spec';
import { isWorkspaceFolder } from './spec-index';
import { Workspace } from './workspace';

/** Opening waits this long for the search. A longer one goes on behind the editor. */
const SEARCH_WAIT_MS = 2000;
const BATCH_MS = 150;
/** If this many specs cannot be opened, the user chooses one from the list. */
const MAX_OPEN_ATTEMPTS = 5;
const SAMPLE_FOLDER = /(^|\/)(tests?|e2e|(__)?fixtures(__)?)\//;

/** Opens a path as a project or as a workspace. In a workspace, `ProjectManager` still has one spec open at a time. */
export class WorkspaceManager extends EventEmitter<{ changed: [] }> {
  #workspace: Workspace | undefined;
  #batchTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly manager: ProjectManager,
    private readonly code: ProjectCode,
    private readonly settings: Settings,
    private readonly home: string,
  ) {
    super();
    manager.on('opened', (location) => this.#handleOpened(location));
    manager.on('located', (location) => this.#noteCurrent(location));
    manager.on('edited', () => this.#workspace?.checker.postpone());
    code.on('trusted', () => this.#workspace?.checker.recheckAll());
  }

  get state(): WorkspaceState | undefined {
    return this.#workspace?.describe(this.manager.location);
  }

  contains(location: string): boolean {
    return this.#workspace?.pathOf(location) !== undefined;
  }

  async open(spelling: string, { trust = false }: { trust?: boolean } = {}): Promise<void> {
    if (!(await isWorkspaceFolder(spelling))) {
      await this.manager.open(spelling);
      if (trust) await this.code.trust(true);
      return;
    }
    const workspace = new Workspace(realPathOf(spelling), this.home);
    if (trust) trustFolder(this.home, workspace.root);
    workspace.on('changed', () => (this.#batchTimer ??= setTimeout(() => this.#emitChanged(), BATCH_MS).unref()));
    await this.#replace(workspace);
    await this.manager.close();
    this.settings.remember(workspace.root);
    const opening = workspace.monitor.search().then(async () => {
      await this.#openFirst(workspace);
      this.#emitChanged();
    });
    await Promise.race([opening, sleep(SEARCH_WAIT_MS, undefined, { ref: false })]);
  }

  async openSpec(listed: string): Promise<void> {
    const workspace = this.#requireWorkspace();
    const spec = workspace.specAt(listed);
    if (!spec) throw new Error(`${listed} is no longer in ${path.basename(workspace.root)}.`);
    await this.manager.open(path.join(workspace.root, spec.path));
  }

  async createSpec(request: NewSpec): Promise<string> {
    const workspace = this.#requireWorkspace();
    const { copy } = this.manager;
    const sibling = copy?.format.id === request.format ? copy.project.sources.get(copy.project.entry) : undefined;
    const file = await createSpecFile(workspace.root, request, sibling?.good.json?.root);
    await workspace.monitor.update(file);
    this.#emitChanged();
    if (workspace.specAt(file)) return file;
    throw new Error(`${file} was created as a screen of the module around it. Open that module to edit it.`);
  }

  /** Closes the project and the workspace. */
  async close(): Promise<void> {
    await this.#replace(undefined);
    await this.manager.close();
  }

  /** Stops the background work, and leaves the project open. */
  dispose(): Promise<void> {
    return this.#replace(undefined);
  }

  /** Opens the spec that was open last or, the first time, one that is not a test's. */
  async #openFirst(workspace: Workspace): Promise<void> {
    const last = workspace.specAt(this.settings.lastSpecOf(workspace.root)) ?? [];
    const { specs } = workspace.monitor;
    const preferred = specs.filter(({ file }) => !SAMPLE_FOLDER.test(file));
    for (const spec of [...new Set([last, preferred, specs].flat())].slice(0, MAX_OPEN_ATTEMPTS)) {
      if (this.#workspace !== workspace || this.manager.copy) return;
      // Why a spec cannot be opened is among its problems.
      await this.openSpec(spec.path).catch(() => undefined);
    }
  }

  #handleOpened(location: string | undefined): void {
    const isOther = location === undefined ? this.manager.copy !== undefined : !this.contains(location);
    if (isOther) void this.#replace(undefined);
    else if (location !== undefined) this.#noteCurrent(location);
  }

  #noteCurrent(location: string): void {
    const listed = this.#workspace?.pathOf(location);
    if (this.#workspace && listed !== undefined) this.settings.setLastSpec(this.#workspace.root, listed);
    this.#emitChanged();
  }

  async #replace(workspace: Workspace | undefined): Promise<void> {
    const before = this.#workspace;
    if (before === workspace) return;
    this.#workspace = workspace;
    this.#emitChanged();
    await before?.close();
  }

  #emitChanged(): void {
    clearTimeout(this.#batchTimer);
    this.#batchTimer = undefined;
    this.emit('changed');
  }

  #requireWorkspace(): Workspace {
    if (!this.#workspace) throw new Error('No folder of specs is open.');
    return this.#workspace;
  }
}
