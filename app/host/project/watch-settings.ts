import { unwatchFile, watchFile } from 'node:fs';
import { settingsFoldersAbove, settingsPathOf } from './settings-lookup';

const POLL_MS = 500;

/** Watches the settings that a project inherits. They are polled, since most do not exist. Returns a function that stops. */
export function watchInheritedSettings(location: string, onChange: () => void): () => void {
  const files = settingsFoldersAbove(location).map(settingsPathOf);
  for (const file of files) watchFile(file, { interval: POLL_MS, persistent: false }, onChange);
  return () => files.forEach((file) => unwatchFile(file, onChange));
}
