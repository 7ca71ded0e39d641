import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { onTestFinished } from 'vitest';
import { Workspace } from '../host/project/workspace';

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

/** Edits a workspace as an editor would. */
export function replaceIn(workspace, from, to, file = workspace.copy.project.entry) {
  const { text } = workspace.copy.project.sources.get(file);
  workspace.edit(workspace.copy.editTowards(file, text.replace(from, to)));
}

export const unzipped = (bytes) => new Map(Object.entries(unzipSync(new Uint8Array(bytes))));

export async function openWorkspace(location?) {
  const workspace = new Workspace();
  onTestFinished(() => workspace.close());
  if (location) await workspace.open(location);
  return workspace;
}
