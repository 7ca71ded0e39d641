import type { CodeSources } from '#shared/protocol/setup';
import { rebaseSources, type SettingsFile } from '../project/settings-lookup';

/** The code that a project uses. */
export interface CodeLocation {
  /** Where the paths of `sources` start. */
  readonly folder: string;
  readonly sources: CodeSources;
  /** The projects and folders whose settings name the code, nearest first. For discovered code, its folder. */
  readonly owners: readonly string[];
  /** It was found by reading the source, and no settings name it yet. */
  readonly isDiscovered?: boolean;
}

/** The code that the settings name. For each part, the nearest file wins. */
export function configuredCode(files: readonly SettingsFile[]): CodeLocation | undefined {
  const withCode = files.filter(({ settings }) => Object.keys(settings.code ?? {}).length > 0);
  const [nearest] = withCode;
  if (!nearest) return undefined;
  const sources = withCode.reduceRight<CodeSources>(
    (merged, { folder, settings }) => ({ ...merged, ...rebaseSources(settings.code ?? {}, folder, nearest.folder) }),
    {},
  );
  return { folder: nearest.folder, sources, owners: withCode.map(({ owner }) => owner) };
}
