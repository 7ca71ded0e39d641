import type { Command } from './command';

function prepareUndoOrRedo(direction: 'undo' | 'redo'): Command['prepare'] {
  return ({ open }) =>
    open?.document.state.getState()[`${direction}Label`] ? () => open.document[direction]() : undefined;
}

export const UNDO_COMMANDS: readonly Command[] = [
  { id: 'undo', title: 'Undo', shortcuts: ['Mod+Z'], keys: 'document', prepare: prepareUndoOrRedo('undo') },
  {
    id: 'redo',
    title: 'Redo',
    shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
    keys: 'document',
    prepare: prepareUndoOrRedo('redo'),
  },
];
