import { on } from 'node:events';
import { promisify } from 'node:util';
import { type Entry, open, type Options, type ZipFile } from 'yauzl';
import { ENTRY_NAMES } from '#shared/package/project';

/** Whether a zip has an entry file at its top, or in a wrapping folder. Only the zip's directory is read. */
export async function holdsEntry(file: string): Promise<boolean> {
  const zip = await promisify<string, Options, ZipFile>(open)(file, { decodeStrings: false });
  let isFound = false;
  for await (const [entry] of on(zip, 'entry', { close: ['end'] })) {
    const parts = (entry as Entry).fileNameRaw.toString().replace(/^\.\//, '').split(/[/\\]/);
    isFound ||= parts.length <= 2 && ENTRY_NAMES.includes(parts.at(-1) ?? '');
  }
  return isFound;
}
