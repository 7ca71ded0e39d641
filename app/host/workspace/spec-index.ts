import { type Stats, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { formatById } from '#shared/formats/registry';
import { ENTRY_NAMES } from '#shared/package/project';
import { isCandidate, type Spec, specsInFile } from './identify-specs';
import { type FileTree, walkFiles } from './list-files';

interface IndexedFile {
  /** The size and the time of the last change. */
  readonly stamp: string;
  readonly specs: readonly Spec[];
}

const SLICE_MS = 4;
const compareNames = new Intl.Collator('en', { numeric: true }).compare;

/** Whether this is a folder that is not a module, and so is opened as a workspace. */
export async function isWorkspaceFolder(location: string): Promise<boolean> {
  const names = await readdir(location).catch(() => undefined);
  return names !== undefined && !names.some((name) => ENTRY_NAMES.includes(name));
}

export async function findSpecs(root: string): Promise<{ specs: Spec[]; isTruncated: boolean }> {
  const index = new SpecIndex(root);
  await index.examine(await index.walk());
  return { specs: index.specs, isTruncated: index.tree.isTruncated };
}

/** The specs under a folder. It remembers what each file held, so that an update reads only the files that changed. */
export class SpecIndex {
  tree: FileTree = { files: [], folders: [], isTruncated: false };
  readonly #files = new Map<string, IndexedFile>();

  constructor(
    private readonly root: string,
    private readonly signal?: AbortSignal,
  ) {}

  /** Sorted by folder, and then by name. Specs of one script keep their order in it. */
  get specs(): Spec[] {
    const found = [...this.#files.values()].flatMap(({ specs }) => specs);
    const modules = found.filter(({ kind }) => kind === 'folder');
    const isPartOf = (module: Spec, spec: Spec): boolean => {
      if (spec === module || spec.kind === 'script' || !spec.file.startsWith(`${module.path}/`)) return false;
      if (spec.path === module.path) return entryRank(module) < entryRank(spec);
      // A zip at the top of a module is its export.
      const isExport = spec.kind === 'zip' && path.posix.dirname(spec.file) === module.path;
      return isExport || (formatById(module.format).hasScreens === true && spec.file.endsWith('.json'));
    };
    return found.filter((spec) => !modules.some((module) => isPartOf(module, spec))).sort(compareSpecs);
  }

  has(file: string): boolean {
    return this.#files.has(file);
  }

  /** Returns false if the file was not known. */
  forget(file: string): boolean {
    return this.#files.delete(file);
  }

  /** Lists the folder again, and forgets the files that are gone. Returns the files that have not been examined. */
  async walk(): Promise<string[]> {
    this.tree = await walkFiles(this.root, { accepts: isCandidate, signal: this.signal });
    const present = new Set(this.tree.files);
    for (const file of this.#files.keys()) if (!present.has(file)) this.#files.delete(file);
    return this.tree.files.filter((file) => !this.#files.has(file));
  }

  /** Reads those of the files that are new or changed, and returns them. */
  async examine(files: readonly string[], onFound?: () => void): Promise<string[]> {
    const changed: string[] = [];
    let deadline = 0;
    for (const file of files) {
      if (performance.now() > deadline) {
        await setImmediate(undefined, { signal: this.signal });
        deadline = performance.now() + SLICE_MS;
      }
      const stats = statsOf(path.join(this.root, file));
      const stamp = `${stats?.size} ${stats?.ctimeMs} ${stats?.mtimeMs}`;
      if (this.#files.get(file)?.stamp === stamp) continue;
      const specs = stats?.isFile() ? await specsInFile(this.root, file, stats) : [];
      this.#files.set(file, { stamp, specs });
      changed.push(file);
      if (specs.length > 0) onFound?.();
    }
    return changed;
  }
}

function statsOf(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    return undefined;
  }
}

function entryRank({ file }: Spec): number {
  return ENTRY_NAMES.indexOf(path.posix.basename(file));
}

function compareSpecs(first: Spec, second: Spec): number {
  const [one, other] = [placeOf(first), placeOf(second)];
  return compareNames(one.dir, other.dir) || compareNames(one.base, other.base);
}

function placeOf({ kind, file, path: listed }: Spec): path.ParsedPath {
  return path.posix.parse(kind === 'folder' ? listed : file);
}
