import { z } from 'zod';
import { textOf } from '../../document/plain-json';
import { field, type FieldHints, type Glyph, withHints, options } from '../interface/catalog';
import { type Shape, unwrapSchema } from './schema-shapes';
import type { PaintWidget, PictureWidget } from './widgets';
import { humanize } from '../../util/words';

/** Any colour that CSS knows, as text. */
export const CSS_COLOR: PaintWidget = {
  kind: 'paint',
  keywords: new Map([
    ['white', '#ffffff'],
    ['black', '#000000'],
    ['transparent', '#00000000'],
  ]),
  materials: [],
  directions: [],
  isPlain: true,
  read: (value) => (typeof value === 'string' ? { kind: 'solid', light: value } : undefined),
  write: (paint) => (paint.kind === 'solid' ? paint.light : ''),
};

const PICTURE: PictureWidget = { kind: 'picture', read: textOf, write: (source) => source };

const WORDS = /^(text|label|title|subtitle|description|message|content|placeholder|caption|trigger|textContent)$/;
const LABELS = new Map(
  Object.entries({
    src: 'Source',
    alt: 'Description',
    href: 'Link',
    className: 'Classes',
    as: 'Level',
    dir: 'Direction',
    backgroundColor: 'Background',
  }),
);

const length = z.union([z.number(), z.string()]);
const either = (words: string): z.ZodType => withHints(z.string(), { suggestions: words.split(' ') });

/** The most common styles. Any other can be added by name. */
export function cssStyle(
  color: z.ZodType = withHints(z.string(), { widget: CSS_COLOR }),
  size: z.ZodType = length,
): z.ZodObject {
  const members = {
    color,
    backgroundColor: color,
    fontSize: size,
    fontWeight: length,
    textAlign: either('left center right'),
    padding: size,
    margin: size,
    width: length,
    height: length,
    borderRadius: size,
  };
  const labelled = Object.entries(members).map(
    ([key, schema]) => [key, field(LABELS.get(key) ?? humanize(key), schema)] as const,
  );
  return withHints(options(Object.fromEntries(labelled)), { isOpen: true, addLabel: 'Add style' });
}

/** Adds labels and widgets to a catalog's schema, and makes its nullable props optional. */
export function withPropHints(schema: Shape): z.ZodObject {
  const members = schema instanceof z.ZodObject ? Object.entries<Shape>(schema.shape) : [];
  return z.looseObject(Object.fromEntries(members.map(([key, member]) => [key, describedMember(key, member)])));
}

function describedMember(key: string, member: Shape): z.ZodType {
  const { inner, isOptional, help } = unwrapped(member);
  const isText = inner instanceof z.ZodString;
  const takesText = unwrapSchema(inner).shapes.some((shape) => shape instanceof z.ZodString);
  const hints: FieldHints = {
    label: LABELS.get(key) ?? humanize(key),
    help,
    ...(isText && /color$/i.test(key) && { widget: CSS_COLOR }),
    ...(isText && key === 'src' && { widget: PICTURE }),
    ...(takesText && WORDS.test(key) && { isWords: true }),
  };
  const isStyle = key === 'style' && inner instanceof z.ZodRecord;
  const schema = isStyle ? withHints(cssStyle(), { ...hints, isSection: true }) : withHints(described(inner), hints);
  return isOptional ? schema.nullable().optional() : schema;
}

function described(schema: Shape): z.ZodType {
  if (schema instanceof z.ZodObject) return withPropHints(schema);
  if (schema instanceof z.ZodArray) return z.array(described(schema.element));
  if (schema instanceof z.ZodRecord) return withHints(z.looseObject({}), { isOpen: true });
  if (schema instanceof z.ZodUnknown || schema instanceof z.ZodAny) return withHints(z.unknown(), { control: 'value' });
  return schema as z.ZodType;
}

function unwrapped(schema: Shape): { inner: Shape; isOptional: boolean; help?: string } {
  const { description: help } = schema as z.ZodType;
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable || schema instanceof z.ZodDefault) {
    const inside = unwrapped(schema.unwrap());
    return { ...inside, isOptional: true, help: help ?? inside.help };
  }
  const real = schema instanceof z.ZodUnion ? schema.options.filter((option) => !(option instanceof z.ZodNull)) : [];
  const [only] = real;
  if (!(schema instanceof z.ZodUnion) || real.length === schema.options.length)
    return { inner: schema, isOptional: false, help };
  return { inner: only && real.length === 1 ? only : z.union(real), isOptional: true, help };
}

const GLYPHS: readonly (readonly [RegExp, Glyph, string])[] = [
  [/^(html|document|frame|app|screen)$/, 'module', 'Layout'],
  [/page$|route/, 'document', 'Layout'],
  [/^(safearea)?view$/, 'group', 'Layout'],
  [/^row$/, 'row', 'Layout'],
  [/stack|column/, 'column', 'Layout'],
  [/scroll|carousel/, 'scroll', 'Layout'],
  [/grid|table|kanban/, 'grid', 'Layout'],
  [/spacer/, 'spacer', 'Layout'],
  [/separator|divider|^hr$/, 'divider', 'Layout'],
  [/tabs|pagination|wizard/, 'tabs', 'Navigation'],
  [/link/, 'link', 'Navigation'],
  [/dialog|drawer|modal|popover|tooltip|toast/, 'overlap', 'Overlays'],
  [/input|textarea|search|upload|camera|signature/, 'input', 'Inputs'],
  [/switch|toggle$|checkbox/, 'toggle', 'Inputs'],
  [/slider/, 'slider', 'Inputs'],
  [/select|radio|menu|group/, 'choice', 'Inputs'],
  [/button|pressable|touchable|chip/, 'button', 'Inputs'],
  [/chart/, 'chart', 'Content'],
  [/list|accordion/, 'list', 'Content'],
  [/image|avatar|icon/, 'image', 'Content'],
  [/progress|spinner|skeleton|indicator/, 'progress', 'Content'],
  [/text|heading|paragraph|label|markdown|preview|badge|alert|number/, 'text', 'Content'],
  [/slot|outlet/, 'template', 'Layout'],
];

/** A glyph and a palette group for a component that is known only by its name. */
export function guessPaletteEntry(type: string, isContainer: boolean): { glyph: Glyph; group: string } {
  const [, glyph, group] = GLYPHS.find(([pattern]) => pattern.test(type.toLowerCase())) ?? [];
  return { glyph: glyph ?? (isContainer ? 'group' : 'shape'), group: group ?? (isContainer ? 'Layout' : 'Content') };
}

export const GROUP_ORDER = ['Yours', 'Layout', 'Content', 'Inputs', 'Navigation', 'Overlays', 'Blocks'];
