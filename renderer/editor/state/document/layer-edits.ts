import { applyEdits, EditRefused, type JsonEdit } from '#shared/document/json-edit';
import type { JsonDocument } from '#shared/document/json-tree';
import type { PaletteItem } from '#shared/formats/interface/authoring';
import {
  type Address,
  allLayers,
  layerAt,
  mainSlot,
  type Outline,
  sibling,
  type Slot,
  slotAt,
} from '#shared/formats/interface/outline';
import {
  addressAfterInsert,
  addressAfterMove,
  staysInPlace,
  whyNotInsert,
  whyNotInsertAll,
  whyNotMove,
  whyNotMoveAll,
} from '#shared/formats/refactoring/drop-rules';
import { changeProject, type Project } from '#shared/package/project';
import type { DocumentStore } from './document-store';
import { addressesOf, outlinedFile, type SelectedLayer, type Selection } from './selection';

export type Nudge = 'up' | 'down' | 'in' | 'out';

type EditPlan = (json: JsonDocument, project: Project) => JsonEdit[];

export function throwIfRefused(reason: string | undefined): void {
  if (reason !== undefined) throw new EditRefused(reason);
}

/** Combines several plans. Each is made against the result of the previous ones. */
function planInSequence(
  store: DocumentStore,
  file: string,
  steps: readonly EditPlan[],
): (json: JsonDocument) => JsonEdit[] {
  return (first) => {
    let [json, project] = [first, store.project];
    return steps.flatMap((step) => {
      const edits = step(json, project);
      const { document, changes } = applyEdits(json, edits);
      [json, project] = [document, changeProject(project, file, changes)];
      return edits;
    });
  };
}

/** Last first, so that no removal shifts the address of another. */
function removals({ format }: DocumentStore, addresses: readonly Address[]): EditPlan[] {
  return addresses.toReversed().map((address) => (json) => format.structure.remove(json, address));
}

/** A selection of `count` consecutive siblings, starting at `first`. */
export function siblingRange(first: Address, count: number): Omit<Selection, 'file'> {
  return { address: first, others: Array.from({ length: count - 1 }, (_, index) => sibling(first, index + 1)) };
}

/** The gap at the end of a layer's main slot, or of its first slot with room if it has no main one. */
export function gapInside(outline: Outline, address: Address): Address | undefined {
  const layer = layerAt(outline, address);
  const slot = layer && (mainSlot(layer) ?? layer.slots.find(({ holds, layers }) => holds === 'many' || !layers[0]));
  return slot && [...address, { slot: slot.name, index: slot.layers.length }];
}

export function moveLayers(store: DocumentStore, selected: SelectedLayer, to: Address): void {
  const { file, address, outline } = selected;
  const addresses = addressesOf(selected);
  const [only = address] = addresses;
  if (addresses.length === 1 && staysInPlace(only, to)) return;
  throwIfRefused(whyNotMoveAll(outline, addresses, to));

  const destination = addresses.reduceRight((gap, from) => addressAfterMove(from, gap), to);
  const { structure } = store.format;
  const steps: EditPlan[] =
    addresses.length === 1
      ? [(json) => structure.move(json, only, to)]
      : [
          ...removals(store, addresses),
          (json, project) => structure.paste(json, structure.copy(selected.json, addresses), destination, project),
        ];
  store.edit(file, planInSequence(store, file, steps), {
    label: 'Move',
    select: siblingRange(destination, addresses.length),
  });
}

/** The destination of a keyboard move, or undefined if the move is not possible. */
export function nudgeTarget(selected: SelectedLayer, nudge: Nudge): Address | undefined {
  const { outline } = selected;
  const addresses = addressesOf(selected);
  const [first = [], last = []] = [addresses[0], addresses.at(-1)];
  const targets: Record<Nudge, () => Address | undefined> = {
    up: () => layerAt(outline, sibling(first, -1)) && sibling(first, -1),
    down: () => layerAt(outline, sibling(last, 1)) && sibling(last, 2),
    in: () => gapInside(outline, sibling(first, -1)) ?? gapInside(outline, sibling(last, 1)),
    out: () => sibling(first.slice(0, -1), 1),
  };
  const target = targets[nudge]();
  return target && addresses.every((from) => whyNotMove(outline, from, target) === undefined) ? target : undefined;
}

export function canRemove(selected: SelectedLayer): boolean {
  return addressesOf(selected).every((address) => !slotAt(selected.outline, address)?.isFixed);
}

export function removeLayers(store: DocumentStore, selected: SelectedLayer, label = 'Delete'): void {
  const { file, outline } = selected;
  const addresses = addressesOf(selected);
  const [first = []] = addresses;
  const previousOrParent = layerAt(outline, sibling(first, -1)) ? sibling(first, -1) : first.slice(0, -1);
  const address = layerAt(outline, sibling(first, addresses.length)) ? first : previousOrParent;
  store.edit(file, planInSequence(store, file, removals(store, addresses)), { label, select: { address } });
}

export function canDuplicate(selected: SelectedLayer): boolean {
  const { outline } = selected;
  return addressesOf(selected).every(
    (address) => !whyNotInsert(outline, layerAt(outline, address)?.type ?? '', sibling(address, 1)),
  );
}

export function duplicateLayers(store: DocumentStore, selected: SelectedLayer): void {
  const addresses = addressesOf(selected);
  const steps = addresses.toReversed().map(
    (address): EditPlan =>
      (json, project) =>
        store.format.structure.duplicate(json, address, project),
  );
  const select = { address: addressAfterInsert(selected.outline, sibling(addresses[0] ?? [], 1)) };
  store.edit(selected.file, planInSequence(store, selected.file, steps), { label: 'Duplicate', select });
}

/** Whether a slot is the only place for the types that it accepts, such as an app's routes or a document's pages. */
function isDedicatedSlot(slot: Slot | undefined): boolean {
  return slot?.accepts !== undefined && (slot.isKeyed === true || slot.label === undefined);
}

/** The end positions of the slots that limit their types, in a layer and its ancestors, nearest first. */
function typedGapsAround(outline: Outline, around: readonly Address[]): Address[] {
  return around.flatMap((address) =>
    (layerAt(outline, address)?.slots.filter(({ accepts }) => accepts) ?? []).map(({ name, layers }) => [
      ...address,
      { slot: name, index: layers.length },
    ]),
  );
}

/** The first position that fits, searching inside each of `around` in turn. */
function gapWithin(outline: Outline, around: readonly Address[], fits: (gap: Address) => boolean): Address | undefined {
  for (const outer of around) {
    for (const { address } of allLayers(layerAt(outline, outer) ?? { slots: [] })) {
      const gap = gapInside(outline, [...outer, ...address]);
      if (gap && fits(gap)) return gap;
    }
  }
  return undefined;
}

/**
 * Where a new layer goes: inside the selected layer if that is a container, or else at the next position that accepts
 * it.
 */
function findInsertPosition(store: DocumentStore, types: readonly string[], placement: 'inside' | 'beside'): Selection {
  const file = store.state.getState().activeFile;
  const outline = outlinedFile(store.project, store.format, file)?.outline ?? { slots: [] };
  const anchor = store.selected?.address ?? [{ slot: outline.slots[0]?.name ?? '', index: 0 }];
  const layer = layerAt(outline, anchor);
  // A button with a label could hold layers, but then its label would no longer show.
  const isLeaf = layer?.summary !== '' && layer?.slots.every(({ layers }) => layers.length === 0);
  const inside = (isLeaf || placement === 'beside') && anchor.length > 1 ? undefined : gapInside(outline, anchor);
  const around = anchor.map((_, up) => anchor.slice(0, anchor.length - up));
  const after = around.map((address) => sibling(address, 1));

  const near = inside ? [inside, ...after] : after;
  const fits = (gap: Address): boolean => whyNotInsertAll(outline, types, gap) === undefined;
  const fitting = [...near, ...typedGapsAround(outline, around)].filter(fits);
  const dedicatedGap = fitting.find((gap) => isDedicatedSlot(slotAt(outline, gap)));
  const address = dedicatedGap ?? fitting[0] ?? gapWithin(outline, around, fits) ?? near[0] ?? anchor;
  throwIfRefused(whyNotInsertAll(outline, types, address));
  return { file, address };
}

export function insertLayer(
  store: DocumentStore,
  item: PaletteItem,
  { file, address } = findInsertPosition(store, [item.type], 'inside'),
): void {
  const outline = store.format.structure.outline(store.editable(file).root);
  store.edit(file, (json) => store.format.structure.insert(json, item.id, address, store.project), {
    label: 'Add',
    select: { address: addressAfterInsert(outline, address) },
  });
}

/**
 * Pastes text that is not a copied layer but that the format can import. Applies the usable lines and reports the rest.
 */
function pasteImportedText(store: DocumentStore, text: string): void {
  const file = store.project.entry;
  const imported = store.format.authoring.importText(store.editable(file), text);
  if (!imported) throw new EditRefused('The clipboard holds no layers.');
  store.edit(file, () => imported.edits, { label: 'Paste' });
  throwIfRefused(
    imported.skipped.length > 0 ? ['Some lines were skipped.', ...imported.skipped.slice(0, 8)].join('\n') : undefined,
  );
}

export function pasteLayers(store: DocumentStore, clip: string): void {
  const types = store.format.structure.typesIn(clip);
  if (types.length === 0) return pasteImportedText(store, clip);
  // Pasting a container straight after copying it makes a sibling, and not a child.
  const { selected } = store;
  const isOntoItself =
    selected !== undefined &&
    types.includes(selected.layer.type) &&
    store.format.structure.copy(selected.json, addressesOf(selected)) === clip;
  const { file, address } = findInsertPosition(store, types, isOntoItself ? 'beside' : 'inside');
  const options = { label: 'Paste', select: siblingRange(address, types.length) };
  store.edit(file, (json) => store.format.structure.paste(json, clip, address, store.project), options);
}
