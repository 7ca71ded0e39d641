import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges, diffText, invertChanges } from './text-change';

const texts = fc
  .array(fc.constantFrom('a', 'b', '\r', '\n', '😀', '😃', 'x'.repeat(700)))
  .map((parts) => parts.join(''));

test('a difference leads from one text to the other and back, and never splits a character', () => {
  const property = fc.property(texts, texts, (before, after) => {
    const changes = diffText(before, after);
    expect(applyChanges(before, changes)).toBe(after);
    expect(applyChanges(after, invertChanges(before, changes))).toBe(before);
    expect(changes.every(({ text }) => text.isWellFormed())).toBe(true);
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
});

test('a difference is no longer than it has to be', () => {
  const padding = 'x'.repeat(5000);
  expect(diffText(`${padding}a${padding}`, `${padding}bc${padding}`)).toEqual([
    { offset: 5000, length: 1, text: 'bc' },
  ]);
});
