import { memoize } from '../../../util/memoize';
import { spend, tooLarge } from '../../kit/budget';
import { type Dict, isDict, isList, type List, type Value } from './value';

/** Sizes approximate the number of characters that a value takes as JSON. */
const MAX_SIZE = 48_000_000;
const ITEM_SIZE = 8;

const sizeOfContainer = memoize((value: List | Dict): number => {
  let size = 0;
  for (const part of value.values()) size += ITEM_SIZE + sizeOf(part);
  return size;
});

function sizeOf(value: Value): number {
  if (typeof value === 'string') return value.length;
  return isList(value) || isDict(value) ? sizeOfContainer(value) : 0;
}

/** Rejects oversized values. A list that repeats another is cheap to build, but costly to display or compare. */
export function checkValueSize(value: Value): Value {
  return sizeOf(value) > MAX_SIZE ? tooLarge('A value') : value;
}

/** Charges the work budget for an operation that may traverse each of these values. */
export function chargeBudget(...values: readonly Value[]): void {
  for (const value of values) {
    if (isList(value)) spend(value.length / 4);
    else if (isDict(value)) spend(value.size / 4);
    else if (typeof value === 'string') spend(value.length / 16);
  }
}
