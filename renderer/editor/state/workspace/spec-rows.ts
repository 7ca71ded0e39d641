import { formatById } from '#shared/formats/registry';
import type { ProblemCounts, WorkspaceSpec, WorkspaceState } from '#shared/protocol/workspace';
import { filterByQuery } from '../../ui/search';

/** A heading for a folder or for a script with several specs, or a spec. */
export type SpecRow =
  | { readonly group: string; readonly isFolded: boolean; readonly counts: ProblemCounts; readonly spec?: undefined }
  | { readonly spec: WorkspaceSpec; readonly name: string; readonly isGrouped: boolean };

interface SpecPlace {
  readonly folder: string;
  readonly fileName: string;
  readonly selector?: string;
}

export function placeOf({ path, kind }: WorkspaceSpec): SpecPlace {
  const [, file = path, selector] = (kind === 'script' ? /^(.*\.\w+)#([^#]*)$/s.exec(path) : undefined) ?? [];
  const slash = file.lastIndexOf('/');
  return { folder: file.slice(0, Math.max(0, slash)), fileName: file.slice(slash + 1), selector };
}

export function totalCounts(specs: readonly WorkspaceSpec[]): ProblemCounts {
  const total = (severity: keyof ProblemCounts): number =>
    specs.reduce((sum, { counts }) => sum + (counts?.[severity] ?? 0), 0);
  return { error: total('error'), warning: total('warning'), note: total('note') };
}

/** The specs that are not open. */
export function otherSpecs(workspace: WorkspaceState | undefined): WorkspaceSpec[] {
  return workspace?.specs.filter(({ path }) => path !== workspace.current) ?? [];
}

/** Specs at the top of the workspace come first, with no heading. A search also looks inside folded groups. */
export function specRows(specs: readonly WorkspaceSpec[], query: string, folded: ReadonlySet<string>): SpecRow[] {
  const matching = new Set(
    filterByQuery(specs, query, ({ path, title = '', format }) => [path, title, formatById(format).title]),
  );
  const fileOf = ({ folder, fileName }: SpecPlace): string => (folder === '' ? fileName : `${folder}/${fileName}`);
  const specsInFile = new Map<string, number>();
  for (const file of specs.map(placeOf).map(fileOf)) specsInFile.set(file, (specsInFile.get(file) ?? 0) + 1);

  const groups = new Map<string, { spec: WorkspaceSpec; name: string }[]>([['', []]]);
  for (const spec of specs.filter((candidate) => matching.has(candidate))) {
    const place = placeOf(spec);
    const isAlone = specsInFile.get(fileOf(place)) === 1;
    const group = isAlone ? place.folder : fileOf(place);
    const members = groups.get(group) ?? [];
    members.push({ spec, name: isAlone ? place.fileName : (spec.title ?? place.selector ?? place.fileName) });
    groups.set(group, members);
  }
  return [...groups].flatMap(([group, members]): SpecRow[] => {
    const rows = members.map((member) => ({ ...member, isGrouped: group !== '' }));
    if (group === '') return rows;
    const isFolded = folded.has(group) && query.trim() === '';
    return [{ group, isFolded, counts: totalCounts(members.map(({ spec }) => spec)) }, ...(isFolded ? [] : rows)];
  });
}
