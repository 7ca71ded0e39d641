import path from 'node:path';
import { z } from 'zod';
import { type Preferences, preferences } from '#shared/protocol/editor';
import { readDataFile, writeDataFile } from './data-file';
import { isSameProject } from './storage/project-path';

const STORED_VERSION = 1;
const MAX_RECENT = 8;

/** Each invalid field falls back to its own default. Unknown keys from a newer Tendril are preserved. */
const storedSettings = z.looseObject({
  version: z.int().catch(STORED_VERSION),
  recent: z.array(z.string()).catch([]),
  /** The folder of the last Open or Save dialog. Opening a project clears it, since that project's folder is then newer. */
  lastFolder: z.string().optional().catch(undefined),
  /** For each recent workspace, the spec that was open last. */
  lastSpecs: z.record(z.string(), z.string()).optional().catch(undefined),
  preferences: preferences.loose().catch({ theme: 'system', layouts: {} }),
});
type Stored = z.infer<typeof storedSettings>;

/** The host stores the settings, because the editor's origin, and so its browser storage, changes with its port. */
export class Settings {
  readonly #file: string;
  #stored: Stored;

  constructor(home: string) {
    this.#file = path.join(home, 'settings.json');
    this.#stored = this.#read() ?? storedSettings.parse({});
  }

  get recent(): string[] {
    return this.#stored.recent;
  }

  get lastFolder(): string | undefined {
    return this.#stored.lastFolder;
  }

  get preferences(): Preferences {
    return this.#stored.preferences;
  }

  remember(project: string): void {
    this.#update(({ recent }) => {
      const others = recent.filter((other) => !isSameProject(other, project));
      return { recent: [project, ...others].slice(0, MAX_RECENT), lastFolder: undefined };
    });
  }

  lastSpecOf(workspace: string): string | undefined {
    return this.#stored.lastSpecs?.[workspace];
  }

  setLastSpec(workspace: string, spec: string): void {
    this.#update(({ recent, lastSpecs = {} }) => {
      const kept = Object.entries(lastSpecs).filter(([folder]) => recent.includes(folder));
      return { lastSpecs: { ...Object.fromEntries(kept), [workspace]: spec } };
    });
  }

  setLastFolder(lastFolder: string): void {
    this.#update(() => ({ lastFolder }));
  }

  setPreferences(chosen: Preferences): void {
    this.#update((stored) => ({ preferences: { ...stored.preferences, ...chosen } }));
  }

  #read(): Stored | undefined {
    return readDataFile(this.#file, storedSettings);
  }

  #update(change: (stored: Stored) => Partial<Stored>): void {
    // Another Tendril may have written since.
    const current = this.#read() ?? this.#stored;
    this.#stored = { ...current, ...change(current) };
    writeDataFile(this.#file, this.#stored);
  }
}
