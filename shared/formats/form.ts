import { z } from 'zod';
import { entriesOf, entryOf, type JsonNode, type JsonPath } from '../document/json-tree';
import { type Json, plainValue } from '../document/plain-json';
import { type Catalog, type FieldHints, fieldHints } from './catalog';

export interface FormSection {
  readonly title: string;
  readonly fields: Field[];
}

export interface Field {
  /** From the component to the value. */
  readonly path: JsonPath;
  readonly label: string;
  readonly help?: string;
  /** How many groups enclose it within its section. */
  readonly depth: number;
  /** A `group` has no control: it heads the fields of an object. `json` shows what no other control can. */
  readonly control: 'group' | 'text' | 'number' | 'choice' | 'switch' | 'color' | 'json';
  /** All values of a choice, or suggestions for any other control. */
  readonly choices: readonly string[];
  readonly isRequired: boolean;
  readonly isBound: boolean;
  readonly value: JsonNode | undefined;
  readonly accepts: (value: Json) => boolean;
}

interface Place {
  readonly section: FormSection;
  readonly path: JsonPath;
  readonly depth: number;
  readonly value: JsonNode | undefined;
}

/** The form for a component. Where a schema allows several shapes, the fields follow the one that the file uses. */
export function formOf(catalog: Catalog, schema: z.ZodObject, component: JsonNode): FormSection[] {
  const general: FormSection = { title: '', fields: [] };
  const sections = [general];

  function addMembers(object: z.ZodObject, isOpen: boolean, place: Place): void {
    const members = new Map<string, z.ZodType>(Object.entries(object.shape));
    for (const { key } of isOpen ? entriesOf(place.value, 'object') : []) {
      if (!members.has(String(key))) members.set(String(key), ANY_VALUE);
    }
    for (const [key, member] of members) {
      add(member, { ...place, path: [...place.path, key], value: entryOf(place.value, key)?.node });
    }
  }

  function add(member: z.ZodType, place: Place): void {
    const { shapes, hints } = unfold(member);
    if (hints.isHidden) return;
    const { path, depth, value } = place;
    const label = hints.label ?? String(path.at(-1));
    const isBound = value !== undefined && catalog.isBinding(plainValue(value));
    const shape = shapeFor(shapes, isBound ? undefined : value);
    const isRequired = !(member instanceof z.ZodOptional);
    const accepts = (given: Json): boolean => catalog.isBinding(given) || member.safeParse(given).success;
    const common = { path, label, help: hints.help, depth, isRequired, isBound, value, accepts };

    if (!(shape instanceof z.ZodObject) || isBound || hints.control === 'json') {
      place.section.fields.push({ ...common, ...controlFor(shape, shapes, hints, isBound ? undefined : value) });
    } else if (hints.isSection) {
      const section = { title: label, fields: [] };
      sections.push(section);
      addMembers(shape, hints.isOpen ?? false, { ...place, section, depth: 0 });
    } else if (hints.label) {
      place.section.fields.push({ ...common, control: 'group', choices: [] });
      addMembers(shape, hints.isOpen ?? false, { ...place, depth: depth + 1 });
    } else {
      addMembers(shape, hints.isOpen ?? false, place);
    }
  }

  addMembers(schema, false, { section: general, path: [], depth: 0, value: component });
  return sections.filter((section) => section.fields.length > 0);
}

/** A key of the author's own. Objects and lists match no shape but the last, and so show as JSON. */
const ANY_VALUE = z.union([z.string(), z.number(), z.boolean(), z.unknown()]);

/** The plain shapes behind optionals, unions and lazy schemas. Outer hints win over inner ones. */
function unfold(schema: z.core.$ZodType): { shapes: z.core.$ZodType[]; hints: FieldHints } {
  const own = fieldHints.get(schema) ?? {};
  if (schema instanceof z.ZodUnion) {
    return { shapes: schema.options.flatMap((option) => unfold(option).shapes), hints: own };
  }
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodLazy || schema instanceof z.ZodNullable) {
    const inner = unfold(schema.unwrap());
    return { shapes: inner.shapes, hints: { ...inner.hints, ...own } };
  }
  return { shapes: [schema], hints: own };
}

function shapeFor(shapes: z.core.$ZodType[], value: JsonNode | undefined): z.core.$ZodType | undefined {
  if (!value) return shapes[0];
  if (value.kind === 'object') {
    const objects = shapes.filter((shape) => shape instanceof z.ZodObject);
    const sharesKey = (object: z.ZodObject): boolean => value.entries.some(({ key }) => key in object.shape);
    return objects.find(sharesKey) ?? (objects.length === 1 ? objects[0] : undefined);
  }
  return shapes.find((shape) => kindOfShape(shape) === value.kind);
}

function kindOfShape(shape: z.core.$ZodType): string {
  return shape instanceof z.ZodEnum ? 'string' : shape._zod.def.type;
}

function controlFor(
  shape: z.core.$ZodType | undefined,
  shapes: z.core.$ZodType[],
  hints: FieldHints,
  value: JsonNode | undefined,
): Pick<Field, 'control' | 'choices'> {
  const named = shapes.flatMap((option) => (option instanceof z.ZodEnum ? option.options.map(String) : []));
  const choices = hints.suggestions ?? named;
  const takesNumbers = shapes.some((option) => option instanceof z.ZodNumber);

  if (!shape || value?.kind === 'array' || hints.control === 'json') return { control: 'json', choices: [] };
  if (shape instanceof z.ZodBoolean) return { control: 'switch', choices };
  if (shape instanceof z.ZodNumber) return { control: 'number', choices };
  if (shape instanceof z.ZodEnum) return { control: takesNumbers ? 'number' : 'choice', choices };
  if (shape instanceof z.ZodString) return { control: hints.control ?? 'text', choices };
  return { control: 'json', choices: [] };
}
