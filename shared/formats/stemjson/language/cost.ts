import { memoize } from '../../../util/memoize';
import { spend, tooLarge } from '../../kit/budget';
import { type Dict, isDict, isList, type List, type Value } from './value';

/** Roughly the characters that a value takes as JSON. */
const MAX_WEIGHT = 48_000_000;
const ITEM_WEIGHT = 8;

const weightOfParts = memoize((value: List | Dict): number => {
  let weight = 0;
  for (const part of value.values()) weight += ITEM_WEIGHT + weightOf(part);
  return weight;
});

function weightOf(value: Value): number {
  if (typeof value === 'string') return value.length;
  return isList(value) || isDict(value) ? weightOfParts(value) : 0;
}

/** A list that holds itself twice over costs little to build, and doubles each time that it is shown or compared. */
export function checkValueSize(value: Value): Value {
  return weightOf(value) > MAX_WEIGHT ? tooLarge('A value') : value;
}

/** Pays for an operation on these values, which may have to look at all of each. */
export function chargeBudget(...values: readonly Value[]): void {
  for (const value of values) {
    if (isList(value)) spend(value.length / 4);
    else if (isDict(value)) spend(value.size / 4);
    else if (typeof value === 'string') spend(value.length / 16);
  }
}
