import { lazy } from '#shared/util/memoize';

type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

const WHITE: Rgba = [1, 1, 1, 1];

const painter = lazy(() => document.createElement('canvas').getContext('2d', { willReadFrequently: true }));

/** A computed colour stays in the space that it was written in, such as `oklch(…)`, so any but `rgb(…)` is painted and read back. */
function parse(css: string): Rgba {
  const [red = 0, green = 0, blue = 0, alpha = 1] = css.startsWith('rgb')
    ? (css.match(/[\d.]+(e-\d+)?/g) ?? []).map(Number)
    : painted(css);
  return [red / 255, green / 255, blue / 255, alpha];
}

function painted(css: string): number[] {
  const context = painter();
  if (!context) return [];
  context.fillStyle = css;
  context.clearRect(0, 0, 1, 1);
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 0] = context.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, alpha / 255];
}

function over([red, green, blue, alpha]: Rgba, below: Rgba): Rgba {
  const mix = (upper: number, lower: number): number => upper * alpha + lower * (1 - alpha);
  return [mix(red, below[0]), mix(green, below[1]), mix(blue, below[2]), 1];
}

function luminance([red, green, blue]: Rgba): number {
  const linear = (channel: number): number =>
    channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** WCAG's contrast ratio for a computed text colour over background colours, nearest first, on a white page. */
export function contrastRatio(textColor: string, backgrounds: readonly string[]): number {
  const backdrop = backgrounds.map(parse).reduceRight((below, color) => over(color, below), WHITE);
  const first = luminance(over(parse(textColor), backdrop)) + 0.05;
  const second = luminance(backdrop) + 0.05;
  return Math.max(first, second) / Math.min(first, second);
}

/** The contrast ratio of text over the elements behind it, nearest first. Undefined over an image or a gradient. */
export function contrastOf(text: Element, behind: readonly Element[]): number | undefined {
  const backgrounds: string[] = [];
  for (const element of behind) {
    const { backgroundColor, backgroundImage } = getComputedStyle(element);
    if (backgroundImage !== 'none' || element.matches('img, svg, svg *, canvas, video, iframe')) return undefined;
    backgrounds.push(backgroundColor);
    const isOpaque = parse(backgroundColor)[3] === 1;
    if (isOpaque) break;
  }
  return contrastRatio(getComputedStyle(text).color, backgrounds);
}
