import { z } from 'zod';
import { field, withHints, options } from '../../interface/catalog';
import { COLOR_KEYWORDS, isColorKeyword, isHexColor } from '../language/color';
import {
  alignmentWidget,
  backgroundWidget,
  colorWidget,
  FONT_DESIGNS,
  FONT_PRESETS,
  FONT_WEIGHTS,
  fontWidget,
  MATERIALS,
  paintWidget,
  pictureWidget,
} from './widgets';

export const number = z.number();
export const fraction = withHints(number, { scrub: { step: 0.01, start: 1, min: 0, max: 1 } });
export const factor = withHints(number, { scrub: { step: 0.01, start: 1, min: 0, max: Infinity } });
export const length = withHints(number, { scrub: { step: 1, start: 0, min: 0, max: Infinity } });
export const string = z.string();
export const flag = z.boolean();

/** Shown as text, whatever its type. */
export const displayText = z.union([string, number, flag]);

export const localizableText = withHints(displayText, { isWords: true });

/** A condition, where anything truthy counts. */
export const condition = z.union([flag, number]);

export function oneOf(values: string): z.ZodEnum {
  return z.enum(values.split(' '));
}

export const alignment = withHints(
  oneOf('center leading trailing top bottom topLeading topTrailing bottomLeading bottomTrailing'),
  {
    widget: alignmentWidget(
      'topLeading top topTrailing',
      'leading center trailing',
      'bottomLeading bottom bottomTrailing',
    ),
  },
);

export const source = withHints(string, {
  help: 'sf://name for an icon, file://path in this module, or a web address.',
});

export const picture = withHints(source, { widget: pictureWidget });

/** A nested component. It is edited in the layer tree, so the form hides it. */
export const slot = withHints(z.looseObject({}), { isHidden: true });

export const anyJson = withHints(z.unknown(), { control: 'json' });

const COLOR_HINTS = { widget: colorWidget, suggestions: COLOR_KEYWORDS };

const colorName = string.refine((text) => isColorKeyword(text) || isHexColor(text), {
  error: 'a colour keyword such as “blue”, or a hex value such as “#0A84FF”',
});

const opacity = field('Opacity', number).optional();

export const color: z.ZodType = withHints(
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
export const paint = withHints(
  z.union([color, z.looseObject({ gradient }), z.looseObject({ material: field('Material', oneOf(MATERIALS)) })]),
  { ...COLOR_HINTS, widget: paintWidget },
);

export const background = withHints(z.union([paint, z.looseObject({ type: withHints(string, { isHidden: true }) })]), {
  ...COLOR_HINTS,
  widget: backgroundWidget,
});

const fontShapes = z.union([
  oneOf(FONT_PRESETS),
  options({
    kind: field('Style', oneOf(`system ${FONT_PRESETS}`)),
    size: field('Size', number, 'In points. Applies to the system style.'),
    weight: field('Weight', oneOf(FONT_WEIGHTS)),
    design: field('Design', oneOf(FONT_DESIGNS)),
  }),
]);

export const font = withHints(fontShapes, { widget: fontWidget });

export const edges = options({
  horizontal: field('Horizontal', number),
  vertical: field('Vertical', number),
  top: field('Top', number),
  bottom: field('Bottom', number),
  leading: field('Leading', number),
  trailing: field('Trailing', number),
});
