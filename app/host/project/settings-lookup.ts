import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { parseSettings, type ProjectSettings } from '#shared/package/project-settings';
import type { CodeSources } from '#shared/protocol/setup';
import { folderOf, readSideTexts, sideFolderOf } from './side-files';

/** One settings.json that applies to a project. */
export interface SettingsFile {
  /** The project or folder that the file belongs to. Trust in its code is recorded for this path. */
  readonly owner: string;
  /** Where its paths start. */
  readonly folder: string;
  readonly settings: ProjectSettings;
  readonly problem?: string;
}

export function settingsPathOf(owner: string): string {
  return path.join(sideFolderOf(owner), 'settings.json');
}

/**
 * The folders whose settings a project inherits, nearest first, up to its repository's root. The search also ends at
 * another user's folder, whose settings could name any code.
 */
export function settingsFoldersAbove(location: string): string[] {
  const folders: string[] = [];
  for (let folder = folderOf(location); isOwnedByUser(folder); folder = path.dirname(folder)) {
    if (folder !== location) folders.push(folder);
    if (existsSync(path.join(folder, '.git')) || path.dirname(folder) === folder) break;
  }
  return folders;
}

function isOwnedByUser(folder: string): boolean {
  const user = process.getuid?.();
  // In a container, root often works on files that another user checked out.
  return user === undefined || user === 0 || (existsSync(folder) && statSync(folder).uid === user);
}

/** The project's own settings, whose text the caller has, and then the inherited ones. */
export function settingsFilesFor(location: string, ownText: string | undefined): SettingsFile[] {
  const inherited = settingsFoldersAbove(location)
    .filter((folder) => existsSync(settingsPathOf(folder)))
    .map((folder) => ({ owner: folder, folder, ...parseSettings(readSideTexts(folder)['settings.json']) }));
  return [{ owner: location, folder: folderOf(location), ...parseSettings(ownText) }, ...inherited];
}

/** The view, the surface and the app that apply. For each key, the nearest file wins. */
export function effectiveSettings(location: string | undefined, ownText: string | undefined): ProjectSettings {
  if (location === undefined) return parseSettings(ownText).settings;
  const all = settingsFilesFor(location, ownText).map(({ settings }) => settings);
  const views = all.flatMap(({ view }) => view ?? []);
  return {
    surface: all.find(({ surface }) => surface !== undefined)?.surface,
    app: all.find(({ app }) => app !== undefined)?.app,
    view: views.length > 0 ? views.reduceRight((merged, view) => ({ ...merged, ...view })) : undefined,
  };
}

/** Rewrites paths that start at `from` so that they start at `to`. */
export function rebaseSources(sources: CodeSources, from: string, to: string): CodeSources {
  if (from === to) return sources;
  const rebase = (source: string): string => path.relative(to, path.resolve(from, source)).replaceAll(path.sep, '/');
  return Object.fromEntries(
    Object.entries(sources).map(([part, source]) => [
      part,
      Array.isArray(source) ? source.map(rebase) : rebase(source),
    ]),
  );
}
