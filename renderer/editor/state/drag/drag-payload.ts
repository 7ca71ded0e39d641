import type { PaletteItem } from '#shared/formats/interface/authoring';
import type { Address, Outline } from '#shared/formats/interface/outline';
import { staysInPlace, whyNotInsert, whyNotMoveAll } from '#shared/formats/refactoring/drop-rules';
import type { DocumentStore } from '../document/document-store';
import { insertLayer, moveLayers } from '../document/layer-edits';
import { addressesOf, type SelectedLayer } from '../document/selection';

/** A position between layers, with the version of the outline that it refers to. */
export interface DropPosition {
  readonly file: string;
  readonly outline: Outline;
  readonly address: Address;
}

/** What is being dragged. */
export interface DragPayload {
  readonly label: string;
  /** The layers being moved. Empty for a new layer. */
  readonly origins: readonly Address[];
  isAlreadyAt(gap: DropPosition): boolean;
  whyNot(gap: DropPosition): string | undefined;
  drop(gap: DropPosition): void;
}

export function newLayerPayload(store: DocumentStore, item: PaletteItem): DragPayload {
  return {
    label: item.title,
    origins: [],
    isAlreadyAt: () => false,
    whyNot: ({ outline, address }) => whyNotInsert(outline, item.type, address),
    drop: (gap) => insertLayer(store, item, gap),
  };
}

export function movedLayersPayload(store: DocumentStore, selected: SelectedLayer): DragPayload {
  const origins = addressesOf(selected);
  const { layer, outline, file } = selected;
  return {
    label: origins.length > 1 ? `${origins.length} layers` : layer.id || layer.type,
    origins,
    isAlreadyAt: (gap) => gap.file === file && origins.length === 1 && staysInPlace(origins[0] ?? [], gap.address),
    whyNot: (gap) => {
      if (gap.file !== file) return 'That is in another file. Cut and paste to move it there.';
      return gap.outline === outline
        ? whyNotMoveAll(outline, origins, gap.address)
        : 'The layers changed during the drag.';
    },
    drop: ({ address }) => moveLayers(store, selected, address),
  };
}
