import { loadDialect } from '#shared/document/dialects';
import type { Format } from '#shared/formats/interface/format';
import { DEFAULT_FORMAT, detectFormat, formatById } from '#shared/formats/registry';
import { createProject, type Project } from '#shared/package/project';
import type { CustomCatalog, Setup } from '#shared/protocol/setup';
import type { RenderWorkerClient } from '../render-worker-client';
import type { BundleResult } from '../code/bundle';
import { hashOf, storedContents, type StoredProject } from '../storage/stored-project';

/** A trusted project's own components, handlers and functions. */
export interface CustomCode {
  readonly script: string;
  readonly hash: string;
  readonly catalog: CustomCatalog;
  /** The files that the settings name, by which the app's `public` folder is found. */
  readonly locations?: readonly string[];
}

export interface FormatChoices {
  readonly surface?: string;
  readonly surfaceBefore?: string;
  /** From the app on the canvas. It wins over that of the bundled code. */
  readonly appCatalog?: CustomCatalog;
  readonly customCode?: CustomCode;
}

export interface LoadedFormat {
  readonly format: Format;
  readonly setup: Setup;
  readonly catalog?: CustomCatalog;
  readonly customCode?: CustomCode;
}

export async function projectFrom(stored: StoredProject): Promise<Project> {
  await loadDialect(stored.entry);
  return createProject(storedContents(stored));
}

/** A file that no format recognises stays in the format that it had. */
export async function loadFormat(
  project: Project,
  { customCode, appCatalog, ...surfaces }: FormatChoices,
  before = DEFAULT_FORMAT.id,
): Promise<LoadedFormat> {
  const catalog = appCatalog ?? customCode?.catalog;
  const format = await (detectFormat(project) ?? formatById(before)).load(project, { ...surfaces, catalog });
  const used = format.authoring.usesCode ? customCode : undefined;
  const setup = {
    surface: format.preview.surface?.id,
    code: used?.hash,
    ...(appCatalog && { appCatalog: hashOf(Buffer.from(JSON.stringify(appCatalog))) }),
  };
  return { format, catalog, customCode: used, setup };
}

/** Throws, with a message for the user, if the code cannot be bundled or fails as it loads. */
export async function createCustomCode(bundled: BundleResult, renderWorker: RenderWorkerClient): Promise<CustomCode> {
  if (bundled.problem !== undefined) throw new Error(bundled.problem);
  const { script } = bundled;
  return { script, hash: hashOf(Buffer.from(script)), catalog: await renderWorker.describe(script) };
}
