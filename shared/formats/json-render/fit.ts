import type { z } from 'zod';
import { memoize } from '../../util/memoize';
import { itemsOf, type Json, type JsonObject, membersOf } from '../../document/plain-json';
import { isExpression } from '../flat/bindings';
import { withPropHints } from '../forms/prop-hints';
import type { ComponentDefinition } from './surfaces';

function holdsExpression(value: Json): boolean {
  return (
    isExpression(value) || [...itemsOf(value), ...membersOf(value).map(([, member]) => member)].some(holdsExpression)
  );
}

export const propsOf = memoize((definition: ComponentDefinition): z.ZodObject => withPropHints(definition.props));

/** json-render's own fields, which models often put among the props. */
export const ELEMENT_FIELDS = ['visible', 'on', 'repeat', 'watch'];

/** `foreign` props have a name that the component does not know, which is the mark of another catalog. */
export function fitOf(definition: ComponentDefinition, props: JsonObject): 'fits' | 'wrong' | 'foreign' {
  const { shape } = propsOf(definition);
  // A misplaced field, or an action in the old grammar, says nothing of the catalog.
  const ignored = Object.hasOwn(props, 'actionParams') ? [...ELEMENT_FIELDS, 'action', 'actionParams'] : ELEMENT_FIELDS;
  const given = Object.entries(props).filter(([key]) => Object.hasOwn(shape, key) || !ignored.includes(key));
  if (given.some(([key]) => !Object.hasOwn(shape, key))) return 'foreign';
  const isRight = ([key, value]: [string, Json]): boolean =>
    holdsExpression(value) || (shape[key] as z.ZodType).safeParse(value).success;
  return given.every(isRight) ? 'fits' : 'wrong';
}
