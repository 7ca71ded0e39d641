import { mistakesIn } from './json-mistakes';
import type { Dialect } from './json-tree';
import type { Mistake } from './mistakes';

export type DialectName = 'yaml' | 'jsonl';

const LOADERS: Record<DialectName, () => Promise<Dialect>> = {
  yaml: async () => (await import('./yaml/yaml-dialect')).yamlDialect,
  jsonl: async () => (await import('./stream/stream-dialect')).streamDialect,
};

const loaded = new Map<DialectName | undefined, Dialect>();

export const SCRIPT_EXTENSIONS: readonly string[] = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs'];

export function isScriptPath(path: string): boolean {
  return SCRIPT_EXTENSIONS.includes(/\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '');
}

export function dialectNameOf(path: string): DialectName | undefined {
  if (/\.ya?ml$/i.test(path)) return 'yaml';
  return /\.(jsonl|ndjson)$/i.test(path) ? 'jsonl' : undefined;
}

/** Call before such a file is parsed. Devices never do: they are sent every file as JSON. */
export async function loadDialect(path: string): Promise<void> {
  const name = dialectNameOf(path);
  if (name) loaded.set(name, await LOADERS[name]());
}

/** The known syntax mistakes in a file, by the dialect that its extension selects. */
export function mistakesInFile(path: string, text: string): Mistake[] {
  return dialectOf(path)?.mistakesIn(text) ?? mistakesIn(text);
}

export function dialectOf(path: string): Dialect | undefined {
  return loaded.get(dialectNameOf(path));
}
