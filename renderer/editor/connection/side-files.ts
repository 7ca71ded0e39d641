import { applyEdits, type JsonEdit } from '#shared/document/json-edit';
import { parseJson } from '#shared/document/parse-json';
import { parseMocks, starterMocks } from '#shared/package/mocks';
import { NO_SETTINGS, parseSettings } from '#shared/package/project-settings';
import type { SideFileName } from '#shared/package/side-files';
import { NO_SNAPSHOTS, parseSnapshots } from '#shared/package/snapshots';
import type { Workbench } from '../workbench';

const KINDS = {
  'mocks.json': { blank: starterMocks([]), parse: parseMocks },
  'snapshots.json': { blank: NO_SNAPSHOTS, parse: parseSnapshots },
  'settings.json': { blank: NO_SETTINGS, parse: parseSettings },
};

/** Changes no more of the file than it must, and nothing of one that has a mistake in it. */
export async function editSideFile(
  workbench: Workbench,
  name: SideFileName,
  edits: readonly JsonEdit[],
): Promise<void> {
  const { blank, parse } = KINDS[name];
  const text = workbench.state.getState().access.sideTexts[name] ?? blank;
  const { problem } = parse(text);
  if (problem !== undefined) throw new Error(`Mend ${name} first. ${problem}`);
  await workbench.host.call('setSideFile', { name, text: applyEdits(parseJson(text), edits).document.text });
}
