import type { HeldValue, MirrorMessage, Moment } from './inspection';

function placeOf({ scope, key }: HeldValue): string {
  return JSON.stringify([scope, key]);
}

function byPlace(values: Moment): Map<string, HeldValue> {
  return new Map(values.map((value) => [placeOf(value), value]));
}

/** What a follower that has `before` needs in order to have `after`. */
export function momentChange(before: Moment | undefined, after: Moment): Pick<MirrorMessage, 'values' | 'isWhole'> {
  const known = byPlace(before ?? []);
  const hasSamePlaces = before?.length === after.length && after.every((value) => known.has(placeOf(value)));
  if (!hasSamePlaces) return { values: after, isWhole: true };
  return { values: after.filter((value) => known.get(placeOf(value))?.json !== value.json), isWhole: false };
}

export function changedMoment(before: Moment, { values, isWhole }: MirrorMessage): Moment {
  if (isWhole) return values;
  const changed = byPlace(values);
  return before.map((value) => changed.get(placeOf(value)) ?? value);
}
