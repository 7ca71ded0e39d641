import { z } from 'zod';
import type { JsonNode, JsonPath } from '../../document/json-tree';
import { type FieldHints, fieldHints } from '../interface/catalog';

export type Shape = z.core.$ZodType;

export interface UnwrappedSchema {
  readonly shapes: Shape[];
  readonly hints: FieldHints;
}

/** The plain shapes behind optionals, unions and lazy schemas. Outer hints win over inner ones. */
export function unwrapSchema(schema: Shape): UnwrappedSchema {
  const own = fieldHints.get(schema) ?? {};
  if (schema instanceof z.ZodUnion) {
    return { shapes: schema.options.flatMap((option) => unwrapSchema(option).shapes), hints: own };
  }
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodLazy || schema instanceof z.ZodNullable) {
    const inner = unwrapSchema(schema.unwrap());
    return { shapes: inner.shapes, hints: { ...inner.hints, ...own } };
  }
  return { shapes: [schema], hints: own };
}

/** Picks the shape that matches a value. With no value, the first. */
export function shapeFor(shapes: Shape[], value: JsonNode | undefined): Shape | undefined {
  if (!value) return shapes[0];
  if (value.kind === 'object') {
    const objects = shapes.filter((shape) => shape instanceof z.ZodObject);
    const sharesKey = (object: z.ZodObject): boolean => value.entries.some(({ key }) => key in object.shape);
    return objects.find(sharesKey) ?? (objects.length === 1 ? objects[0] : undefined);
  }
  return shapes.find((shape) => (shape instanceof z.ZodEnum ? 'string' : shape._zod.def.type) === value.kind);
}

export function choicesOf({ shapes, hints }: UnwrappedSchema): readonly string[] {
  return hints.suggestions ?? shapes.flatMap((shape) => (shape instanceof z.ZodEnum ? shape.options.map(String) : []));
}

/** The keys that any of its object shapes has. */
export function schemaMembers({ shapes }: UnwrappedSchema): Map<string, Shape> {
  return new Map(shapes.flatMap((shape) => (shape instanceof z.ZodObject ? Object.entries<Shape>(shape.shape) : [])));
}

export function schemaAt(schema: Shape, [key, ...below]: JsonPath): UnwrappedSchema | undefined {
  const unfolded = unwrapSchema(schema);
  if (key === undefined) return unfolded;
  const list = unfolded.shapes.find((shape) => shape instanceof z.ZodArray);
  const member = typeof key === 'number' ? list?.element : schemaMembers(unfolded).get(key);
  return member && schemaAt(member, below);
}
