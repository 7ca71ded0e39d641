import type { ReactNode } from 'react';

/** The names in the icon font, which the build fills in. */
declare const ICON_NAMES: string;

const AVAILABLE = new Set(ICON_NAMES.split(' '));
const NEUTRAL = 'app';

/** Words that the icon font spells otherwise than SF Symbols do. */
const RESPELLINGS: readonly (readonly [string, string])[] = [
  ['dollarsign', 'money_dollar'],
  ['eurosign', 'money_euro'],
  ['forwardslash', 'slash'],
  ['arrow_left_arrow_right', 'arrow_right_arrow_left'],
  ['magnifyingglass', 'search'],
  ['gearshape', 'gear_alt'],
  ['leaf', 'leaf_arrow_circlepath'],
];

/** The icon nearest to an SF Symbol name: parts are dropped from its end until one fits. */
function iconFor(symbol: string): string {
  const name = RESPELLINGS.reduce((text, [from, to]) => text.replace(from, to), symbol.replaceAll('.', '_'));
  const parts = name.split('_');
  const fill = parts.includes('fill') ? '_fill' : '';
  const stems = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('_'));
  return stems.flatMap((stem) => [stem + fill, stem]).find((candidate) => AVAILABLE.has(candidate)) ?? NEUTRAL;
}

/** As large as the text around it, unless it has a `size` to fill. */
export function Icon({ symbol, size }: { symbol: string; size?: number }): ReactNode {
  return (
    <span
      aria-hidden
      className={size === undefined ? 'icon' : 'icon sized'}
      style={{ fontSize: size }}
      data-icon={iconFor(symbol.replace(/^sf:\/\//, ''))}
    />
  );
}
