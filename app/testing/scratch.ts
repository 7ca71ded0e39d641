import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { onTestFinished } from 'vitest';
import { ProjectManager } from '../host/project/project-manager';

export const MODULE = '{ "id": "root", "type": "module", "state": { "n": 1.0 } }\n';

/** Creates a temporary folder with these files, and removes it when the test ends. */
export function scratch(files = {}) {
  // Only the native call expands Windows' short names, such as RUNNER~1.
  const root = realpathSync.native(mkdtempSync(path.join(tmpdir(), 'tendril-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
  const at = (name) => path.join(root, name);
  const write = (name, content) => {
    mkdirSync(path.dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { root, at, write, read: (name) => readFileSync(at(name), 'utf8'), bytes: (name) => readFileSync(at(name)) };
}

/** Edits the open project as an editor would. */
export function replaceIn(manager, from, to, file = manager.copy.project.entry) {
  const { text } = manager.copy.project.sources.get(file);
  manager.edit(manager.copy.editTowards(file, text.replace(from, to)));
}

export const unzipped = (bytes) => new Map(Object.entries(unzipSync(new Uint8Array(bytes))));

export async function openProject(location?) {
  const manager = new ProjectManager();
  onTestFinished(() => manager.close());
  if (location) await manager.open(location);
  return manager;
}
