import type { CSSProperties } from 'react';
import { asNumber, asString, type Value, valueAt } from '#shared/formats/stemjson/language/value';

const BODY_SIZE = 17;

const PRESET_SIZES = new Map(
  Object.entries({
    largeTitle: 34,
    title: 28,
    title2: 22,
    title3: 20,
    headline: BODY_SIZE,
    body: BODY_SIZE,
    callout: 16,
    subheadline: 15,
    footnote: 13,
    caption: 12,
    caption2: 11,
  }),
);

/** From 100 to 900. */
const WEIGHTS = ['ultraLight', 'thin', 'light', 'regular', 'medium', 'semibold', 'bold', 'heavy', 'black'];
const DESIGNS = ['rounded', 'monospaced', 'serif'];

/** A font replaces the inherited one whole: size, weight and design. */
export function cssFont(font: Value | undefined): CSSProperties {
  if (font === undefined || font === null) return {};
  const kind = asString(font) ?? asString(valueAt(font, 'kind')) ?? '';
  const weight = asString(valueAt(font, 'weight')) ?? (kind === 'headline' ? 'semibold' : 'regular');
  const design = DESIGNS.find((name) => name === valueAt(font, 'design')) ?? 'default';
  return {
    fontSize: PRESET_SIZES.get(kind) ?? asNumber(valueAt(font, 'size')) ?? BODY_SIZE,
    fontWeight: (WEIGHTS.indexOf(weight) + 1) * 100 || 400,
    fontFamily: `var(--font-${design})`,
  };
}
