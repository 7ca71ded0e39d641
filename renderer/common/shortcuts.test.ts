import { expect, test, vi } from 'vitest';

vi.stubGlobal('navigator', { platform: '', userAgent: '' });
const { findShortcut } = await import('./shortcuts');
vi.unstubAllGlobals();

const SHORTCUTS = ['Mod+Z', 'Mod+Shift+Z', 'Mod+E', 'Mod+/', 'Mod+=', 'Mod++', 'Mod+0', 'A', 'Alt+ArrowUp'];

function keyEventOf(keys, code) {
  const [key, ...modifiers] = keys.split(' ').reverse();
  return { key, code, getModifierState: (modifier) => modifiers.includes(modifier) };
}

test.each([
  ['a Mac', 'Meta z', 'KeyZ', 'Mod+Z'],
  ['a Mac', 'Meta Shift z', 'KeyZ', 'Mod+Shift+Z'],
  ['a Mac', 'Control e', 'KeyE', undefined],
  ['a Mac', 'Control a', 'KeyA', undefined],
  ['a PC', 'Control e', 'KeyE', 'Mod+E'],
  ['a PC', 'Meta e', 'KeyE', undefined],
  ['a PC', 'Alt ArrowUp', 'ArrowUp', 'Alt+ArrowUp'],
  ['a German PC', 'Control Shift /', 'Digit7', 'Mod+/'],
  ['a German PC', 'Control Shift =', 'Digit0', 'Mod+='],
  ['a German PC', 'Control +', 'BracketRight', 'Mod++'],
  ['a German PC', 'Control z', 'KeyY', 'Mod+Z'],
  ['a German PC', 'Control y', 'KeyZ', undefined],
  ['a German PC', 'Control Alt €', 'KeyE', undefined],
  ['a French PC', 'Control à', 'Digit0', 'Mod+0'],
  ['a Russian PC', 'Control я', 'KeyZ', 'Mod+Z'],
])('on %s, %s at %s is %s', (computer, keys, code, shortcut) => {
  expect(findShortcut(keyEventOf(keys, code), SHORTCUTS, computer === 'a Mac')).toBe(shortcut);
});
