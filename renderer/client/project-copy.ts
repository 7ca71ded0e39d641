import type { ProjectContents } from '#shared/package/project';
import { patchContents } from '#shared/protocol/patch-contents';
import { baseRevisionOf, type ProjectUpdate } from '../common/device/project-updates';
import { HAS_DOM } from '../common/page/has-dom';
import { tryParse } from './read-message';

const PUBLIC_PICTURE = /^\/[^/].*\.(png|jpe?g|gif|webp|avif|svg)$/i;

/** The client's copy of the project. */
export interface ProjectCopy {
  readonly id: string;
  readonly format: string;
  readonly revision: number;
  readonly contents: ProjectContents;
}

/** Undefined if the update was made for another version. */
export function updateCopy(copy: ProjectCopy | undefined, update: ProjectUpdate): ProjectCopy | undefined {
  if (update.type === 'project') return update;
  if (copy?.revision !== baseRevisionOf(update)) return undefined;
  const patch = update.type === 'patch' ? update.patch : { changed: [update], assets: [], removed: [] };
  try {
    return { ...copy, revision: update.revision, contents: patchContents(copy.contents, patch) };
  } catch {
    return undefined;
  }
}

/** Leaves out the files that are not JSON. */
export function parseFiles({ sources }: ProjectContents): Record<string, unknown> {
  const files = sources.map(({ path, text }) => [path, tryParse(text.replace(/^\uFEFF/, ''))] as const);
  return Object.fromEntries(files.filter(([, value]) => value !== undefined));
}

/** The route of a picture, under the companion address. Undefined for any other string. */
export function assetRoute({ assets }: ProjectContents, source: string): string | undefined {
  // A page serves its own public files, and `next/image` refuses them from another host.
  if (HAS_DOM && source.startsWith('/')) return undefined;
  const path = source.replace(/^\.?\//, '');
  const asset = assets.find((it) => it.path === path || encodeURI(it.path) === path);
  if (asset) return `files/${asset.hash}`;
  return PUBLIC_PICTURE.test(source) ? `site${source}` : undefined;
}
