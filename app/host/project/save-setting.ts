import path from 'node:path';
import { applyEdits } from '#shared/document/json-edit';
import { parseJson } from '#shared/document/parse-json';
import { NO_SETTINGS, parseSettings, type ProjectSettings } from '#shared/package/project-settings';
import { settingsPathOf } from './settings-lookup';
import { folderOf, readSideTexts } from './side-files';
import { replaceFiles } from '../storage/replace-files';

/** Writes one key into the settings of a project or a folder, and keeps the rest of that file. */
export async function saveSetting<Key extends keyof ProjectSettings>(
  owner: string,
  key: Key,
  value: ProjectSettings[Key],
): Promise<void> {
  const text = readSideTexts(owner)['settings.json'] ?? NO_SETTINGS;
  const { problem } = parseSettings(text);
  if (problem !== undefined) throw new Error(`Fix ${settingsPathOf(owner)} first. ${problem}`);
  const source = JSON.stringify(value, undefined, 2);
  const { document } = applyEdits(parseJson(text), [{ op: 'set', path: [key], source }]);
  const file = path.relative(folderOf(owner), settingsPathOf(owner));
  await replaceFiles(folderOf(owner), new Map([[file, Buffer.from(document.text)]]));
}
