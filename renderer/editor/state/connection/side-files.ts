import { applyEdits, type JsonEdit } from '#shared/document/json-edit';
import { parseJson } from '#shared/document/parse-json';
import { createSerialQueue } from '#shared/util/serial-queue';
import { NO_FLOWS, parseFlows } from '#shared/flows/flows-file';
import { parseMocks, starterMocks } from '#shared/package/mocks';
import { NO_SETTINGS, parseSettings } from '#shared/package/project-settings';
import { NO_SAMPLE_DATA, parseSampleData } from '#shared/package/sample-data';
import type { SideFileName } from '#shared/package/side-files';
import { NO_SNAPSHOTS, parseSnapshots } from '#shared/package/snapshots';
import type { Access } from '#shared/protocol/editor';
import type { HostClient } from './host-client';

interface SideFileContext {
  readonly state: { getState(): { readonly access: Access } };
  readonly host: HostClient;
}

const KINDS = {
  'mocks.json': { blank: starterMocks([]), parse: parseMocks },
  'snapshots.json': { blank: NO_SNAPSHOTS, parse: parseSnapshots },
  'settings.json': { blank: NO_SETTINGS, parse: parseSettings },
  'data.json': { blank: NO_SAMPLE_DATA, parse: parseSampleData },
  'flows.json': { blank: NO_FLOWS, parse: parseFlows },
};

/** Edits run one at a time, so that each sees the result of the previous one. */
const enqueue = createSerialQueue();

/** Applies minimal edits to a file stored beside the project. Throws if the file is invalid. */
export function editSideFile(
  workbench: SideFileContext,
  name: SideFileName,
  plan: readonly JsonEdit[] | ((text: string) => readonly JsonEdit[]),
): Promise<void> {
  return enqueue(async () => {
    const { blank, parse } = KINDS[name];
    const text = workbench.state.getState().access.sideTexts[name] ?? blank;
    const { problem } = parse(text);
    if (problem !== undefined) throw new Error(`Fix ${name} first. ${problem}`);
    const { document, changes } = applyEdits(parseJson(text), typeof plan === 'function' ? plan(text) : plan);
    if (changes.length > 0) await workbench.host.call('setSideFile', { name, text: document.text });
  });
}
