import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';

const ELECTRON_PACKAGE = path.resolve(import.meta.dirname, '..', 'node_modules', 'electron');

/** Records the version and checksums of the locked Electron, so that the build can download it without its package. */
export function electronRelease(): Plugin {
  const read = (name: string): Record<string, string> =>
    JSON.parse(readFileSync(path.join(ELECTRON_PACKAGE, name), 'utf8'));
  return {
    name: 'electron-release',
    generateBundle() {
      const { version } = read('package.json');
      const checksums = Object.entries(read('checksums.json')).filter(([name]) => name.startsWith('electron-v'));
      const source = JSON.stringify({ version, checksums: Object.fromEntries(checksums) });
      this.emitFile({ type: 'asset', fileName: 'electron-release.json', source });
    },
  };
}
