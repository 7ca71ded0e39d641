import { z } from 'zod';
import { diffText } from '../document/text-change';
import { contentsOf, createProject, type Project } from '../package/project';
import { projectContents, textChanges } from './common';
import { patchContents } from './patch-contents';

/** The difference between two versions of a project. A new source is a change to the empty text. */
export const projectPatch = z.object({
  changed: z.array(z.object({ path: z.string(), changes: textChanges })),
  assets: projectContents.shape.assets,
  removed: z.array(z.string()),
});
export type ProjectPatch = z.infer<typeof projectPatch>;

/** Compares the last good version of each file, not the text as typed. */
export function patchBetween(before: Project, after: Project): ProjectPatch {
  const changed = [...after.sources.values()].flatMap(({ path, good }) => {
    const old = before.sources.get(path)?.good.text;
    return old === good.text ? [] : { path, changes: diffText(old ?? '', good.text) };
  });
  const assets = [...after.assets].filter(([path, hash]) => before.assets.get(path) !== hash);
  return {
    changed,
    assets: assets.map(([path, hash]) => ({ path, hash })),
    removed: [
      ...[...before.sources.keys()].filter((path) => !after.sources.has(path)),
      ...[...before.assets.keys()].filter((path) => !after.assets.has(path)),
    ],
  };
}

export function applyPatch(project: Project, patch: ProjectPatch): Project {
  return createProject(patchContents(contentsOf(project, 'typed'), patch), project);
}
