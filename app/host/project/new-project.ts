import path from 'node:path';
import { BLANK } from '#shared/package/blank';
import { encodeText, PLAIN_UTF8 } from '#shared/package/encoding';
import { PACKAGE_ENTRY } from '#shared/package/project';
import type { SideTexts } from '#shared/package/side-files';
import { type StarterFolder, STARTERS } from '#shared/package/starters';
import { EXAMPLES } from '../locations';
import { readProject } from '../storage/read-project';
import { readSideTexts } from './side-files';
import type { StoredProject } from '../storage/stored-project';

interface NewProject {
  readonly name: string;
  readonly stored: StoredProject;
  readonly sideTexts?: SideTexts;
}

/** A blank project or a copy of a starter, which is saved as one file. */
export async function newProject(from: 'blank' | StarterFolder): Promise<NewProject> {
  const starter = STARTERS.find(({ folder }) => folder === from);
  if (!starter) {
    const files = new Map([[PACKAGE_ENTRY, encodeText(BLANK, PLAIN_UTF8)]]);
    return { name: 'Untitled', stored: { form: 'json', entry: PACKAGE_ENTRY, files } };
  }
  const folder = path.join(EXAMPLES, from);
  const stored = await readProject(folder);
  const form = stored.files.size === 1 ? 'json' : 'zip';
  return { name: starter.title, stored: { ...stored, form }, sideTexts: readSideTexts(folder) };
}
