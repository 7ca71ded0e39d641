import { paletteFor } from '#shared/formats/interface/authoring';
import { type Address, allLayers } from '#shared/formats/interface/outline';
import { whyNotMoveAll } from '#shared/formats/refactoring/drop-rules';
import { type Choice, choose } from '../ui/dialogs/chooser';
import type { DocumentStore } from '../state/document/document-store';
import {
  canDuplicate,
  canRemove,
  duplicateLayers,
  insertLayer,
  moveLayers,
  type Nudge,
  nudgeTarget,
  removeLayers,
} from '../state/document/layer-edits';
import { canUnwrap, extractLayers, unwrapLayer, wrapLayers } from '../state/document/wrap-edits';
import { addressesOf, outlinedFile, type SelectedLayer } from '../state/document/selection';
import { GlyphIcon } from '../ui/glyph-icon';
import type { Workbench } from '../state/workbench';
import { type Command, type LayerAction, onLayer } from './command';
import { CLIPBOARD_COMMANDS } from './clipboard-commands';

function nudge(direction: Nudge, title: string, key: string): Command {
  const move: LayerAction = (store, selected) =>
    moveLayers(store, selected, nudgeTarget(selected, direction) ?? selected.address);
  return {
    id: `move-${direction}`,
    title,
    shortcuts: [`Alt+${key}`],
    ...onLayer((selected) => nudgeTarget(selected, direction) !== undefined, move),
  };
}

async function moveAnywhere(store: DocumentStore, selected: SelectedLayer, { overlays }: Workbench): Promise<void> {
  const choices = [...allLayers(selected.outline)].flatMap(({ layer, address }) =>
    layer.slots.flatMap((slot): Choice<Address>[] => {
      const value = [...address, { slot: slot.name, index: slot.layers.length }];
      if (whyNotMoveAll(selected.outline, addressesOf(selected), value) !== undefined) return [];
      const { glyph, title } = store.format.catalog.kindOf(layer.type);
      return [{ value, title: layer.id || title, detail: slot.label ?? title, icon: <GlyphIcon glyph={glyph} /> }];
    }),
  );
  const to = await choose(overlays, { title: 'Move into', placeholder: 'Move into…', choices });
  // The document may have changed while the list was open.
  if (to && store.selected?.outline === selected.outline) moveLayers(store, selected, to);
}

function prepareAdd({ open, overlays }: Workbench): (() => Promise<void>) | undefined {
  const store = open?.document;
  if (!store || !outlinedFile(store.project, store.format, store.state.getState().activeFile)) return undefined;
  return async () => {
    const choices = paletteFor(store.format.authoring.palette, store.state.getState().activeFile).map((value) => {
      return { value, title: value.title, detail: value.description, icon: <GlyphIcon glyph={value.glyph} /> };
    });
    const item = await choose(overlays, { title: 'Add layer', placeholder: 'Add a layer…', choices });
    if (item) insertLayer(store, item);
  };
}

const wrap: LayerAction = async (store, _, { overlays }) => {
  const choices = store.format.authoring.wrappers.map((value) => {
    const { title, description, glyph } = store.format.catalog.kindOf(value);
    return { value, title, detail: description, icon: <GlyphIcon glyph={glyph} /> };
  });
  const type = await choose(overlays, { title: 'Wrap in', placeholder: 'Wrap in…', choices });
  if (type !== undefined && store.selected) wrapLayers(store, store.selected, type);
};

export const LAYER_COMMANDS: readonly (readonly Command[])[] = [
  [
    { id: 'add', title: 'Add Layer…', shortcuts: ['A'], keys: 'layers', prepare: prepareAdd },
    { id: 'duplicate', title: 'Duplicate', shortcuts: ['Mod+D'], ...onLayer(canDuplicate, duplicateLayers) },
    {
      id: 'delete',
      title: 'Delete',
      shortcuts: ['Delete', 'Backspace'],
      ...onLayer(canRemove, (store, selected) => removeLayers(store, selected)),
    },
  ],
  CLIPBOARD_COMMANDS,
  [
    { id: 'wrap', title: 'Wrap In…', shortcuts: ['Mod+G'], ...onLayer(canRemove, wrap) },
    { id: 'unwrap', title: 'Unwrap', shortcuts: ['Mod+Shift+G'], ...onLayer(canUnwrap, unwrapLayer) },
    {
      id: 'extract',
      title: 'Make Reusable',
      ...onLayer(
        (selected, { format }) => format.structure.extract !== undefined && canRemove(selected),
        extractLayers,
      ),
    },
  ],
  [
    nudge('up', 'Move Up', 'ArrowUp'),
    nudge('down', 'Move Down', 'ArrowDown'),
    nudge('in', 'Move Into Neighbour', 'ArrowRight'),
    nudge('out', 'Move Out', 'ArrowLeft'),
    { id: 'move-to', title: 'Move Into…', shortcuts: ['M'], ...onLayer(canRemove, moveAnywhere) },
  ],
];
