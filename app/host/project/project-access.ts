import { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { parseMocks, starterMocks } from '#shared/package/mocks';
import type { SideTexts } from '#shared/package/side-files';
import type { Access } from '#shared/protocol/editor';
import { NO_RESOURCES, type Resources } from '#shared/protocol/resources';
import { followRenamesIn } from './flow-renames';
import { writeProjectData, type ProjectData, readProjectData } from './project-data';
import { folderOf, SideFiles } from './side-files';
import type { Workspace } from './workspace';

const MAX_WANTED_HOSTS = 50;
const MAX_STORED_CHARACTERS = 32 * 1024 * 1024;

/** What the open project may reach and run, what it has stored, and the files beside it. */
export class ProjectAccess extends EventEmitter<{ changed: []; resources: [] }> {
  readonly side = new SideFiles();
  /** The same object until it changes. */
  resources: Resources = NO_RESOURCES;
  location: string | undefined;
  #kept: ProjectData;
  #wanted = new Set<string>();
  #mocksProblem: string | undefined;

  constructor(
    workspace: Workspace,
    private readonly home: string,
  ) {
    super();
    this.#kept = readProjectData(home, undefined);
    workspace.on('opened', (location, sideTexts, spelling) => this.#open(location, sideTexts, spelling));
    workspace.on('located', (location) => this.#moveTo(location));
    followRenamesIn(workspace, this.side);
    workspace.on('touched', () => this.side.reread());
    this.side.on('changed', () => this.#renewResources());
  }

  get isTrusted(): boolean {
    return this.#kept.isTrusted;
  }

  get summary(): Omit<Access, 'code'> {
    return {
      resources: this.resources,
      wantedHosts: [...this.#wanted].filter((host) => !this.#kept.allowedHosts.includes(host)),
      storedItems: this.#kept.storage.length,
      sideTexts: this.side.texts,
      mocksProblem: this.#mocksProblem,
    };
  }

  /** Whether the module may reach the host. A refusal is remembered, so that the editor can offer to allow it. */
  isHostAllowed(host: string): boolean {
    if (this.#kept.allowedHosts.includes(host)) return true;
    if (!this.#wanted.has(host) && this.#wanted.size < MAX_WANTED_HOSTS) {
      this.#wanted.add(host);
      this.emit('changed');
    }
    return false;
  }

  allow(hosts: readonly string[], on: boolean): void {
    const others = this.#kept.allowedHosts.filter((host) => !hosts.includes(host));
    this.#keep({ allowedHosts: on ? [...others, ...hosts] : others });
    this.#renewResources();
  }

  trust(isTrusted: boolean): void {
    this.#keep({ isTrusted });
  }

  read(key: string): string | null {
    return new Map(this.#kept.storage).get(key) ?? null;
  }

  write(key: string, json: string | null): void {
    const others = this.#kept.storage.filter(([stored]) => stored !== key);
    const size = others.reduce((sum, item) => sum + item[0].length + item[1].length, key.length + (json?.length ?? 0));
    if (json !== null && size > MAX_STORED_CHARACTERS)
      throw new Error('The project’s previews have stored all that they may.');
    this.#keep({ storage: json === null ? others : [...others, [key, json]] });
  }

  resetStorage(): void {
    this.#keep({ storage: [] });
  }

  #open(location: string | undefined, sideTexts: SideTexts, spelling: string | undefined): void {
    this.location = location;
    this.#kept = readProjectData(this.home, location, spelling);
    this.#wanted = new Set();
    this.side.open(location, sideTexts);
    this.#renewResources();
  }

  #moveTo(location: string): void {
    // Trust is in the code that lies at one place, and the new place may have other code.
    const isTrusted =
      this.#kept.isTrusted && this.location !== undefined && folderOf(this.location) === folderOf(location);
    this.location = location;
    this.#keep({ isTrusted });
    this.side.moveTo(location).catch((error: Error) => console.error(error.message));
  }

  #renewResources(): void {
    const { mocks, problem } = parseMocks(this.side.texts['mocks.json'] ?? starterMocks([]));
    const resources = { allowedHosts: this.#kept.allowedHosts, mocks, sampleData: this.side.texts['data.json'] };
    this.#mocksProblem = problem;
    if (!isDeepStrictEqual(resources, this.resources)) {
      this.resources = resources;
      this.emit('resources');
    }
    this.emit('changed');
  }

  #keep(change: Partial<ProjectData>): void {
    this.#kept = { ...this.#kept, ...change };
    if (this.location !== undefined) writeProjectData(this.home, this.location, this.#kept);
    this.emit('changed');
  }
}
