import type { ReactNode } from 'react';
import { IS_MAC } from '../../common/shortcuts';

const SYMBOLS = new Map(
  Object.entries({
    ArrowUp: '↑',
    ArrowDown: '↓',
    ArrowLeft: '←',
    ArrowRight: '→',
    ...(IS_MAC ? { Mod: '⌘', Alt: '⌥', Shift: '⇧', Delete: '⌫' } : { Mod: 'Ctrl', Delete: 'Del' }),
  }),
);

export function Keys({ shortcut }: { shortcut: string | undefined }): ReactNode {
  const keys = shortcut?.split('+').map((key) => SYMBOLS.get(key) ?? key);
  return keys && <kbd aria-hidden>{keys.join(IS_MAC ? '' : '+')}</kbd>;
}
