import { EventEmitter } from 'node:events';
import path from 'node:path';
import { z } from 'zod';
import { parseMocks } from '#shared/package/mocks';
import type { Access } from '#shared/protocol/editor';
import type { Resources } from '#shared/protocol/resources';
import { readDataFile, writeDataFile } from '../data-file';
import { mocksFileOf, readMocksText } from './mocks-file';
import { hashOf } from './stored-project';
import type { Workspace } from './workspace';
import { writeWhole } from './write-project';

const MAX_WANTED_HOSTS = 50;

const kept = z.looseObject({
  version: z.int().catch(1),
  allowedHosts: z.array(z.string()).catch([]),
  storage: z.array(z.tuple([z.string(), z.string()])).catch([]),
});

/**
 * What the open project may reach, what it has stored, and its mocks. The first two are kept in Tendril's own folder:
 * a downloaded project must not be able to allow itself a host, and stored secrets must not end up in git.
 */
export class ProjectAccess extends EventEmitter<{ changed: []; resources: [] }> {
  #location: string | undefined;
  #kept = kept.parse({});
  #wanted = new Set<string>();
  #mocksText: string | undefined;
  #mocks: ReturnType<typeof parseMocks> = { mocks: [] };

  constructor(
    workspace: Workspace,
    private readonly home: string,
  ) {
    super();
    workspace.on('opened', (location) => this.#open(location));
    workspace.on('located', (location) => this.#moveTo(location));
    workspace.on('touched', () => {
      const text = this.#location && readMocksText(this.#location);
      if (text !== this.#mocksText) this.#useMocks(text);
    });
  }

  get resources(): Resources {
    return { allowedHosts: this.#kept.allowedHosts, mocks: this.#mocks.mocks };
  }

  get summary(): Access {
    return {
      resources: this.resources,
      wantedHosts: [...this.#wanted].filter((host) => !this.#kept.allowedHosts.includes(host)),
      storedItems: this.#kept.storage.length,
      mocksText: this.#mocksText,
      mocksProblem: this.#mocks.problem,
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
    this.emit('resources');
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

  async setMocks(text: string): Promise<void> {
    if (this.#location !== undefined) await writeWhole(mocksFileOf(this.#location), Buffer.from(text));
    this.#useMocks(text);
  }

  #open(location: string | undefined): void {
    this.#location = location;
    this.#kept = (location === undefined ? undefined : readDataFile(this.#fileFor(location), kept)) ?? kept.parse({});
    this.#wanted = new Set();
    this.#useMocks(location && readMocksText(location));
  }

  /** Save As takes everything along, but leaves mocks that are in the new place already. */
  #moveTo(location: string): void {
    this.#location = location;
    this.#keep({});
    const there = readMocksText(location);
    if (there !== undefined) this.#useMocks(there);
    else if (this.#mocksText !== undefined)
      this.setMocks(this.#mocksText).catch((error: Error) => console.error(error.message));
  }

  #useMocks(text: string | undefined): void {
    this.#mocksText = text;
    this.#mocks = text === undefined ? { mocks: [] } : parseMocks(text);
    this.emit('resources');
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
