import { expect, test } from 'vitest';
import { queryFor } from './media-queries';

const decided = (query) =>
  queryFor(query, { width: 768, height: 1024, colorScheme: 'dark' })
    .replaceAll('(min-width: 0px)', 'yes')
    .replaceAll('(min-width: 999999px)', 'no');

test.each([
  ['(width >= 48rem)', 'yes'],
  ['(width < 48rem)', 'no'],
  ['screen and (min-width: 769px)', 'screen and no'],
  ['not all and (max-width: 768px)', 'not all and yes'],
  ['(400px <= width < 50em), (max-height: 600px)', 'yes, no'],
  ['(orientation: portrait) and (hover: hover)', 'yes and (hover: hover)'],
  ['(prefers-color-scheme: dark)', 'yes'],
  ['(prefers-color-scheme: light)', 'no'],
  ['(min-resolution: 2dppx)', '(min-resolution: 2dppx)'],
])('%s is %s on a dark tablet', (query, expected) => {
  expect(decided(query)).toBe(expected);
});
