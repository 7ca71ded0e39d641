import { isSameAddress, mainSlot, sibling, slotAt } from '#shared/formats/interface/outline';
import type { DocumentStore } from './document-store';
import { canRemove, throwIfRefused, siblingRange } from './layer-edits';
import { addressesOf, type SelectedLayer } from './selection';

function whyNotReplace({ outline, address }: SelectedLayer, types: readonly string[]): string | undefined {
  const { accepts, holds, label = 'This layer' } = slotAt(outline, address) ?? {};
  if (holds === 'one' && types.length > 1) return `“${label}” holds only one layer.`;
  return accepts && types.some((type) => !accepts.includes(type))
    ? `“${label}” takes only a ${accepts.join(' or ')}.`
    : undefined;
}

export function wrapLayers(
  store: DocumentStore,
  selected: SelectedLayer,
  type: string,
  step = { label: 'Wrap' },
): void {
  const addresses = addressesOf(selected);
  const [first = []] = addresses;
  const isSibling = (address: typeof first): boolean =>
    isSameAddress(sibling(address, (first.at(-1)?.index ?? 0) - (address.at(-1)?.index ?? 0)), first);
  throwIfRefused(
    addresses.every(isSibling)
      ? whyNotReplace(selected, [type])
      : 'Only layers in one container can be wrapped together.',
  );
  const options = { ...step, select: { address: first } };
  store.edit(selected.file, (json) => store.format.structure.wrap(json, addresses, type, store.project), options);
}

export function canUnwrap(selected: SelectedLayer): boolean {
  return (
    canRemove(selected) && addressesOf(selected).length === 1 && (mainSlot(selected.layer)?.layers.length ?? 0) > 0
  );
}

export function unwrapLayer(store: DocumentStore, selected: SelectedLayer): void {
  const types = mainSlot(selected.layer)?.layers.map(({ type }) => type) ?? [];
  throwIfRefused(whyNotReplace(selected, types));
  const options = { label: 'Unwrap', select: siblingRange(selected.address, types.length) };
  store.edit(selected.file, (json) => store.format.structure.unwrap(json, selected.address), options);
}

/** Makes the selection a reusable component. Several layers are first wrapped in the format's default container. */
export function extractLayers(store: DocumentStore, selected: SelectedLayer): void {
  throwIfRefused(slotAt(selected.outline, selected.address)?.accepts && 'This place cannot hold a reusable component.');
  const step = { label: 'Make reusable', gesture: Symbol('extract') };
  if (addressesOf(selected).length > 1) wrapLayers(store, selected, store.format.authoring.wrappers[0] ?? '', step);
  const { file, address } = store.selected ?? selected;
  store.edit(file, (json) => store.format.structure.extract?.(json, address, store.project) ?? [], {
    ...step,
    select: { address },
  });
}
