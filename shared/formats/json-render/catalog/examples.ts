import { z } from 'zod';
import { type Json, type JsonObject } from '../../../document/plain-json';
import { getDefaultValue } from '../../forms/form';
import { humanize } from '../../../util/words';

/** Some of the catalogs' examples fail their own schema or hold a remote address, and some components have none. */
export function exampleOf(type: string, { shape }: z.ZodObject, given: Readonly<Record<string, Json>>): JsonObject {
  const members = Object.entries(shape as Record<string, z.ZodType>).flatMap(([key, schema]): [string, Json][] => {
    const example = given[key] ?? null;
    const isUsable =
      example !== null && schema.safeParse(example).success && !(key === 'src' && typeof example === 'string');
    if (isUsable) return [[key, example]];
    return schema instanceof z.ZodOptional ? [] : [[key, placeholderValue(schema, key, humanize(type))]];
  });
  return Object.fromEntries(members);
}

function placeholderValue(schema: z.core.$ZodType, key: string, label: string): Json {
  if (schema instanceof z.ZodArray) return ['One', 'Two'].map((item) => placeholderValue(schema.element, '', item));
  if (schema instanceof z.ZodObject) {
    const required = Object.entries(schema.shape as Record<string, z.ZodType>).filter(
      ([, member]) => !(member instanceof z.ZodOptional),
    );
    return Object.fromEntries(required.map(([name, member]) => [name, placeholderValue(member, name, label)]));
  }
  if (schema instanceof z.ZodNumber) return 3;
  if (!(schema instanceof z.ZodString) || key === 'src') return getDefaultValue(schema);
  if (/Path$|href/.test(key)) return key === 'href' ? '/' : '/isOpen';
  return key === 'name' || key === 'value' ? label.toLowerCase().replaceAll(' ', '-') : label;
}
