import { useEffect, useState } from 'react';

const MEASURING_SIZE = 100;
const FONT = `${MEASURING_SIZE}px "Stem Icons"`;

const fits = new Map<string, number>();

/** The font size, in ems of a square, at which the glyph's ink just fills that square. Glyphs have uneven margins. */
export function useGlyphFit(glyph: string | undefined): number | undefined {
  const [, setMeasured] = useState<string>();
  const fit = glyph === undefined ? undefined : fits.get(glyph);
  useEffect(() => {
    if (glyph === undefined || fit !== undefined) return;
    const measure = (): void => {
      if (!fits.has(glyph)) fits.set(glyph, fitOf(glyph));
      setMeasured(glyph);
    };
    // A font that fails to load leaves nothing to fit.
    document.fonts.load(FONT).then(measure, () => undefined);
  }, [glyph, fit]);
  return fit;
}

function fitOf(glyph: string): number {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return 1;
  context.font = FONT;
  const ink = context.measureText(glyph);
  const width = ink.actualBoundingBoxLeft + ink.actualBoundingBoxRight;
  const height = ink.actualBoundingBoxAscent + ink.actualBoundingBoxDescent;
  return MEASURING_SIZE / (Math.max(width, height) || MEASURING_SIZE);
}
