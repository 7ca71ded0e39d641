import { type Address, allLayers } from '#shared/formats/outline';
import { whyNotMove } from '#shared/formats/placement';
import { type Choice, choose } from '../dialogs/chooser';
import type { DocumentStore } from '../document/document-store';
import {
  canDuplicate,
  canRemove,
  duplicateLayer,
  insertLayer,
  moveLayer,
  type Nudge,
  nudgeTarget,
  removeLayer,
} from '../document/layer-edits';
import { outlinedFile, type SelectedLayer } from '../document/selection';
import { GlyphIcon } from '../ui/glyph-icon';
import type { Workbench } from '../workbench';
import type { Command } from './command';

type LayerStep = (store: DocumentStore, selected: SelectedLayer, workbench: Workbench) => unknown;

function onLayer(isPossible: (selected: SelectedLayer) => boolean, run: LayerStep): Pick<Command, 'keys' | 'prepare'> {
  return {
    keys: 'layers',
    prepare: (workbench) => {
      const store = workbench.open?.document;
      const selected = store?.selected;
      return store && selected && isPossible(selected) ? () => run(store, selected, workbench) : undefined;
    },
  };
}

function nudge(direction: Nudge, title: string, key: string): Command {
  const move: LayerStep = (store, selected) =>
    moveLayer(store, selected, nudgeTarget(selected, direction) ?? selected.address);
  return {
    id: `move-${direction}`,
    title,
    shortcuts: [`Alt+${key}`],
    ...onLayer((selected) => nudgeTarget(selected, direction) !== undefined, move),
  };
}

function travel(direction: 'undo' | 'redo'): Command['prepare'] {
  return ({ open }) =>
    open?.document.state.getState()[`${direction}Label`] ? () => open.document[direction]() : undefined;
}

async function moveAnywhere(store: DocumentStore, selected: SelectedLayer, { overlays }: Workbench): Promise<void> {
  const choices = [...allLayers(selected.outline)].flatMap(({ layer, address }) =>
    layer.slots.flatMap((slot): Choice<Address>[] => {
      const value = [...address, { slot: slot.name, index: slot.layers.length }];
      if (whyNotMove(selected.outline, selected.address, value) !== undefined) return [];
      const { glyph, title } = store.format.catalog.kindOf(layer.type);
      return [{ value, title: layer.id || title, detail: slot.label ?? title, icon: <GlyphIcon glyph={glyph} /> }];
    }),
  );
  const to = await choose(overlays, { title: 'Move into', placeholder: 'Move into…', choices });
  // The document may have changed while the list was open.
  if (to && store.selected?.outline === selected.outline) moveLayer(store, selected, to);
}

function prepareAdd({ open, overlays }: Workbench): (() => Promise<void>) | undefined {
  const store = open?.document;
  if (!store || !outlinedFile(store.project, store.format, store.state.getState().activeFile)) return undefined;
  return async () => {
    const choices = store.format.catalog.kinds
      .filter(({ starter }) => starter)
      .map(({ type, title, description, glyph }) => ({
        value: type,
        title,
        detail: description,
        icon: <GlyphIcon glyph={glyph} />,
      }));
    const type = await choose(overlays, { title: 'Add layer', placeholder: 'Add a layer…', choices });
    if (type !== undefined) insertLayer(store, type);
  };
}

export const HISTORY_COMMANDS: readonly Command[] = [
  { id: 'undo', title: 'Undo', shortcuts: ['Mod+Z'], keys: 'document', prepare: travel('undo') },
  { id: 'redo', title: 'Redo', shortcuts: ['Mod+Shift+Z', 'Mod+Y'], keys: 'document', prepare: travel('redo') },
];

export const LAYER_COMMANDS: readonly (readonly Command[])[] = [
  [
    { id: 'add', title: 'Add Layer…', shortcuts: ['A'], keys: 'layers', prepare: prepareAdd },
    { id: 'duplicate', title: 'Duplicate', shortcuts: ['Mod+D'], ...onLayer(canDuplicate, duplicateLayer) },
    { id: 'delete', title: 'Delete', shortcuts: ['Delete', 'Backspace'], ...onLayer(canRemove, removeLayer) },
  ],
  [
    nudge('up', 'Move Up', 'ArrowUp'),
    nudge('down', 'Move Down', 'ArrowDown'),
    nudge('in', 'Move Into Neighbour', 'ArrowRight'),
    nudge('out', 'Move Out', 'ArrowLeft'),
    { id: 'move-to', title: 'Move Into…', shortcuts: ['M'], ...onLayer(canRemove, moveAnywhere) },
  ],
];
