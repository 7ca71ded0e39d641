import type { StateValue, MirrorMessage, StateSnapshot } from './inspection';

function placeOf({ scope, key }: StateValue): string {
  return JSON.stringify([scope, key]);
}

function byPlace(values: StateSnapshot): Map<string, StateValue> {
  return new Map(values.map((value) => [placeOf(value), value]));
}

/** The mirror message fields that update a follower from `before` to `after`. */
export function diffSnapshots(
  before: StateSnapshot | undefined,
  after: StateSnapshot,
): Pick<MirrorMessage, 'values' | 'isWhole'> {
  const known = byPlace(before ?? []);
  const hasSamePlaces = before?.length === after.length && after.every((value) => known.has(placeOf(value)));
  if (!hasSamePlaces) return { values: after, isWhole: true };
  return { values: after.filter((value) => known.get(placeOf(value))?.json !== value.json), isWhole: false };
}

export function applySnapshotChange(before: StateSnapshot, { values, isWhole }: MirrorMessage): StateSnapshot {
  if (isWhole) return values;
  const changed = byPlace(values);
  return before.map((value) => changed.get(placeOf(value)) ?? value);
}
