import type { CSSProperties } from 'react';
import { asNumber, isDict, isTruthy, type Value, valueAt } from '#shared/formats/stemjson/language/value';
import { classNames } from '../../../common/class-names';
import { type Appetite, framed } from '../drawing';
import { cssAlignment } from './alignment';
import { cssFont } from './font';
import { cssBackground, cssColor } from './paint';

export type Style = CSSProperties & Record<`--${string}`, string | number | undefined>;

/**
 * A component's box, from its `layout`, `common` and `shadow` domains. They apply in this order from the inside out:
 * padding, frame, background, corner radius, shadow.
 */
export function boxOf(
  domains: Value | undefined,
  content: Appetite,
  isDark: boolean,
): { className: string; style: Style } {
  const [layout, common] = [valueAt(domains, 'layout'), valueAt(domains, 'common')];
  const appetite = framed(content, layout);
  const appearance = appearanceOf(common, isDark);
  const shadow = valueAt(domains, 'shadow') ?? valueAt(common, 'shadow');

  return {
    className: classNames(
      'box',
      appetite.x && 'grows-x',
      appetite.y && 'grows-y',
      content.x && 'fills-x',
      content.y && 'fills-y',
      asNumber(valueAt(layout, 'width')) !== undefined && 'rigid',
      isTruthy(valueAt(common, 'disabled')) && 'disabled',
    ),
    style: { ...frameOf(layout), ...appearance, ...shadowOf(shadow, appearance.background !== undefined, isDark) },
  };
}

export function paddingOf(layout: Value | undefined): Record<'top' | 'trailing' | 'bottom' | 'leading', number> {
  const padding = valueAt(layout, 'padding');
  const edge = (name: string, axis: string): number =>
    asNumber(padding) ?? asNumber(valueAt(padding, name)) ?? asNumber(valueAt(padding, axis)) ?? 0;
  return {
    top: edge('top', 'vertical'),
    trailing: edge('trailing', 'horizontal'),
    bottom: edge('bottom', 'vertical'),
    leading: edge('leading', 'horizontal'),
  };
}

function frameOf(layout: Value | undefined): Style {
  if (!isDict(layout)) return {};
  const number = (...keys: string[]): number | undefined => asNumber(valueAt(layout, ...keys));
  const { top, trailing, bottom, leading } = paddingOf(layout);
  const { x, y } = cssAlignment(layout.get('alignment'));
  return {
    width: number('width'),
    height: number('height'),
    minWidth: number('minWidth'),
    minHeight: number('minHeight'),
    maxWidth: number('maxWidth'),
    maxHeight: number('maxHeight'),
    alignItems: x,
    justifyContent: y,
    translate: layout.has('offset') ? `${number('offset', 'x') ?? 0}px ${number('offset', 'y') ?? 0}px` : undefined,
    // The content's margin and not the box's padding, which flexbox would add to a greedy box's equal share.
    '--padding': `${top}px ${trailing}px ${bottom}px ${leading}px`,
  };
}

function appearanceOf(common: Value | undefined, isDark: boolean): Style {
  if (!isDict(common)) return {};
  const color = cssColor(common.get('foreground'), isDark);
  const borderRadius = asNumber(common.get('cornerRadius'));
  return {
    ...cssFont(common.get('font')),
    color,
    background: cssBackground(common.get('background'), isDark),
    borderRadius,
    overflow: borderRadius === undefined ? undefined : 'clip',
    opacity: asNumber(common.get('opacity')),
    scale: asNumber(common.get('scale')),
    '--foreground': color,
    '--tint': cssColor(common.get('tint'), isDark),
  };
}

function shadowOf(shadow: Value | undefined, hasBackground: boolean, isDark: boolean): Style {
  if (!isDict(shadow)) return {};
  const [x, y, radius] = ['x', 'y', 'radius'].map((key) => asNumber(shadow.get(key)) ?? 0);
  const color = cssColor(shadow.get('color'), isDark, asNumber(shadow.get('opacity'))) ?? 'rgba(0, 0, 0, 0.33)';
  // A box shadow's blur is twice the deviation that SwiftUI and CSS filters go by.
  if (hasBackground) return { boxShadow: `${x}px ${y}px ${2 * (radius ?? 0)}px ${color}` };
  return { filter: `drop-shadow(${x}px ${y}px ${radius}px ${color})` };
}
