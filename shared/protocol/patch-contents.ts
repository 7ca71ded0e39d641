import { applyChanges } from '../document/text-change';
import type { ProjectContents } from '../package/project';
import type { ProjectPatch } from './patch';

/** Throws if a change lies outside its text. */
export function patchContents(contents: ProjectContents, { changed, assets, removed }: ProjectPatch): ProjectContents {
  const texts = new Map(contents.sources.map(({ path, text }) => [path, text]));
  const hashes = new Map(contents.assets.map(({ path, hash }) => [path, hash]));
  for (const path of removed) {
    texts.delete(path);
    hashes.delete(path);
  }
  for (const { path, changes } of changed) texts.set(path, applyChanges(texts.get(path) ?? '', changes));
  for (const { path, hash } of assets) hashes.set(path, hash);

  return {
    entry: contents.entry,
    sources: Array.from(texts, ([path, text]) => ({ path, text })),
    assets: Array.from(hashes, ([path, hash]) => ({ path, hash })),
  };
}
