import path from 'node:path';
import { applyEdits } from '#shared/document/json-edit';
import { parseJson } from '#shared/document/parse-json';
import { NO_SETTINGS, parseSettings } from '#shared/package/project-settings';
import type { CodeSources } from '#shared/protocol/setup';
import { settingsPathOf } from '../project/settings-lookup';
import { folderOf, readSideTexts } from '../project/side-files';
import { replaceFiles } from '../storage/replace-files';

/** Writes `code` into the settings of a project or a folder, and keeps the rest of that file. */
export async function saveCodeSources(owner: string, sources: CodeSources): Promise<void> {
  const text = readSideTexts(owner)['settings.json'] ?? NO_SETTINGS;
  const { problem } = parseSettings(text);
  if (problem !== undefined) throw new Error(`Fix ${settingsPathOf(owner)} first. ${problem}`);
  const source = JSON.stringify(sources, undefined, 2);
  const { document } = applyEdits(parseJson(text), [{ op: 'set', path: ['code'], source }]);
  const file = path.relative(folderOf(owner), settingsPathOf(owner));
  await replaceFiles(folderOf(owner), new Map([[file, Buffer.from(document.text)]]));
}
