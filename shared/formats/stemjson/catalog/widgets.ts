import { z } from 'zod';
import type { Json } from '../../../document/plain-json';
import type {
  AlignmentWidget,
  Edges,
  EdgesWidget,
  Font,
  FontWidget,
  Paint,
  PaintWidget,
  PictureWidget,
} from '../../forms/widgets';
import { KEYWORD_COLORS } from '../language/color';
import { formOfString } from '../language/value-form';

export const FONT_PRESETS =
  'largeTitle title title2 title3 headline subheadline body callout footnote caption caption2';
export const FONT_WEIGHTS = 'ultraLight thin light regular medium semibold bold heavy black';
export const FONT_DESIGNS = 'default rounded monospaced serif';
export const MATERIALS = 'ultraThin thin regular thick ultraThick';

const literal = z.string().refine((text) => formOfString(text).kind === 'text');
const optionalNumber = z.number().optional();

function omitUndefined(members: Readonly<Record<string, Json | undefined>>): Json {
  return Object.fromEntries(
    Object.entries(members).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])),
  );
}

const gradientBody = z.object({ colors: z.array(literal) }).catchall(z.union([literal, z.number()]));

const paintShapes = z.union([
  literal.transform((light): Paint => ({ kind: 'solid', light })),
  z
    .strictObject({ color: literal, opacity: optionalNumber })
    .transform(({ color, opacity }): Paint => ({ kind: 'solid', light: color, opacity })),
  z
    .strictObject({ light: literal, dark: literal, opacity: optionalNumber })
    .transform((colors): Paint => ({ kind: 'solid', ...colors })),
  z.strictObject({ material: literal }).transform(({ material }): Paint => ({ kind: 'material', name: material })),
  ...(['linear', 'radial', 'angular'] as const).map((shape) =>
    z.strictObject({ gradient: z.strictObject({ [shape]: gradientBody }) }).transform(({ gradient }): Paint => {
      const { colors, ...settings } = gradientBody.parse(gradient[shape]);
      return { kind: 'gradient', shape, colors, settings };
    }),
  ),
]);

function writePaint(paint: Paint, before: Json | undefined): Json {
  if (paint.kind === 'material') return { material: paint.name };
  if (paint.kind === 'gradient') return { gradient: { [paint.shape]: { colors: paint.colors, ...paint.settings } } };
  const { light, dark, opacity } = paint;
  if (dark !== undefined) return omitUndefined({ light, dark, opacity });
  const wasObject = typeof before === 'object';
  return wasObject || opacity !== undefined ? omitUndefined({ color: light, opacity }) : light;
}

export const colorWidget: PaintWidget = {
  kind: 'paint',
  keywords: new Map(Array.from(KEYWORD_COLORS, ([keyword, [light = '']]) => [keyword, light])),
  materials: [],
  directions: [],
  read: (value) => paintShapes.safeParse(value).data,
  write: writePaint,
};

export const paintWidget: PaintWidget = {
  ...colorWidget,
  directions: [
    { title: 'Downwards', shape: 'linear', settings: { startPoint: 'top', endPoint: 'bottom' } },
    { title: 'Across', shape: 'linear', settings: { startPoint: 'leading', endPoint: 'trailing' } },
    { title: 'Diagonal', shape: 'linear', settings: { startPoint: 'topLeading', endPoint: 'bottomTrailing' } },
    { title: 'Radial', shape: 'radial', settings: { center: 'center', startRadius: 0, endRadius: 160 } },
    { title: 'Angular', shape: 'angular', settings: { center: 'center' } },
  ],
};

export const backgroundWidget: PaintWidget = { ...paintWidget, materials: MATERIALS.split(' ') };

const fontShapes = z.union([
  literal.transform((preset): Font => ({ preset })),
  z
    .strictObject({ kind: literal, size: z.number(), weight: literal, design: literal })
    .partial()
    .transform(({ kind, ...rest }): Font => ({ preset: kind === 'system' ? undefined : kind, ...rest })),
]);

export const fontWidget: FontWidget = {
  kind: 'font',
  choices: { preset: FONT_PRESETS.split(' '), weight: FONT_WEIGHTS.split(' '), design: FONT_DESIGNS.split(' ') },
  read: (value) => fontShapes.safeParse(value).data,
  write: ({ preset = 'body', size, weight, design }, before) => {
    const isPlain = size === undefined && weight === undefined && design === undefined && typeof before !== 'object';
    return isPlain ? preset : omitUndefined({ kind: size === undefined ? preset : 'system', size, weight, design });
  },
};

const edgeShapes = z.union([
  z.number().transform((all): Edges => ({ top: all, bottom: all, leading: all, trailing: all })),
  z
    .partialRecord(z.enum(['horizontal', 'vertical', 'top', 'bottom', 'leading', 'trailing']), z.number())
    .transform(({ horizontal = 0, vertical = 0, ...sides }): Edges => {
      return { top: vertical, bottom: vertical, leading: horizontal, trailing: horizontal, ...sides };
    }),
]);

/** Writes the insets with as few keys as possible. */
export const edgesWidget: EdgesWidget = {
  kind: 'edges',
  read: (value) => edgeShapes.safeParse(value).data,
  write: ({ top, bottom, leading, trailing }) => {
    if (new Set([top, bottom, leading, trailing]).size === 1) return top;
    const sides = {
      ...(leading === trailing ? { horizontal: leading } : { leading, trailing }),
      ...(top === bottom ? { vertical: top } : { top, bottom }),
    };
    return Object.fromEntries(Object.entries(sides).filter(([, inset]) => inset !== 0));
  },
};

export function alignmentWidget(...lines: string[]): AlignmentWidget {
  const rows = lines.map((line) => line.split(' '));
  return {
    kind: 'alignment',
    rows,
    read: (value) => rows.flat().find((name) => name === value),
    write: (name) => name,
  };
}

export const pictureWidget: PictureWidget = {
  kind: 'picture',
  read: (value) => literal.safeParse(value).data,
  write: (source) => source,
};
