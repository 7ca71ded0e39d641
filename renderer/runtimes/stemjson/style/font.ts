import type { CSSProperties } from 'react';
import { asNumber, asString, type Value, valueAt } from '#shared/formats/stemjson/language/value';
import type { StyleContext } from './style-context';

/** Each preset's size on iOS, and that of the nearest Material 3 style. */
const PRESET_SIZES = new Map(
  Object.entries({
    largeTitle: { ios: 34, android: 36 },
    title: { ios: 28, android: 28 },
    title2: { ios: 22, android: 22 },
    title3: { ios: 20, android: 20 },
    headline: { ios: 17, android: 16 },
    body: { ios: 17, android: 16 },
    callout: { ios: 16, android: 16 },
    subheadline: { ios: 15, android: 14 },
    footnote: { ios: 13, android: 12 },
    caption: { ios: 12, android: 12 },
    caption2: { ios: 11, android: 11 },
  }),
);

/** From 100 to 900. */
const WEIGHTS = ['ultraLight', 'thin', 'light', 'regular', 'medium', 'semibold', 'bold', 'heavy', 'black'];
const DESIGNS = ['rounded', 'monospaced', 'serif'];

/** A font replaces all of the inherited one: size, weight and design. */
export function cssFont(font: Value | undefined, styleContext: StyleContext): CSSProperties {
  if (font === undefined || font === null) return {};
  const kind = asString(font) ?? asString(valueAt(font, 'kind')) ?? '';
  const weight = asString(valueAt(font, 'weight')) ?? (kind === 'headline' ? 'semibold' : 'regular');
  const design = DESIGNS.find((name) => name === valueAt(font, 'design')) ?? 'default';
  return {
    fontSize: sizeOf(kind, asNumber(valueAt(font, 'size')), styleContext),
    fontWeight: (WEIGHTS.indexOf(weight) + 1) * 100 || 400,
    fontFamily: `var(--font-${design})`,
  };
}

/** Larger text grows every size on Android, but on iOS only the presets. */
function sizeOf(kind: string, given: number | undefined, { platform, textScale }: StyleContext): number | string {
  const preset = PRESET_SIZES.get(kind)?.[platform];
  if (preset !== undefined) return preset * textScale;
  if (given === undefined) return 'var(--body-size)';
  return platform === 'android' ? given * textScale : given;
}
