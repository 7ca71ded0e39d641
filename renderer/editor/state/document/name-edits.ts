import { applyEdits } from '#shared/document/json-edit';
import type { JsonPath } from '#shared/document/json-tree';
import type { NameKind } from '#shared/formats/interface/catalog';
import { findOccurrences, renameChanges, whyNotName } from '#shared/formats/refactoring/names';
import { layerAt } from '#shared/formats/interface/outline';
import type { DocumentStore } from './document-store';
import { throwIfRefused } from './layer-edits';
import type { SelectedLayer } from './selection';

/** Renames the declaration and every reference, in all files, as one undo step. */
export function renameEverywhere(store: DocumentStore, kind: NameKind, from: string, to: string): void {
  store.changeFiles(renameChanges(store.project, store.format, kind, from, to), {
    label: 'Rename',
    origin: 'workbench',
    renames: [{ kind, from, to }],
  });
}

/** An id that is missing or declared twice has no unambiguous references, so only the id itself changes. */
export function renameId(
  store: DocumentStore,
  { file, path }: { file: string; path: JsonPath },
  from: string,
  to: string,
): void {
  const declared = findOccurrences(store.project, store.format).filter(
    ({ kind, isDeclaration }) => kind === 'id' && isDeclaration,
  );
  if (declared.filter(({ name }) => name === from).length === 1) return renameEverywhere(store, 'id', from, to);
  throwIfRefused(whyNotName('id', to));
  store.edit(file, () => [{ op: 'set', path, source: JSON.stringify(to) }], { label: 'Rename' });
}

/** Renames a user-defined key, and the references to it that the format knows of, as one undo step. */
export function renameKey(store: DocumentStore, key: { file: string; path: JsonPath }, to: string): void {
  const { project, format } = store;
  const others = [...project.sources.keys()].filter((path) => path !== key.file);
  const steps = [key.file, ...others].flatMap((path) => {
    const root = project.sources.get(path)?.good.json?.root;
    const edits = (root && format.refactoring.followKey({ path, root }, key, to)) ?? [];
    if (path === key.file) edits.push({ op: 'rename', path: key.path, key: to });
    return edits.length > 0 ? { path, changes: applyEdits(store.editable(path), edits).changes } : [];
  });
  store.changeFiles(steps, { label: 'Rename', origin: 'workbench' });
}

/** Renames a layer in a format that identifies layers by an object key rather than a property. */
export function renameLayer(store: DocumentStore, { file, address, layer }: SelectedLayer, key: string): void {
  const json = store.editable(file);
  const { document, changes } = applyEdits(json, store.format.structure.keys?.rename(json, address, key) ?? []);
  const to = layerAt(store.format.structure.outline(document.root), address)?.id ?? key;
  const renames = [{ kind: 'id', from: layer.id, to, file }] as const;
  store.change(file, changes, { label: 'Rename', origin: 'workbench', select: { address }, renames });
}
