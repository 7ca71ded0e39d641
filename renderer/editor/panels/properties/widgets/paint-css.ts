import type { Paint, PaintWidget } from '#shared/formats/forms/widgets';

export function cssColor({ keywords }: PaintWidget, color: string): string {
  return [...keywords].find(([keyword]) => keyword.toLowerCase() === color.toLowerCase())?.[1] ?? color;
}

/** A CSS background layer that approximates the paint. */
export function cssPaint(widget: PaintWidget, paint: Paint | undefined): string {
  if (!paint) return 'linear-gradient(#0000, #0000)';
  if (paint.kind === 'material') return 'linear-gradient(135deg, #fffd, #bbbd)';
  if (paint.kind === 'gradient')
    return `linear-gradient(90deg, ${paint.colors.map((color) => cssColor(widget, color)).join(', ')})`;
  const faded = (color: string): string =>
    `color-mix(in srgb, ${cssColor(widget, color)} ${(paint.opacity ?? 1) * 100}%, transparent)`;
  return `linear-gradient(135deg, ${faded(paint.light)} 50%, ${faded(paint.dark ?? paint.light)} 50%)`;
}
