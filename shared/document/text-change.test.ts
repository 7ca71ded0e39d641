import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges, diffText, invertChanges, joinChanges } from './text-change';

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

test('changes can be joined into one, and inverted', () => {
  const steps = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.string({ maxLength: 3 })), { minLength: 1, maxLength: 4 });
  const property = fc.property(fc.string(), steps, (text, drawn) => {
    const changes = [];
    for (const [at, removed, inserted] of drawn) {
      const { length } = applyChanges(text, changes);
      const offset = at % (length + 1);
      changes.push({ offset, length: Math.min(removed, length - offset), text: inserted });
    }
    const after = applyChanges(text, changes);
    expect(applyChanges(text, [joinChanges(text, changes, Infinity)])).toBe(after);
    expect(applyChanges(after, invertChanges(text, changes))).toBe(text);
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
});
