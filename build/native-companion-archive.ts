import { readFileSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import type { Plugin } from 'vite';
import { filesAt, NATIVE_COMPANION_FILES, ROOT } from './steps.js';

const APP = 'apps/native-companion';

/** The Expo app ships as one zip, since packagers leave out lock files and other files by their names. */
export function nativeCompanionArchive(): Plugin {
  return {
    name: 'native-companion-archive',
    generateBundle() {
      const files = NATIVE_COMPANION_FILES.flatMap((name) => filesAt(`${APP}/${name}`)).map((file) => [
        path.relative(APP, file).replaceAll(path.sep, '/'),
        readFileSync(path.join(ROOT, file)),
      ]);
      this.emitFile({ type: 'asset', fileName: 'native-companion.zip', source: zipSync(Object.fromEntries(files)) });
    },
  };
}
