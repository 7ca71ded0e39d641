import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { describeError } from '../host/system-error';

const versions = z.record(z.string(), z.unknown()).optional();
const manifest = z.object({
  dependencies: versions,
  devDependencies: versions,
  peerDependencies: versions,
  scripts: z.record(z.string(), z.string()).optional().catch(undefined),
});
type Manifest = z.infer<typeof manifest>;

/** The message names the file and its fault. */
export class ManifestError extends Error {}

/** The folder of a team's app. Paths start from it. Configuration is read as text, and never run. */
export class AppFolder {
  readonly #manifest: Manifest;

  /** Throws a `ManifestError`. */
  constructor(readonly root: string) {
    this.#manifest = this.has('package.json') ? readManifest(path.join(root, 'package.json')) : {};
  }

  get isTypeScript(): boolean {
    return this.has('tsconfig.json');
  }

  dependsOn(name: string): boolean {
    const { dependencies, devDependencies, peerDependencies } = this.#manifest;
    return name in { ...dependencies, ...devDependencies, ...peerDependencies };
  }

  has(file: string): boolean {
    return existsSync(path.join(this.root, file));
  }

  /** Empty if the file cannot be read. */
  read(file: string): string {
    try {
      return readFileSync(path.join(this.root, file), 'utf8');
    } catch {
      return '';
    }
  }

  /** Sorted, and empty if the folder cannot be read. */
  list(folder = '.'): string[] {
    try {
      return readdirSync(path.join(this.root, folder)).sort();
    } catch {
      return [];
    }
  }

  /** The text of a file such as vite.config.ts, without the lines that are comments. */
  configOf(tool: string): string {
    const file = this.list().find((name) => new RegExp(`^${tool}\\.config\\.[cm]?[jt]s$`).test(name));
    return file ? this.read(file).replace(/^\s*\/\/.*$/gm, '') : '';
  }

  /** The port that the script for development names, if any. */
  devPort(): string | undefined {
    const { dev, start = '' } = this.#manifest.scripts ?? {};
    return /(?:--port[ =]|\s-p ?|\bPORT=)(\d+)/.exec(dev ?? start)?.[1];
  }
}

function readManifest(file: string): Manifest {
  let value: unknown;
  try {
    value = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new ManifestError(`Cannot read ${file}: ${describeError(error)}.`);
  }
  const { data, error } = manifest.safeParse(value);
  if (data) return data;
  throw new ManifestError(`Cannot read ${file}: ${error.issues[0]?.path.join('.') || 'it'} is not an object.`);
}
