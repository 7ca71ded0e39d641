import { swallowNextClick } from './gestures';

export interface DragListener {
  readonly axis: 'x' | 'y';
  /** Asked once the direction is known. */
  accepts(distance: number): boolean;
  /** Distances are in points, whatever the screen is scaled to. */
  move(distance: number): void;
  end(distance: number): void;
}

const SLACK = 8;

/** Follows drags along one axis, by finger or by mouse. Returns the way to stop. */
export function watchDrags(element: HTMLElement, listener: DragListener): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  let start: PointerEvent | undefined;
  let distance: number | undefined;

  const move = (event: PointerEvent): void => {
    if (!start) return;
    const scale = element.getBoundingClientRect().width / element.offsetWidth;
    const [x, y] = [(event.clientX - start.clientX) / scale, (event.clientY - start.clientY) / scale];
    const [along, across] = listener.axis === 'x' ? [x, y] : [y, x];
    if (distance === undefined) {
      if (Math.hypot(x, y) < SLACK) return;
      if (Math.abs(along) < Math.abs(across) || !listener.accepts(along)) return void (start = undefined);
      // The pointer of a replayed flow is none that the browser knows.
      if (event.isTrusted) element.setPointerCapture(event.pointerId);
    }
    distance = along;
    listener.move(along);
  };
  const end = (): void => {
    if (distance !== undefined) {
      listener.end(distance);
      swallowNextClick();
    }
    start = distance = undefined;
  };

  element.addEventListener('pointerdown', (event) => (start = event), { signal });
  window.addEventListener('pointermove', move, { signal });
  window.addEventListener('pointerup', end, { signal });
  window.addEventListener('pointercancel', end, { signal });
  // Otherwise the browser takes the finger over for scrolling.
  element.addEventListener('touchmove', (event) => distance !== undefined && event.preventDefault(), {
    signal,
    passive: false,
  });
  return () => listening.abort();
}
