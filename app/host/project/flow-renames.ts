import { applyEdits } from '#shared/document/json-edit';
import { parseJson } from '#shared/document/parse-json';
import { parseFlows, flowRenameEdits } from '#shared/flows/flows-file';
import type { Format } from '#shared/formats/interface/format';
import { renamingsBetween } from '#shared/formats/refactoring/renamings';
import type { Project } from '#shared/package/project';
import { describeError } from '../system-error';
import { readSideTexts, SideFiles } from './side-files';
import type { Workspace } from './workspace';

interface Transition {
  readonly before: Project;
  readonly after: Project;
  readonly format: Format;
}

/** A name that is being typed is followed once the typing pauses. */
const PAUSE_MS = 400;

/** A failure here is no reason to refuse the edit. The flow then fails, and says which layer it misses. */
async function follow(side: SideFiles, { before, after, format }: Transition): Promise<void> {
  const text = side.texts['flows.json'];
  if (text === undefined) return;
  const renamings = renamingsBetween(before, after, format);
  if (renamings.length === 0) return;
  const { flows } = parseFlows(text);
  const edits = renamings.flatMap((renaming) => flowRenameEdits(flows, renaming, after.entry));
  if (edits.length === 0) return;
  await side
    .write('flows.json', applyEdits(parseJson(text), edits).document.text)
    .catch((error: unknown) => console.error(`The flows could not follow a rename: ${describeError(error)}.`));
}

/** For a project that is not open, or is being closed. */
export function followRenamesAt(location: string, transition: Transition): Promise<void> {
  const side = new SideFiles();
  side.open(location, readSideTexts(location));
  return follow(side, transition);
}

/** Keeps the open project's flows in step with names that change in the code, by a model's edit or by a revert. */
export function followRenamesIn(workspace: Workspace, side: SideFiles): void {
  let before: Project | undefined;
  let timer: NodeJS.Timeout | undefined;
  const startOver = (): void => {
    clearTimeout(timer);
    before = workspace.copy?.project;
  };
  const catchUp = (): void => {
    const { copy } = workspace;
    if (copy && before) void follow(side, { before, after: copy.project, format: copy.format });
    startOver();
  };

  const onChange = (author?: unknown): void => {
    // What comes from the disk, such as another branch, brings its own flows.
    if (author === undefined) return startOver();
    clearTimeout(timer);
    timer = setTimeout(catchUp, PAUSE_MS).unref();
  };
  workspace.on('edited', (_, author) => onChange(author)).on('replaced', onChange);
}
