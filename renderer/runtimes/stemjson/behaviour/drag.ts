import { swallowNextClick } from './gestures';

export interface DragListener {
  readonly axis: 'x' | 'y';
  /** Called once the direction is known. */
  accepts(distance: number): boolean;
  /** Distances are in points, whatever the screen is scaled to. */
  move(distance: number): void;
  end(distance: number): void;
}

const DRAG_THRESHOLD = 8;

/** Tracks touch and mouse drags along one axis. Returns a function that stops tracking. */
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
      if (Math.hypot(x, y) < DRAG_THRESHOLD) return;
      if (Math.abs(along) < Math.abs(across) || !listener.accepts(along)) return void (start = undefined);
      // A replayed flow's pointer is synthetic, and cannot be captured.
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
  // Otherwise the browser turns the touch into a scroll.
  element.addEventListener('touchmove', (event) => distance !== undefined && event.preventDefault(), {
    signal,
    passive: false,
  });
  return () => listening.abort();
}
