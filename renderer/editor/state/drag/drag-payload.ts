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
  isAlreadyAt(position: DropPosition): boolean;
  whyNot(position: DropPosition): string | undefined;
  drop(position: DropPosition): void;
}

export function newLayerPayload(store: DocumentStore, item: PaletteItem): DragPayload {
  return {
    label: item.title,
    origins: [],
    isAlreadyAt: () => false,
    whyNot: ({ outline, address }) => whyNotInsert(outline, item.type, address),
    drop: (position) => insertLayer(store, item, position),
  };
}

export function movedLayersPayload(store: DocumentStore, selected: SelectedLayer): DragPayload {
  const origins = addressesOf(selected);
  const { layer, outline, file } = selected;
  return {
    label: origins.length > 1 ? `${origins.length} layers` : layer.id || layer.type,
    origins,
    isAlreadyAt: (position) =>
      position.file === file && origins.length === 1 && staysInPlace(origins[0] ?? [], position.address),
    whyNot: (position) => {
      if (position.file !== file) return 'That is in another file. Cut and paste to move it there.';
      return position.outline === outline
        ? whyNotMoveAll(outline, origins, position.address)
        : 'The layers changed during the drag.';
    },
    drop: ({ address }) => moveLayers(store, selected, address),
  };
}
