import { z } from 'zod';
import { entriesOf, entryOf, type JsonNode, type JsonPath } from '../../document/json-tree';
import { type Json, plainValue } from '../../document/plain-json';
import { type Catalog, type FieldHints, withHints, type Variant } from '../interface/catalog';
import { choicesOf, type Shape, shapeFor, unwrapSchema, type UnwrappedSchema } from './schema-shapes';

export interface FormSection {
  readonly title: string;
  readonly isData: boolean;
  readonly fields: Field[];
}

type PassedHint = 'help' | 'scrub' | 'widget' | 'isWords' | 'names' | 'isLiteral' | 'isOnByDefault';

export interface Field extends Pick<FieldHints, PassedHint> {
  /** The value's path, relative to the component. */
  readonly path: JsonPath;
  readonly label: string;
  readonly schema: Shape;
  /** How many groups enclose it within its section. */
  readonly depth: number;
  /**
   * A `group` or a `list` heads the fields of what is in it, and `new-key` ends an object that takes more keys, and
   * `more-items` a list that is not shown whole. `json` shows what no other control can.
   */
  readonly control:
    | 'group'
    | 'list'
    | 'new-key'
    | 'more-items'
    | 'widget'
    | 'text'
    | 'number'
    | 'choice'
    | 'switch'
    | 'json'
    | 'value'
    | 'variant';
  readonly variants?: readonly Variant[];
  /** The bindings that it could take, where those are objects. */
  readonly bindings?: () => readonly Variant[];
  /** All values of a choice, or suggestions for any other control. */
  readonly choices: readonly string[];
  readonly isRequired: boolean;
  readonly isBound: boolean;
  /** True for a user-defined key or a list item. Such a field may be empty, and is removed only on request. */
  readonly isAuthors: boolean;
  /** What kind of name its key is, where the format knows the key's references. */
  readonly keyNames?: FieldHints['names'];
  /** For a list, what a new item holds. */
  readonly newItem?: Json;
  /** An empty list that accepts any value, so the type of its items is unknown. */
  readonly isUntyped?: boolean;
  readonly value: JsonNode | undefined;
  readonly accepts: (value: Json) => boolean;
}

interface FormLocation extends Pick<Field, 'path' | 'depth' | 'value' | 'isAuthors' | 'keyNames' | 'isLiteral'> {
  readonly section: FormSection;
}

/** A longer list is shown as JSON, since a row for each item would make the form too long. */
export const MAX_LISTED_ITEMS = 24;

/** A user-defined key. */
const ANY_VALUE: z.ZodType = z.union([
  z.string(),
  z.number(),
  z.boolean(),
  z.array(z.lazy(() => ANY_VALUE)),
  withHints(z.looseObject({}), { isOpen: true }),
  z.unknown(),
]);

/**
 * The form for an object. Where a schema allows several shapes, the fields follow the one that the file uses. With
 * `itemsShown`, a long list shows that many of its items, and not its JSON.
 */
export function buildForm(
  catalog: Catalog,
  schema: z.ZodObject,
  component: JsonNode,
  itemsShown?: (list: JsonPath) => number,
): FormSection[] {
  const general: FormSection = { title: '', isData: false, fields: [] };
  const sections = [general];

  function describe(
    member: Shape,
    { hints }: UnwrappedSchema,
    { path, depth, value, isAuthors, keyNames, isLiteral }: FormLocation,
  ): Field {
    const key = path.at(-1);
    return {
      path,
      depth,
      value,
      isAuthors,
      keyNames,
      schema: member,
      isLiteral: isLiteral ?? hints.isLiteral,
      help: hints.help,
      scrub: hints.scrub,
      widget: hints.widget,
      isWords: hints.isWords,
      names: hints.names,
      isOnByDefault: hints.isOnByDefault,
      label: typeof key === 'number' ? `Item ${key + 1}` : (hints.label ?? String(key)),
      isRequired: !isAuthors && !(member instanceof z.ZodOptional),
      isBound: value !== undefined && !hints.variants && catalog.isBinding(plainValue(value)),
      bindings: catalog.bindingsFor && (() => catalog.bindingsFor?.(member, String(key)) ?? []),
      accepts: (given) => catalog.isBinding(given) || z.safeParse(member, given).success,
      control: 'json',
      choices: [],
    };
  }

  function addMembers(object: z.ZodObject, hints: FieldHints, outer: FormLocation): void {
    const place = { ...outer, isLiteral: outer.isLiteral ?? hints.isLiteral };
    const at = (key: string): FormLocation => ({
      ...place,
      path: [...place.path, key],
      value: entryOf(place.value, key)?.node,
    });
    for (const [key, member] of Object.entries<Shape>(object.shape)) {
      add(member, { ...at(key), isAuthors: false, keyNames: undefined });
    }
    if (!hints.isOpen) return;
    const ownKeys = new Set(entriesOf(place.value, 'object').map(({ key }) => String(key)));
    for (const key of ownKeys) {
      if (!Object.hasOwn(object.shape, key)) add(ANY_VALUE, { ...at(key), isAuthors: true, keyNames: hints.keyNames });
    }
    const ending = describe(object, unwrapSchema(object), { ...place, keyNames: hints.keyNames });
    place.section.fields.push({ ...ending, label: hints.addLabel ?? 'Add key', control: 'new-key' });
  }

  function addItems(list: z.ZodArray, field: Field, place: FormLocation): void {
    const element = list.element instanceof z.ZodUnknown ? ANY_VALUE : list.element;
    const items = entriesOf(place.value, 'array');
    const last = items.at(-1)?.node;
    const newItem = last ? plainValue(last) : getDefaultValue(element);
    place.section.fields.push({ ...field, control: 'list', newItem, isUntyped: !last && field.schema === ANY_VALUE });
    const shown = items.slice(0, itemsShown?.(place.path));
    for (const { key, node: value } of shown) {
      const inner = { path: [...place.path, key], depth: place.depth + 1, value, isAuthors: true, keyNames: undefined };
      add(element, { ...place, ...inner });
    }
    if (shown.length === items.length) return;
    const label = `Show more (${items.length - shown.length} left)`;
    place.section.fields.push({ ...field, control: 'more-items', depth: place.depth + 1, label });
  }

  /** False for a value of none of the shapes, which then shows as plain fields. */
  function addVariant(variants: readonly Variant[], field: Field, place: FormLocation): boolean {
    const { value } = place;
    const chosen = value && variants.find((variant) => variant.matches(plainValue(value)));
    if (value && !chosen) return false;
    place.section.fields.push({ ...field, control: 'variant', variants });
    if (chosen?.schema) addMembers(chosen.schema, {}, { ...place, depth: place.depth + 1, isLiteral: undefined });
    return true;
  }

  function add(member: Shape, given: FormLocation): void {
    const unfolded = unwrapSchema(member);
    // Catalogs that demand every key spell “not set” as null.
    const isUnset =
      given.value?.kind === 'null' && member instanceof z.ZodOptional && member.unwrap() instanceof z.ZodNullable;
    const place = isUnset ? { ...given, value: undefined } : given;
    const field = describe(member, unfolded, place);
    const value = field.isBound ? undefined : place.value;
    const shape = shapeFor(unfolded.shapes, value);
    const hints = { ...(shape && unwrapSchema(shape).hints), ...unfolded.hints };
    const { fields } = place.section;
    if (unfolded.hints.isHidden) return;

    const variants = field.isBound ? field.bindings?.() : unfolded.hints.variants;
    if (variants && addVariant(variants, field, place)) return;

    if (field.isBound || hints.control !== undefined) {
      fields.push({ ...field, ...plainControl(shape, unfolded) });
    } else if (field.widget && (!value || field.widget.read(plainValue(value)) !== undefined)) {
      fields.push({ ...field, control: 'widget', choices: choicesOf(unfolded) });
    } else if (shape instanceof z.ZodArray && (itemsShown || entriesOf(value, 'array').length <= MAX_LISTED_ITEMS)) {
      addItems(shape, field, place);
    } else if (member === ANY_VALUE && value?.kind === 'null') {
      fields.push({ ...field, control: 'value' });
    } else if (!(shape instanceof z.ZodObject)) {
      fields.push({ ...field, ...plainControl(shape, unfolded) });
    } else if (hints.isSection) {
      const section = { title: field.label, isData: hints.isData ?? false, fields: [] };
      sections.push(section);
      addMembers(shape, hints, { ...place, section, depth: 0 });
    } else if (hints.label !== undefined || place.isAuthors) {
      fields.push({ ...field, control: 'group' });
      addMembers(shape, hints, { ...place, depth: place.depth + 1 });
    } else {
      addMembers(shape, hints, place);
    }
  }

  addMembers(schema, unwrapSchema(schema).hints, {
    section: general,
    path: [],
    depth: 0,
    value: component,
    isAuthors: false,
  });
  return sections.filter((section) => section.fields.length > 0);
}

function plainControl(shape: Shape | undefined, unfolded: UnwrappedSchema): Pick<Field, 'control' | 'choices'> {
  const choices = choicesOf(unfolded);
  const takesNumbers = unfolded.shapes.some((option) => option instanceof z.ZodNumber);
  if (unfolded.hints.control) return { control: unfolded.hints.control, choices: [] };
  if (shape instanceof z.ZodBoolean) return { control: 'switch', choices };
  if (shape instanceof z.ZodNumber) return { control: 'number', choices };
  if (shape instanceof z.ZodEnum) return { control: takesNumbers ? 'number' : 'choice', choices };
  return shape instanceof z.ZodString ? { control: 'text', choices } : { control: 'json', choices: [] };
}

/** The simplest value that the schema accepts, where one can be derived. */
export function getDefaultValue(schema: Shape): Json {
  const unfolded = unwrapSchema(schema);
  const [variant] = unfolded.hints.variants ?? [];
  if (variant) return variant.starter(undefined);
  const [shape] = unfolded.shapes;
  if (shape instanceof z.ZodNumber) return 0;
  if (shape instanceof z.ZodBoolean) return false;
  if (shape instanceof z.ZodArray) return [];
  if (shape instanceof z.ZodTuple) return shape.def.items.map(getDefaultValue);
  if (!(shape instanceof z.ZodObject)) return choicesOf(unfolded)[0] ?? '';
  const required = Object.entries<Shape>(shape.shape).filter(([, member]) => !(member instanceof z.ZodOptional));
  return Object.fromEntries(required.map(([key, member]) => [key, getDefaultValue(member)]));
}
