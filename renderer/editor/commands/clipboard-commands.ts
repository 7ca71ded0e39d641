import { EditRefused } from '#shared/document/json-edit';
import { canRemove, pasteLayers, removeLayers } from '../state/document/layer-edits';
import { addressesOf } from '../state/document/selection';
import { type Command, type LayerAction, onLayer, withProject } from './command';

/** For Paste from a menu, where the browser will not let the page read the clipboard. */
let lastCopied = '';

const copy: LayerAction = async (store, selected) => {
  lastCopied = store.format.structure.copy(selected.json, addressesOf(selected));
  await navigator.clipboard.writeText(lastCopied).catch(() => {
    throw new EditRefused('The browser refused the clipboard. Paste in the Layer menu still works.');
  });
};

const cut: LayerAction = (store, selected, workbench) => {
  const copying = copy(store, selected, workbench);
  removeLayers(store, selected, 'Cut');
  return copying;
};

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
