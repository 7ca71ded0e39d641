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

/** How well props match a component. `foreign` means an unknown prop name, which suggests another catalog. */
export function fitOf(definition: ComponentDefinition, props: JsonObject): 'fits' | 'wrong' | 'foreign' {
  const { shape } = propsOf(definition);
  // A misplaced field, or an action in the old grammar, says nothing of the catalog.
  const ignored = Object.hasOwn(props, 'actionParams') ? [...ELEMENT_FIELDS, 'action', 'actionParams'] : ELEMENT_FIELDS;
  const given = Object.entries(props).filter(([key]) => Object.hasOwn(shape, key) || !ignored.includes(key));
  if (given.some(([key]) => !Object.hasOwn(shape, key))) return 'foreign';
  const isValid = ([key, value]: [string, Json]): boolean =>
    containsExpression(value) || (shape[key] as z.ZodType).safeParse(value).success;
  return given.every(isValid) ? 'fits' : 'wrong';
}
