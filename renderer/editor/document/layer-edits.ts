import { EditRefused } from '#shared/document/json-edit';
import { type Address, layerAt, mainSlot, type Outline, sibling, slotAt } from '#shared/formats/outline';
import { addressAfterMove, staysInPlace, whyNotInsert, whyNotMove } from '#shared/formats/placement';
import type { DocumentStore } from './document-store';
import { outlinedFile, type SelectedLayer } from './selection';

export type Nudge = 'up' | 'down' | 'in' | 'out';

function refuse(reason: string | undefined): void {
  if (reason !== undefined) throw new EditRefused(reason);
}

/** The gap at the end of a layer's main slot, or of its first slot with room if it has no main one. */
export function gapInside(outline: Outline, address: Address): Address | undefined {
  const layer = layerAt(outline, address);
  const slot = layer && (mainSlot(layer) ?? layer.slots.find(({ holds, layers }) => holds === 'many' || !layers[0]));
  return slot && [...address, { slot: slot.name, index: slot.layers.length }];
}

export function moveLayer(store: DocumentStore, { file, address, outline }: SelectedLayer, to: Address): void {
  if (staysInPlace(address, to)) return;
  refuse(whyNotMove(outline, address, to));
  const select = addressAfterMove(address, to);
  store.edit(file, (json) => store.format.move(json, address, to), { label: 'Move', select });
}

/** Where a keyboard move leads, if anywhere. */
export function nudgeTarget({ outline, address }: SelectedLayer, nudge: Nudge): Address | undefined {
  const hasSibling = (distance: number): boolean => layerAt(outline, sibling(address, distance)) !== undefined;
  const targets: Record<Nudge, () => Address | undefined> = {
    up: () => (hasSibling(-1) ? sibling(address, -1) : undefined),
    down: () => (hasSibling(1) ? sibling(address, 2) : undefined),
    in: () => gapInside(outline, sibling(address, -1)) ?? gapInside(outline, sibling(address, 1)),
    out: () => sibling(address.slice(0, -1), 1),
  };
  const target = targets[nudge]();
  return target && whyNotMove(outline, address, target) === undefined ? target : undefined;
}

export function canRemove({ outline, address }: SelectedLayer): boolean {
  return !slotAt(outline, address)?.isFixed;
}

export function removeLayer(store: DocumentStore, { file, address, outline }: SelectedLayer): void {
  const previousOrParent = layerAt(outline, sibling(address, -1)) ? sibling(address, -1) : address.slice(0, -1);
  const select = layerAt(outline, sibling(address, 1)) ? address : previousOrParent;
  store.edit(file, (json) => store.format.remove(json, address), { label: 'Delete', select });
}

export function canDuplicate({ outline, address, layer }: SelectedLayer): boolean {
  return whyNotInsert(outline, layer.type, sibling(address, 1)) === undefined;
}

export function duplicateLayer(store: DocumentStore, { file, address }: SelectedLayer): void {
  const options = { label: 'Duplicate', select: sibling(address, 1) };
  store.edit(file, (json) => store.format.duplicate(json, address, store.project), options);
}

/** Adds a component in the selected layer if that holds others, and otherwise after it. */
export function insertLayer(store: DocumentStore, type: string): void {
  const file = store.state.getState().activeFile;
  const outline = outlinedFile(store.project, store.format, file)?.outline ?? { slots: [] };
  const anchor = store.selected?.address ?? [{ slot: outline.slots[0]?.name ?? '', index: 0 }];
  const to = gapInside(outline, anchor) ?? sibling(anchor, 1);
  refuse(whyNotInsert(outline, type, to));
  store.edit(file, (json) => store.format.insert(json, type, to, store.project), { label: 'Add', select: to });
}
