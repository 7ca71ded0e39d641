import type { CSSProperties } from 'react';
import { asNumber, asString, isDict, isTruthy, type Value, valueAt } from '#shared/formats/stemjson/language/value';
import { classNames } from '../../../common/class-names';
import { type Flexibility, applyFrame } from '../component-renderer';
import { cssAlignment } from './alignment';
import { cssFont } from './font';
import type { StyleContext } from './style-context';
import { cssMotion } from './motion';
import { cssBackground, cssColor } from './paint';

export type Style = CSSProperties & Record<`--${string}`, string | number | undefined>;

const GLASS_CORNER = 16;

const MATERIALS = new Map(
  Object.entries({
    'clear glass': { opacity: 0.1, blur: 3 },
    'regular glass': { opacity: 0.45, blur: 10 },
    ultraThin: { opacity: 0.5, blur: 20 },
    thin: { opacity: 0.65, blur: 24 },
    regular: { opacity: 0.8, blur: 28 },
    thick: { opacity: 0.9, blur: 32 },
    ultraThick: { opacity: 0.96, blur: 36 },
  }),
);

/**
 * A component's box, from its `layout`, `common` and `shadow` domains. They apply in this order from the inside out:
 * padding, frame, background, corner radius, shadow.
 */
export function boxOf(
  domains: Value | undefined,
  content: Flexibility,
  styleContext: StyleContext,
): { className: string; style: Style } {
  const [layout, common] = [valueAt(domains, 'layout'), valueAt(domains, 'common')];
  const flexibility = applyFrame(content, layout);
  const appearance = { ...appearanceOf(common, styleContext), ...materialOf(common, styleContext) };
  const shadow = valueAt(domains, 'shadow') ?? valueAt(common, 'shadow');
  const isGlass = isGlassy(common);

  return {
    className: classNames(
      'box',
      flexibility.x && 'grows-x',
      flexibility.y && 'grows-y',
      content.x && 'fills-x',
      content.y && 'fills-y',
      asNumber(valueAt(layout, 'width')) !== undefined && 'rigid',
      isTruthy(valueAt(common, 'disabled')) && 'disabled',
      valueAt(common, 'foreground', 'gradient') !== undefined && 'inked',
      isGlass && 'glass',
    ),
    style: {
      ...frameOf(layout, styleContext),
      ...appearance,
      ...shadowOf(shadow, appearance.background !== undefined, styleContext),
      '--motion': cssMotion(valueAt(domains, 'animation')),
    },
  };
}

/** A number for all sides, or an object of edges and axes. Anything else is no inset. */
export function insetsOf(insets: Value | undefined): Record<'top' | 'trailing' | 'bottom' | 'leading', number> {
  const edge = (name: string, axis: string): number =>
    asNumber(insets) ?? asNumber(valueAt(insets, name)) ?? asNumber(valueAt(insets, axis)) ?? 0;
  return {
    top: edge('top', 'vertical'),
    trailing: edge('trailing', 'horizontal'),
    bottom: edge('bottom', 'vertical'),
    leading: edge('leading', 'horizontal'),
  };
}

function frameOf(layout: Value | undefined, { isRtl }: StyleContext): Style {
  if (!isDict(layout)) return {};
  const number = (...keys: string[]): number | undefined => asNumber(valueAt(layout, ...keys));
  const { top, trailing, bottom, leading } = insetsOf(layout.get('padding'));
  const { x, y } = cssAlignment(layout.get('alignment'));
  const offsetX = (number('offset', 'x') ?? 0) * (isRtl ? -1 : 1);
  return {
    width: number('width'),
    height: number('height'),
    minWidth: number('minWidth'),
    minHeight: number('minHeight'),
    maxWidth: number('maxWidth'),
    maxHeight: number('maxHeight'),
    alignItems: x,
    justifyContent: y,
    translate: layout.has('offset') ? `${offsetX}px ${number('offset', 'y') ?? 0}px` : undefined,
    // Applied as the content's margin. Flexbox would add real padding to a flexible box's equal share.
    '--padding-block': `${top}px ${bottom}px`,
    '--padding-inline': `${leading}px ${trailing}px`,
  };
}

function appearanceOf(common: Value | undefined, styleContext: StyleContext): Style {
  if (!isDict(common)) return {};
  const color = cssColor(common.get('foreground'), styleContext);
  const borderRadius = asNumber(common.get('cornerRadius')) ?? (isGlassy(common) ? GLASS_CORNER : undefined);
  return {
    ...cssFont(common.get('font'), styleContext),
    color,
    background: cssBackground(common.get('background'), styleContext),
    borderRadius,
    overflow: borderRadius === undefined ? undefined : 'clip',
    opacity: asNumber(common.get('opacity')),
    // An invisible view receives no taps.
    pointerEvents: asNumber(common.get('opacity')) === 0 ? 'none' : undefined,
    scale: asNumber(common.get('scale')),
    '--foreground': color,
    '--ink-paint': cssBackground(common.get('foreground'), styleContext),
    '--tint': cssColor(common.get('tint'), styleContext),
  };
}

function isGlassy(common: Value | undefined): boolean {
  return ['regular', 'clear'].some((kind) => kind === valueAt(common, 'glass'));
}

/** Materials and glass blur the backdrop, and thicker ones are more opaque. */
function materialOf(common: Value | undefined, styleContext: StyleContext): Style {
  const kind = isGlassy(common)
    ? `${asString(valueAt(common, 'glass'))} glass`
    : valueAt(common, 'background', 'material');
  const material = MATERIALS.get(asString(kind) ?? '');
  if (!material) return {};
  const overlay = cssColor(styleContext.isDark ? '#262628' : '#f2f2f4', styleContext, material.opacity);
  const color = cssColor(valueAt(common, 'background'), styleContext) ?? 'transparent';
  const backdropFilter = `blur(${material.blur}px) saturate(1.8)`;
  return {
    background: `linear-gradient(${overlay}, ${overlay}), ${color}`,
    backdropFilter,
    WebkitBackdropFilter: backdropFilter,
  };
}

function shadowOf(shadow: Value | undefined, hasBackground: boolean, styleContext: StyleContext): Style {
  if (!isDict(shadow)) return {};
  const [x, y, radius = 0] = ['x', 'y', 'radius'].map((key) => asNumber(shadow.get(key)) ?? 0);
  const color = cssColor(shadow.get('color'), styleContext, asNumber(shadow.get('opacity'))) ?? 'rgba(0, 0, 0, 0.33)';
  // A box shadow's blur is twice the deviation that SwiftUI and CSS filters go by.
  if (hasBackground || isTruthy(shadow.get('outer'))) return { boxShadow: `${x}px ${y}px ${2 * radius}px ${color}` };
  return { filter: `drop-shadow(${x}px ${y}px ${radius}px ${color})` };
}
