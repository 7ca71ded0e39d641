import type { z } from 'zod';
import { type JsonKey, type JsonNode, type JsonPath, nodeAt } from '../../document/json-tree';
import { plainValue } from '../../document/plain-json';
import type { Catalog } from '../interface/catalog';

export interface Mismatch {
  readonly code: 'missing-key' | 'invalid-value';
  readonly message: string;
  /** The value at fault, or the place where a missing one belongs. */
  readonly path: JsonPath;
  /** The allowed values, where the schema lists them. */
  readonly allowed?: readonly unknown[];
}

type ZodIssue = z.core.$ZodIssue;

const TYPE_WORDS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  record: 'an object',
};

/** Checks a node against its schema. Bindings and nulls pass, since their values are known only at run time. */
export function mismatches(catalog: Pick<Catalog, 'isBinding'>, schema: z.ZodType, root: JsonNode): Mismatch[] {
  function explain(issue: ZodIssue, base: JsonPath): Mismatch[] {
    const path = [...base, ...(issue.path as JsonKey[])];
    const node = nodeAt(root, path);
    const name = `“${path.findLast((key) => typeof key === 'string') ?? 'The value'}”`;
    if (!node) return [{ code: 'missing-key', message: `${name} is required here.`, path }];
    if (node.kind === 'null' || catalog.isBinding(plainValue(node))) return [];

    if (issue.code === 'invalid_union') {
      const attempts = issue.errors.map((issues) => issues.flatMap((inner) => explain(inner, path)));
      // The union member whose errors lie inside the value is most likely the intended one.
      const inside = attempts.filter((found) => found.every((mismatch) => mismatch.path.length > path.length));
      const closest = inside.sort((first, second) => distance(first) - distance(second))[0];
      if (closest) return closest;
    }
    return [
      {
        code: 'invalid-value',
        message: `${name} must be ${expectation(issue)}, not ${show(node)}.`,
        path,
        allowed: allowedBy(issue),
      },
    ];
  }

  const issues = schema.safeParse(plainValue(root)).error?.issues ?? [];
  return issues.flatMap((issue) => explain(issue, []));
}

function allowedBy(issue: ZodIssue): unknown[] {
  if (issue.code === 'invalid_union') return issue.errors.flat().flatMap(allowedBy);
  return issue.code === 'invalid_value' ? issue.values : [];
}

function distance(found: readonly Mismatch[]): number {
  return found.reduce((sum, mismatch) => sum + (mismatch.code === 'missing-key' ? 10 : 1), 0);
}

function expectation(issue: ZodIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return TYPE_WORDS[issue.expected] ?? issue.expected;
    case 'invalid_value':
      return `${issue.values.length > 1 ? 'one of ' : ''}${issue.values.map(String).join(', ')}`;
    case 'invalid_union':
      return [...new Set(issue.errors.flatMap((issues) => issues.slice(0, 1).map(expectation)))].join(', or ');
    default:
      return issue.message;
  }
}

function show(node: JsonNode): string {
  if (node.kind === 'object' || node.kind === 'array') return TYPE_WORDS[node.kind] ?? node.kind;
  const text = JSON.stringify(plainValue(node));
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}
