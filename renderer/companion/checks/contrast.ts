import { lazy } from '#shared/util/memoize';

type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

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

/** WCAG's ratio for text over the layers behind it, nearest first. Undefined where those are no plain colours. */
export function contrastOf(text: Element, behind: readonly Element[]): number | undefined {
  const colors: Rgba[] = [];
  for (const element of behind) {
    const { backgroundColor, backgroundImage } = getComputedStyle(element);
    if (backgroundImage !== 'none' || element.matches('img, svg, svg *, canvas, video, iframe')) return undefined;
    colors.push(parse(backgroundColor));
    if (colors.at(-1)?.[3] === 1) break;
  }
  const backdrop = colors.reduceRight((below, color) => over(color, below), [1, 1, 1, 1]);
  const [first, second] = [over(parse(getComputedStyle(text).color), backdrop), backdrop].map(
    (color) => luminance(color) + 0.05,
  );
  return Math.max(first ?? 1, second ?? 1) / Math.min(first ?? 1, second ?? 1);
}
