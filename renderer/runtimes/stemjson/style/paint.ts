import { isHexColor, KEYWORD_COLORS } from '#shared/formats/stemjson/language/color';
import {
  asDict,
  asList,
  asNumber,
  asString,
  isDict,
  type Value,
  valueAt,
} from '#shared/formats/stemjson/language/value';
import { anchorOf } from './alignment';
import type { StyleContext } from './style-context';

const KEYWORDS = new Map(Array.from(KEYWORD_COLORS, ([keyword, colors]) => [keyword.toLowerCase(), colors]));

/** Where Material 3's baseline scheme differs. */
const MATERIAL_KEYWORDS = new Map(
  Object.entries({
    primary: ['#1d1b20', '#e6e0e9'],
    secondary: ['#49454f', '#cac4d0'],
    accentcolor: ['#6750a4', '#d0bcff'],
    background: ['#fef7ff', '#141218'],
    surface: ['#f3edf7', '#211f26'],
    surfacevariant: ['#e7e0ec', '#49454f'],
    onsurface: ['#1d1b20', '#e6e0e9'],
    onsurfacevariant: ['#49454f', '#cac4d0'],
    outline: ['#79747e', '#938f99'],
    error: ['#b3261e', '#f2b8b5'],
  }),
);

function keywordColor(keyword: string, { platform, isDark }: StyleContext): string | undefined {
  const material = platform === 'android' ? MATERIAL_KEYWORDS.get(keyword) : undefined;
  return (material ?? KEYWORDS.get(keyword))?.[Number(isDark)];
}

/** Any of the colour forms as CSS. A gradient gives its first colour. */
export function cssColor(value: Value | undefined, styleContext: StyleContext, opacity = 1): string | undefined {
  if (isDict(value)) {
    const inner =
      value.get(styleContext.isDark ? 'dark' : 'light') ?? value.get('color') ?? gradientOf(value)?.colors[0];
    return cssColor(inner, styleContext, opacity * (asNumber(value.get('opacity')) ?? 1));
  }
  const name = asString(value) ?? '';
  const hex = isHexColor(name) ? name : keywordColor(name.toLowerCase(), styleContext);
  if (!hex) return undefined;

  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex;
  const [red, green, blue, alpha = 255] = (digits.match(/\w\w/g) ?? []).map((pair) => parseInt(pair, 16));
  return `rgba(${red}, ${green}, ${blue}, ${Number(((alpha / 255) * opacity).toFixed(3))})`;
}

/** A colour or a gradient as a CSS background. */
export function cssBackground(value: Value | undefined, styleContext: StyleContext): string | undefined {
  const gradient = gradientOf(value);
  if (!gradient) return cssColor(value, styleContext);

  const colors = gradient.colors.flatMap((color) => cssColor(color, styleContext) ?? []);
  const number = (key: string, fallback: number): number => asNumber(valueAt(gradient.settings, key)) ?? fallback;
  const disposers = (from: number, to: number, unit: string): string =>
    colors.map((color, index) => `${color} ${from + ((to - from) * index) / (colors.length - 1)}${unit}`).join(', ');
  if (colors.length < 2) return colors[0];

  const center = anchorOf(valueAt(gradient.settings, 'center'));
  const at = `at ${center.x * 100}% ${center.y * 100}%`;
  if (gradient.kind === 'radial') {
    return `radial-gradient(circle ${at}, ${disposers(number('startRadius', 0), number('endRadius', 100), 'px')})`;
  }
  if (gradient.kind === 'angular') {
    const start = number('startAngle', 0);
    // SwiftUI's angles start at three o'clock, and CSS's at twelve.
    return `conic-gradient(from ${start + 90}deg ${at}, ${disposers(0, number('endAngle', 360) - start, 'deg')})`;
  }
  return `linear-gradient(${directionOf(gradient.settings, styleContext)}, ${colors.join(', ')})`;
}

function gradientOf(value: Value | undefined): { kind: string; settings: Value; colors: readonly Value[] } | undefined {
  const [kind, settings = null] = [...asDict(valueAt(value, 'gradient'))][0] ?? [];
  return kind === undefined ? undefined : { kind, settings, colors: asList(valueAt(settings, 'colors')) };
}

function directionOf(settings: Value, { isRtl }: StyleContext): string {
  const from = anchorOf(valueAt(settings, 'startPoint') ?? 'top');
  const to = anchorOf(valueAt(settings, 'endPoint') ?? 'bottom');
  const vertical = ['top', '', 'bottom'][Math.sign(to.y - from.y) + 1];
  const horizontal = ['left', '', 'right'][Math.sign(isRtl ? from.x - to.x : to.x - from.x) + 1];
  return `to ${`${vertical} ${horizontal}`.trim() || 'bottom'}`;
}
