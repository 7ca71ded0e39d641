import path from 'node:path';
import { onFirstUse } from '#shared/document/memoize';
import { issuesOf } from '#shared/formats/check-project';
import { type Issue } from '#shared/formats/finding';
import { DEFAULT_FORMAT } from '#shared/formats/registry';
import { InputError } from '#shared/package/input-error';
import { parseSettings } from '#shared/package/project-settings';
import type { SideTexts } from '#shared/package/side-files';
import { dataHome } from '../host/locations';
import { Press } from '../host/press';
import { bundleOnce } from '../host/project/bundle';
import { keptFor } from '../host/project/kept';
import type { Module } from '../host/project/module';
import { withPicturesBeside } from '../host/project/neighbours';
import { pictureTypesOf } from '../host/project/picture-type';
import { formatFor, type OwnCode, ownCodeFrom, projectFrom } from '../host/project/project-format';
import { readProject } from '../host/project/read-project';
import { folderOf, readSideTexts } from '../host/project/side-files';
import { causeOf } from '../host/system-error';
import { CommandFailure, EXIT } from './exit';

export interface InspectOptions {
  /** Runs the project's own code, for this command alone. */
  readonly trust?: boolean;
}

interface Inspection {
  readonly formatId: string;
  readonly issues: readonly Issue[];
  /** Absent when the input is no module at all. */
  readonly module?: Module;
}

export const press = new Press();

/** Reads and checks a project. Input that cannot be opened comes back as one issue, like any other fault in it. */
export async function inspect(location: string, options: InspectOptions = {}): Promise<Inspection> {
  try {
    const stored = await readProject(location);
    const [project, sideTexts] = [await projectFrom(stored), readSideTexts(location)];
    const { surface } = parseSettings(sideTexts['settings.json']).settings;
    const formatted = await formatFor(project, {
      surface,
      own: await ownCodeAt(path.resolve(location), sideTexts, options),
    });
    const { format } = formatted;
    const files = withPicturesBeside(location, stored, project, format);
    const issues = onFirstUse(() => issuesOf(project, format, pictureTypesOf(files)));
    return {
      formatId: format.id,
      // `fix` makes its own checks.
      get issues() {
        return issues();
      },
      module: { ...formatted, stored, project, sideTexts, files },
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { code, message, where } = error;
    const { file = path.basename(path.resolve(location)), position: { line, column } = { line: 1, column: 1 } } = where;
    const issue: Issue = { severity: 'error', code, message, file, line, column, endLine: line, endColumn: column };
    return { formatId: DEFAULT_FORMAT.id, issues: [issue] };
  }
}

async function ownCodeAt(
  location: string,
  sideTexts: SideTexts,
  { trust }: InspectOptions,
): Promise<OwnCode | undefined> {
  const { settings, problem } = parseSettings(sideTexts['settings.json']);
  if (problem !== undefined) console.error(`The project’s settings.json is not used. ${problem}`);
  if (Object.keys(settings.code ?? {}).length === 0) return undefined;
  if (!trust && !keptFor(dataHome(), location).isTrusted) {
    console.error('This project has code of its own, which is not run until you trust it. Add --trust to use it.');
    return undefined;
  }
  return ownCodeFrom(await bundleOnce(folderOf(location), settings.code ?? {}), press).catch((error: unknown) => {
    throw new CommandFailure(`The project’s own code cannot be loaded: ${causeOf(error)}`, EXIT.inputHasErrors);
  });
}
