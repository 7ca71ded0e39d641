import path from 'node:path';
import { watch } from 'chokidar';
import { isIgnoredName } from '#shared/package/package-paths';
import { describeError } from '../system-error';

/** Long enough for a checkout's burst of writes to arrive as one, and for chokidar's own throttle to pass. */
const SETTLE_MS = 80;

/**
 * Calls `onChange` after anything at `location` changes. Dot files are ignored, except those in the folder `extra`.
 * Resolves, once watching has started, to a function that stops it.
 */
export async function watchProject(
  location: string,
  extra: string,
  onChange: () => void,
): Promise<() => Promise<void>> {
  // The folder above is watched, because a watch on the project itself would end when it is replaced by a rename.
  const parent = path.dirname(location);
  const isOutside = (file: string): boolean => {
    const isExtra = [path.relative(file, extra), path.relative(extra, file)].some((way) => !way.startsWith('..'));
    return !isExtra && path.relative(location, file).split(path.sep).some(isIgnoredName);
  };
  const watcher = watch(parent, { ignoreInitial: true, ignored: isOutside });

  let timer: NodeJS.Timeout | undefined;
  watcher.on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLE_MS);
  });
  watcher.on('error', (error) => console.error(`Changes to ${location} may not be detected: ${describeError(error)}.`));
  await new Promise<void>((resolve) => watcher.once('ready', resolve));

  return async () => {
    clearTimeout(timer);
    await watcher.close();
  };
}
