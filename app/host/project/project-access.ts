import { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { parseMocks, starterMocks } from '#shared/package/mocks';
import type { ProjectSettings } from '#shared/package/project-settings';
import type { SideFileName, SideTexts } from '#shared/package/side-files';
import type { Access } from '#shared/protocol/editor';
import { NO_RESOURCES, type Resources } from '#shared/protocol/resources';
import { ProjectFlows } from './project-flows';
import { writeProjectData, type ProjectData, readProjectData } from './project-data';
import { effectiveSettings } from './settings-lookup';
import { watchInheritedSettings } from './watch-settings';
import { folderOf, SideFiles } from './side-files';
import type { ProjectManager } from './project-manager';

const MAX_WANTED_HOSTS = 50;
const MAX_STORED_CHARACTERS = 32 * 1024 * 1024;

/** What the open project may reach and run, what it has stored, and the files beside it. */
export class ProjectAccess extends EventEmitter<{ changed: []; resources: [] }> {
  readonly side = new SideFiles();
  readonly flows: ProjectFlows;
  /** The same object until it changes. */
  resources: Resources = NO_RESOURCES;
  location: string | undefined;
  /** The view and the surface, from the project's own settings and those that it inherits. */
  settings: ProjectSettings = {};
  #stopWatchingSettings: (() => void) | undefined;
  #data: ProjectData;
  #wantedHosts = new Set<string>();
  #mocksProblem: string | undefined;

  constructor(
    manager: ProjectManager,
    private readonly home: string,
  ) {
    super();
    this.#data = readProjectData(home, undefined);
    manager.on('opened', (location, sideTexts, spelling) => this.#open(location, sideTexts, spelling));
    manager.on('located', (location) => this.#moveTo(location));
    this.flows = new ProjectFlows(manager, this.side).on('changed', () => this.emit('changed'));
    manager.on('touched', () => this.side.reread());
    this.side.on('changed', () => this.#updateResources());
  }

  get isTrusted(): boolean {
    return this.#data.isTrusted;
  }

  get summary(): Omit<Access, 'code'> {
    return {
      resources: this.resources,
      wantedHosts: [...this.#wantedHosts].filter((host) => !this.#data.allowedHosts.includes(host)),
      storedItems: this.#data.storage.length,
      sideTexts: { ...this.side.texts, ...(this.flows.text !== undefined && { 'flows.json': this.flows.text }) },
      settings: this.settings,
      mocksProblem: this.#mocksProblem,
    };
  }

  /** Whether the module may reach the host. A refusal is remembered, so that the editor can offer to allow it. */
  isHostAllowed(host: string): boolean {
    if (this.#data.allowedHosts.includes(host)) return true;
    if (!this.#wantedHosts.has(host) && this.#wantedHosts.size < MAX_WANTED_HOSTS) {
      this.#wantedHosts.add(host);
      this.emit('changed');
    }
    return false;
  }

  allow(hosts: readonly string[], on: boolean): void {
    const others = this.#data.allowedHosts.filter((host) => !hosts.includes(host));
    this.#updateData({ allowedHosts: on ? [...others, ...hosts] : others });
    this.#updateResources();
  }

  trust(isTrusted: boolean): void {
    this.#updateData({ isTrusted });
  }

  read(key: string): string | null {
    return new Map(this.#data.storage).get(key) ?? null;
  }

  write(key: string, json: string | null): void {
    const others = this.#data.storage.filter(([stored]) => stored !== key);
    const size = others.reduce((sum, item) => sum + item[0].length + item[1].length, key.length + (json?.length ?? 0));
    if (json !== null && size > MAX_STORED_CHARACTERS)
      throw new Error('The project’s previews have stored all that they may.');
    this.#updateData({ storage: json === null ? others : [...others, [key, json]] });
  }

  writeSideFile(name: SideFileName, text: string): Promise<void> {
    return name === 'flows.json' ? this.flows.write(text) : this.side.write(name, text);
  }

  rereadSettings(): void {
    this.side.reread();
    this.#updateResources();
  }

  resetStorage(): void {
    this.#updateData({ storage: [] });
  }

  #open(location: string | undefined, sideTexts: SideTexts, spelling: string | undefined): void {
    this.#setLocation(location);
    this.#data = readProjectData(this.home, location, spelling);
    this.#wantedHosts = new Set();
    this.side.open(location, sideTexts);
    this.flows.reset();
    this.#updateResources();
  }

  #moveTo(location: string): void {
    // Trust applies to the code in one folder, and another folder may have other code.
    const isTrusted =
      this.#data.isTrusted && this.location !== undefined && folderOf(this.location) === folderOf(location);
    this.#setLocation(location);
    this.#updateData({ isTrusted });
    this.side.moveTo(location).catch((error: Error) => console.error(error.message));
  }

  #setLocation(location: string | undefined): void {
    this.location = location;
    this.#stopWatchingSettings?.();
    this.#stopWatchingSettings =
      location === undefined ? undefined : watchInheritedSettings(location, () => this.#updateResources());
  }

  #updateResources(): void {
    this.settings = effectiveSettings(this.location, this.side.texts['settings.json']);
    const { mocks, problem } = parseMocks(this.side.texts['mocks.json'] ?? starterMocks([]));
    const resources = { allowedHosts: this.#data.allowedHosts, mocks, sampleData: this.side.texts['data.json'] };
    this.#mocksProblem = problem;
    if (!isDeepStrictEqual(resources, this.resources)) {
      this.resources = resources;
      this.emit('resources');
    }
    this.emit('changed');
  }

  #updateData(change: Partial<ProjectData>): void {
    this.#data = { ...this.#data, ...change };
    if (this.location !== undefined) writeProjectData(this.home, this.location, this.#data);
    this.emit('changed');
  }
}
