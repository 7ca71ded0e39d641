import { mistakesIn } from './json-mistakes';
import type { Dialect } from './json-tree';
import type { Mistake } from './mistakes';

export type DialectName = 'yaml' | 'jsonl' | 'script';

const LOADERS: Record<DialectName, (path: string) => Promise<Dialect>> = {
  yaml: async () => (await import('./yaml/yaml-dialect')).yamlDialect,
  jsonl: async () => (await import('./stream/stream-dialect')).streamDialect,
  script: async (path) => (await import('./script/script-dialect')).createScriptDialect(path),
};

/** By extension, since a script's syntax depends on it. */
const loaded = new Map<string, Dialect>();

export const SCRIPT_EXTENSIONS: readonly string[] = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs'];

export function isScriptPath(path: string): boolean {
  return SCRIPT_EXTENSIONS.includes(extensionOf(path));
}

export function extensionOf(path: string): string {
  return /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}

export function dialectNameOf(path: string): DialectName | undefined {
  if (isScriptPath(path)) return 'script';
  if (/\.ya?ml$/i.test(path)) return 'yaml';
  return /\.(jsonl|ndjson)$/i.test(path) ? 'jsonl' : undefined;
}

/** Call before such a file is parsed. Devices never do: they are sent every file as JSON. */
export async function loadDialect(path: string): Promise<void> {
  const name = dialectNameOf(path);
  if (name && !dialectOf(path)) loaded.set(extensionOf(path), await LOADERS[name](path));
}

/** The known syntax mistakes in a file, by the dialect that its extension selects. */
export function mistakesInFile(path: string, text: string): Mistake[] {
  return dialectOf(path)?.mistakesIn(text) ?? mistakesIn(text);
}

export function dialectOf(path: string): Dialect | undefined {
  return loaded.get(extensionOf(path));
}
