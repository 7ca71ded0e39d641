import { expect, test } from 'vitest';
import { rowsOf, ticksOf } from './layout';

test('the ruler has a few round times at any length', () => {
  expect(ticksOf(3)).toEqual([0, 1, 2]);
  expect(ticksOf(25)).toEqual([0, 5, 10, 15, 20]);
  expect(ticksOf(3600)).toHaveLength(8);
  expect(ticksOf(Infinity)).toEqual([0]);
});

test('only clips that overlap get another row', () => {
  const clips = [60, 0, 30].map((from) => ({ from, duration: 60 }));
  const rows = rowsOf(clips);
  expect(clips.map((clip) => rows.get(clip))).toEqual([0, 0, 1]);
});
