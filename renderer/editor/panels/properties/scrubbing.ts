import type { HTMLAttributes } from 'react';
import type { FieldHints } from '#shared/formats/interface/catalog';

const PIXELS_PER_STEP = 2;
const DEAD_ZONE = 3;
const WHOLE_NUMBERS = { step: 1, start: 0, min: -Infinity, max: Infinity };

/** Makes an element change a number as it is dragged sideways, ten times as fast with Shift. One drag is one gesture. */
export function scrubProps(
  spelling: string | undefined,
  { step, start, min, max }: NonNullable<FieldHints['scrub']> = WHOLE_NUMBERS,
  write: (spelling: string, gesture: symbol) => void,
): HTMLAttributes<HTMLElement> {
  return {
    style: { cursor: 'ew-resize', touchAction: 'none' },
    onPointerDown: ({ currentTarget, pointerId, clientX: origin, button }) => {
      if (button !== 0) return;
      const gesture = Symbol('scrub');
      const listening = new AbortController();
      // A decimal keeps its number of places, and steps in the last one.
      const places = Math.max(...[spelling, String(step)].map((text) => text?.split('.')[1]?.length ?? 0));
      let hasMoved = false;

      const move = ({ clientX, shiftKey }: PointerEvent): void => {
        hasMoved ||= Math.abs(clientX - origin) >= DEAD_ZONE;
        const steps = Math.round((clientX - origin) / PIXELS_PER_STEP) * (shiftKey ? 10 : 1);
        const value = Number(spelling ?? start) + steps / 10 ** places;
        if (hasMoved) write(Math.min(max, Math.max(min, value)).toFixed(places), gesture);
      };
      currentTarget.setPointerCapture(pointerId);
      currentTarget.addEventListener('pointermove', move, { signal: listening.signal });
      currentTarget.addEventListener('lostpointercapture', () => listening.abort(), { once: true });
    },
  };
}
