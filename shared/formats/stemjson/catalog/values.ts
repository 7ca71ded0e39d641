import { z } from 'zod';
import { field, hinted, options } from '../../catalog';
import { COLOR_KEYWORDS, isColorKeyword, isHexColor } from '../language/color';

export const number = z.number();
export const string = z.string();
export const flag = z.boolean();

/** Shown as text, whatever its type. */
export const displayText = z.union([string, number, flag]);

/** A condition, where anything truthy counts. */
export const condition = z.union([flag, number]);

export function oneOf(values: string): z.ZodEnum {
  return z.enum(values.split(' '));
}

export const alignment = oneOf(
  'center leading trailing top bottom topLeading topTrailing bottomLeading bottomTrailing',
);

export const source = hinted(string, { help: 'sf://name for an icon, file://path in this module, or a web address.' });

/** Another component. The tree edits it, so the form leaves it out. */
export const slot = hinted(z.looseObject({}), { isHidden: true });

export const anyJson = hinted(z.unknown(), { control: 'json' });

const COLOR_HINTS = { control: 'color', suggestions: COLOR_KEYWORDS } as const;

const colorName = string.refine((text) => isColorKeyword(text) || isHexColor(text), {
  error: 'a colour keyword such as “blue”, or a hex value such as “#0A84FF”',
});

const opacity = field('Opacity', number).optional();

export const color: z.ZodType = hinted(
  z.union([
    colorName,
    z.looseObject({ light: colorField('Light'), dark: colorField('Dark'), opacity }),
    z.looseObject({ color: colorField('Colour'), opacity }),
  ]),
  COLOR_HINTS,
);

function colorField(label: string): z.ZodType {
  return field(
    label,
    z.lazy(() => color),
  );
}

const gradientColors = field('Colours', z.array(color));
const gradientCenter = field('Centre', alignment);

const gradient = z.union([
  z.looseObject({
    linear: options({ colors: gradientColors, startPoint: field('From', alignment), endPoint: field('To', alignment) }),
  }),
  z.looseObject({
    radial: options({
      colors: gradientColors,
      center: gradientCenter,
      startRadius: field('Start radius', number),
      endRadius: field('End radius', number),
    }),
  }),
  z.looseObject({
    angular: options({
      colors: gradientColors,
      center: gradientCenter,
      startAngle: field('Start angle', number),
      endAngle: field('End angle', number),
    }),
  }),
]);

/** A colour, a gradient or a material. */
export const paint = hinted(
  z.union([
    color,
    z.looseObject({ gradient }),
    z.looseObject({ material: field('Material', oneOf('ultraThin thin regular thick ultraThick')) }),
  ]),
  COLOR_HINTS,
);

export const background = hinted(
  z.union([paint, z.looseObject({ type: hinted(string, { isHidden: true }) })]),
  COLOR_HINTS,
);

const FONT_PRESETS = 'largeTitle title title2 title3 headline subheadline body callout footnote caption caption2';

export const font = z.union([
  oneOf(FONT_PRESETS),
  options({
    kind: field('Style', oneOf(`system ${FONT_PRESETS}`)),
    size: field('Size', number, 'In points. Applies to the system style.'),
    weight: field('Weight', oneOf('ultraLight thin light regular medium semibold bold heavy black')),
    design: field('Design', oneOf('default rounded monospaced serif')),
  }),
]);

export const edges = options({
  horizontal: field('Horizontal', number),
  vertical: field('Vertical', number),
  top: field('Top', number),
  bottom: field('Bottom', number),
  leading: field('Leading', number),
  trailing: field('Trailing', number),
});
