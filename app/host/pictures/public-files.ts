import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { MEDIA_OR_FONT_NAME } from '#shared/protocol/pictures';
import type { CodeSources } from '#shared/protocol/setup';
import type { LoadedFormat } from '../project/project-format';

const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** The nearest folder with a package.json, from `location` upwards, within its repository. */
function appRootOf(location: string): string | undefined {
  if (existsSync(path.join(location, 'package.json'))) return location;
  const parent = path.dirname(location);
  return parent === location || existsSync(path.join(location, '.git')) ? undefined : appRootOf(parent);
}

const isHidden = (name: string): boolean => name.split(/[/\\]/).some((part) => part.startsWith('.'));

function readInside(root: string, name: string): Uint8Array | undefined {
  try {
    // `public` itself is not resolved, so that it cannot be a link to elsewhere.
    const folder = path.join(realpathSync(root), 'public');
    const file = realpathSync(path.join(folder, name));
    const real = path.relative(folder, file);
    if (path.isAbsolute(real) || isHidden(real) || !MEDIA_OR_FONT_NAME.test(real)) return undefined;
    const stats = statSync(file);
    return stats.isFile() && stats.size <= MAX_FILE_BYTES ? readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

/** The files that the settings name. Their app may be another than the spec's. */
export function codeLocations(folder: string, sources: CodeSources): string[] {
  return Object.values(sources)
    .flat()
    .map((source) => path.resolve(folder, source.replace(/#.*/, '')));
}

/** Reads a picture, sound, video or font from the `public` folder of the spec's app, or else of its code's. */
export function readPublicFile(
  location: string | undefined,
  { format, customCode }: Pick<LoadedFormat, 'format' | 'customCode'>,
  name: string,
): Uint8Array | undefined {
  if (location === undefined || !format.references.reachesBeside) return undefined;
  if (isHidden(name) || !MEDIA_OR_FONT_NAME.test(name)) return undefined;
  for (const inside of [path.resolve(location), ...(customCode?.locations ?? [])]) {
    const root = appRootOf(inside);
    const bytes = root === undefined ? undefined : readInside(root, name);
    if (bytes) return bytes;
  }
  return undefined;
}
