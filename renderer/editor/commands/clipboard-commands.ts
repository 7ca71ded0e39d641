import { EditRefused } from '#shared/document/json-edit';
import { canRemove, pasteLayers, removeLayers } from '../state/document/layer-edits';
import { addressesOf } from '../state/document/selection';
import { type Command, type LayerStep, onLayer, withProject } from './command';

/** For Paste from a menu, where the browser will not let the page read the clipboard. */
let lastCopied = '';

function travel(direction: 'undo' | 'redo'): Command['prepare'] {
  return ({ open }) =>
    open?.document.state.getState()[`${direction}Label`] ? () => open.document[direction]() : undefined;
}

const copy: LayerStep = async (store, selected) => {
  lastCopied = store.format.structure.copy(selected.json, addressesOf(selected));
  await navigator.clipboard.writeText(lastCopied).catch(() => {
    throw new EditRefused('The browser refused the clipboard. Paste in the Layer menu still works.');
  });
};

const cut: LayerStep = (store, selected, workbench) => {
  const copying = copy(store, selected, workbench);
  removeLayers(store, selected, 'Cut');
  return copying;
};

export const HISTORY_COMMANDS: readonly Command[] = [
  { id: 'undo', title: 'Undo', shortcuts: ['Mod+Z'], keys: 'document', prepare: travel('undo') },
  { id: 'redo', title: 'Redo', shortcuts: ['Mod+Shift+Z', 'Mod+Y'], keys: 'document', prepare: travel('redo') },
];

export const CLIPBOARD_COMMANDS: readonly Command[] = [
  { id: 'cut', title: 'Cut', shortcuts: ['Mod+X'], ...onLayer(canRemove, cut) },
  { id: 'copy', title: 'Copy', shortcuts: ['Mod+C'], ...onLayer(() => true, copy) },
  {
    id: 'paste',
    title: 'Paste',
    shortcuts: ['Mod+V'],
    keys: 'layers',
    prepare: withProject(async ({ document }) =>
      pasteLayers(document, await navigator.clipboard.readText().catch(() => lastCopied)),
    ),
  },
];
