import { EventEmitter } from 'node:events';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { parseMocks, starterMocks } from '#shared/package/mocks';
import type { Access } from '#shared/protocol/editor';
import { NO_RESOURCES, type Resources } from '#shared/protocol/resources';
import { readDataFile, writeDataFile } from '../data-file';
import { SideFiles } from './side-files';
import { hashOf } from './stored-project';
import type { Workspace } from './workspace';

const MAX_WANTED_HOSTS = 50;

const kept = z.looseObject({
  version: z.int().catch(1),
  allowedHosts: z.array(z.string()).catch([]),
  storage: z.array(z.tuple([z.string(), z.string()])).catch([]),
});

/**
 * What the open project may reach, what it has stored, and the files beside it. The first two are kept in Tendril's own folder:
 * a downloaded project must not be able to allow itself a host, and stored secrets must not end up in git.
 */
export class ProjectAccess extends EventEmitter<{ changed: []; resources: [] }> {
  readonly side = new SideFiles();
  /** The same object until it changes. */
  resources: Resources = NO_RESOURCES;
  #location: string | undefined;
  #kept = kept.parse({});
  #wanted = new Set<string>();
  #mocksProblem: string | undefined;

  constructor(
    workspace: Workspace,
    private readonly home: string,
  ) {
    super();
    workspace.on('opened', (location) => this.#open(location));
    workspace.on('located', (location) => this.#moveTo(location));
    workspace.on('touched', () => this.side.reread());
    this.side.on('changed', () => this.#renewResources());
  }

  get summary(): Access {
    return {
      resources: this.resources,
      wantedHosts: [...this.#wanted].filter((host) => !this.#kept.allowedHosts.includes(host)),
      storedItems: this.#kept.storage.length,
      sideTexts: this.side.texts,
      mocksProblem: this.#mocksProblem,
    };
  }

  /** Whether the module may reach the host. A refusal is remembered, so that the editor can offer to allow it. */
  admits(host: string): boolean {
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

  read(key: string): string | null {
    return new Map(this.#kept.storage).get(key) ?? null;
  }

  write(key: string, json: string | null): void {
    const others = this.#kept.storage.filter(([stored]) => stored !== key);
    this.#keep({ storage: json === null ? others : [...others, [key, json]] });
  }

  resetStorage(): void {
    this.#keep({ storage: [] });
  }

  #open(location: string | undefined): void {
    this.#location = location;
    this.#kept = (location === undefined ? undefined : readDataFile(this.#fileFor(location), kept)) ?? kept.parse({});
    this.#wanted = new Set();
    this.side.open(location);
    this.#renewResources();
  }

  #moveTo(location: string): void {
    this.#location = location;
    this.#keep({});
    this.side.moveTo(location).catch((error: Error) => console.error(error.message));
  }

  #renewResources(): void {
    const { mocks, problem } = parseMocks(this.side.texts['mocks.json'] ?? starterMocks([]));
    const resources = { allowedHosts: this.#kept.allowedHosts, mocks };
    this.#mocksProblem = problem;
    if (!isDeepStrictEqual(resources, this.resources)) {
      this.resources = resources;
      this.emit('resources');
    }
    this.emit('changed');
  }

  #keep(change: Partial<z.infer<typeof kept>>): void {
    this.#kept = { ...this.#kept, ...change };
    const project = this.#location;
    if (project !== undefined) writeDataFile(this.#fileFor(project), { ...this.#kept, project });
    this.emit('changed');
  }

  #fileFor(location: string): string {
    return path.join(this.home, 'projects', `${hashOf(Buffer.from(location))}.json`);
  }
}
