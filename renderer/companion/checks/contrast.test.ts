import { expect, test } from 'vitest';
import { contrastRatio } from './contrast';

const BLACK = 'rgb(0, 0, 0)';
const WHITE = 'rgb(255, 255, 255)';

test.each([
  ['black on white', BLACK, [WHITE], 21],
  ['white on black', WHITE, [BLACK], 21],
  ['the lightest grey that passes WCAG AA', 'rgb(118, 118, 118)', [WHITE], 4.54],
  ['red on white', 'rgb(255, 0, 0)', [WHITE], 4],
  ['white with no background', WHITE, [], 1],
  ['translucent text', 'rgba(0, 0, 0, 0.5)', [WHITE], 3.98],
  ['a transparent background over black', WHITE, ['rgba(0, 0, 0, 0)', BLACK], 21],
  ['a translucent background over black', BLACK, ['rgba(255, 255, 255, 0.5)', BLACK], 5.28],
  ['an alpha with an exponent', BLACK, ['rgba(0, 0, 0, 1e-7)'], 21],
])('the contrast ratio of %s', (_name, text, backgrounds, ratio) => {
  expect(contrastRatio(text, backgrounds)).toBeCloseTo(ratio);
});
