import { distance } from 'fastest-levenshtein';
import type { z } from 'zod';
import { memoize } from '../../../util/memoize';
import { itemsOf, type Json, type JsonObject, membersOf } from '../../../document/plain-json';
import { isExpression } from '../../flat/bindings';
import { withPropHints } from '../../forms/prop-hints';
import type { ComponentDefinition } from './surfaces';

function containsExpression(value: Json): boolean {
  return (
    isExpression(value) || [...itemsOf(value), ...membersOf(value).map(([, member]) => member)].some(containsExpression)
  );
}

export const propsOf = memoize((definition: ComponentDefinition): z.ZodObject => withPropHints(definition.props));

/** json-render's own fields, which models often put among the props. */
export const ELEMENT_FIELDS = ['visible', 'on', 'repeat', 'watch'];

/** How an element's props differ from a component's. */
export type Misfit = 'misspelt-prop' | 'unknown-prop' | 'missing-prop' | 'wrong-type' | 'wrong-choice';

const MAX_TYPO_DISTANCE = 2;

export function misfitsOf(definition: ComponentDefinition, props: JsonObject): Set<Misfit> {
  const schemas = new Map(Object.entries(propsOf(definition).shape as Record<string, z.ZodType>));
  // A misplaced field, or an action in the old grammar, says nothing of the catalog.
  const ignored = Object.hasOwn(props, 'actionParams') ? [...ELEMENT_FIELDS, 'action', 'actionParams'] : ELEMENT_FIELDS;
  const absent = new Map([...schemas].filter(([key]) => !Object.hasOwn(props, key)));
  const misfits = new Set<Misfit>();

  for (const [key, value] of Object.entries(props)) {
    const schema = schemas.get(key);
    if (schema) {
      const misfit = containsExpression(value) ? undefined : valueMisfit(schema, value);
      if (misfit) misfits.add(misfit);
    } else if (!ignored.includes(key)) {
      const meant = [...absent.keys()].find((known) => isTypo(key, known));
      if (meant !== undefined) absent.delete(meant);
      misfits.add(meant === undefined ? 'unknown-prop' : 'misspelt-prop');
    }
  }
  if ([...absent.values()].some((schema) => !schema.safeParse(undefined).success)) misfits.add('missing-prop');
  return misfits;
}

/** A key that is only half typed counts too. */
function isTypo(written: string, known: string): boolean {
  if (known.startsWith(written)) return true;
  return distance(written.toLowerCase(), known.toLowerCase()) <= Math.min(MAX_TYPO_DISTANCE, known.length / 3);
}

function valueMisfit(schema: z.ZodType, value: Json): Misfit | undefined {
  const issues = schema.safeParse(value).error?.issues;
  if (!issues) return undefined;
  const isWrongChoice = typeof value === 'string' && issues.every(({ code }) => code === 'invalid_value');
  return isWrongChoice ? 'wrong-choice' : 'wrong-type';
}
