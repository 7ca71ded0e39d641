import { z } from 'zod';
import { isObject, type Json, memberOf } from '../../document/plain-json';
import { field, withHints, type Variant } from '../interface/catalog';

export const pointer = (label: string): z.ZodType => withHints(z.string(), { label, isLiteral: true });

const SUBJECTS = [
  { key: '$state', title: 'State', schema: pointer('Path'), initial: '/' },
  { key: '$item', title: 'Item', schema: pointer('Field'), initial: '' },
  { key: '$index', title: 'Index', schema: withHints(z.boolean(), { isHidden: true }), initial: true },
];

const anyValue = field(
  'Value',
  withHints(z.union([z.string(), z.number(), z.boolean(), z.null()]), { control: 'value' }),
);
const amount = field('Value', z.number());

const COMPARISONS = [
  { key: 'eq', title: 'equals', schema: anyValue, initial: '' },
  { key: 'neq', title: 'is not', schema: anyValue, initial: '' },
  { key: 'gt', title: 'is above', schema: amount, initial: 0 },
  { key: 'gte', title: 'is at least', schema: amount, initial: 0 },
  { key: 'lt', title: 'is below', schema: amount, initial: 0 },
  { key: 'lte', title: 'is at most', schema: amount, initial: 0 },
];

const has = (value: Json | undefined, key: string): boolean => memberOf(value, key) !== undefined;

function variantsFor({ key, title, schema, initial }: (typeof SUBJECTS)[number]): Variant[] {
  const subjectOf = (before: Json | undefined): Record<string, Json> => ({ [key]: memberOf(before, key) ?? initial });
  const isPlain = (value: Json): boolean => has(value, key) && !COMPARISONS.some((it) => has(value, it.key));
  const plain = [false, true].map((isNegated): Variant => ({
    title: `${title} is ${isNegated ? 'off or empty' : 'on or set'}`,
    matches: (value) => isPlain(value) && has(value, 'not') === isNegated,
    schema: z.looseObject({ [key]: schema }),
    starter: (before) => ({ ...subjectOf(before), ...(isNegated && { not: true }) }),
  }));
  const compared = COMPARISONS.map((comparison): Variant => ({
    title: `${title} ${comparison.title}`,
    matches: (value) => has(value, key) && has(value, comparison.key),
    schema: z.looseObject({
      [key]: schema,
      [comparison.key]: comparison.schema,
      not: withHints(z.boolean(), { label: 'Opposite', isLiteral: true }).optional(),
    }),
    starter: (before) => {
      const previousValue = COMPARISONS.map((it) => memberOf(before, it.key)).find(
        (it) => comparison.schema.safeParse(it).success,
      );
      return { ...subjectOf(before), [comparison.key]: previousValue ?? comparison.initial };
    },
  }));
  return key === '$index' ? compared : [...plain, ...compared];
}

function logicalVariant(key: string, title: string): Variant {
  return {
    title,
    matches: (value) => has(value, key),
    schema: z.looseObject({
      [key]: withHints(z.array(z.lazy(() => CONDITION)), { label: 'Conditions', isLiteral: true }),
    }),
    starter: (before) => ({
      [key]:
        memberOf(before, '$and') ??
        memberOf(before, '$or') ??
        (Array.isArray(before) ? before : [isObject(before) ? before : { $state: '/' }]),
    }),
  };
}

const CONDITION_VARIANTS: readonly Variant[] = [
  ...SUBJECTS.flatMap(variantsFor),
  logicalVariant('$and', 'All of'),
  logicalVariant('$or', 'Any of'),
  { title: 'Always', matches: (value) => value === true, starter: () => true },
  { title: 'Never', matches: (value) => value === false, starter: () => false },
];

/** A test of the state, as `visible` and `$cond` take it. A list means all of its tests. */
export const CONDITION: z.ZodType = withHints(z.union([z.array(z.lazy(() => CONDITION)), z.unknown()]), {
  variants: CONDITION_VARIANTS,
  isLiteral: true,
});
