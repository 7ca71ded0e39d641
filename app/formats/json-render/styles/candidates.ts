import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { glob } from 'tinyglobby';
import { classCandidates } from '#shared/formats/json-render/styles/class-candidates';

const MAX_FILES = 5000;
const MAX_FILE_BYTES = 1024 * 1024;
const NOT_SOURCE = /\.(css|map|lock|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|pdf|zip|wasm|node)$/i;

/** The possible classes in the files that `@source` or `content` names. A pattern that starts with `!` excludes. */
export async function candidatesInFiles(patterns: readonly string[], cwd: string): Promise<string[]> {
  const skipped = patterns.filter((pattern) => pattern.startsWith('!'));
  const found = new Set<string>();
  for (const pattern of patterns.filter((it) => !it.startsWith('!'))) {
    const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**'];
    const files = await glob([pattern, ...skipped], { cwd, ignore });
    for (const name of files.filter((it) => !NOT_SOURCE.test(it)).slice(0, MAX_FILES)) {
      const file = path.resolve(cwd, name);
      if ((await stat(file)).size > MAX_FILE_BYTES) continue;
      for (const word of classCandidates(await readFile(file, 'utf8'))) found.add(word);
    }
  }
  return [...found];
}
