import type { StateValue, MirrorMessage, StateSnapshot } from './inspection';

function valueKey({ scope, key }: StateValue): string {
  return JSON.stringify([scope, key]);
}

function indexByKey(values: StateSnapshot): Map<string, StateValue> {
  return new Map(values.map((value) => [valueKey(value), value]));
}

/** The mirror message fields that update a follower from `before` to `after`. */
export function diffSnapshots(
  before: StateSnapshot | undefined,
  after: StateSnapshot,
): Pick<MirrorMessage, 'values' | 'isWhole'> {
  const known = indexByKey(before ?? []);
  const hasSameKeys = before?.length === after.length && after.every((value) => known.has(valueKey(value)));
  if (!hasSameKeys) return { values: after, isWhole: true };
  return { values: after.filter((value) => known.get(valueKey(value))?.json !== value.json), isWhole: false };
}

export function applySnapshotChange(before: StateSnapshot, { values, isWhole }: MirrorMessage): StateSnapshot {
  if (isWhole) return values;
  const changed = indexByKey(values);
  return before.map((value) => changed.get(valueKey(value)) ?? value);
}
