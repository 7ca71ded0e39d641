import type { Point } from '#shared/protocol/design';

/** How near to a scroller's edge, in pixels, a drag begins to scroll it. */
const EDGE = 40;
/** In pixels a millisecond, at the edge itself. */
const TOP_SPEED = 0.9;
/** After a stall, or at the start of a drag, the screen must not jump. */
const LONGEST_STEP_MS = 50;

const AXES = [
  { point: 'y', start: 'top', end: 'bottom', overflow: 'overflowY', offset: 'scrollTop', window: 'innerHeight' },
  { point: 'x', start: 'left', end: 'right', overflow: 'overflowX', offset: 'scrollLeft', window: 'innerWidth' },
] as const;
type Axis = (typeof AXES)[number];

let lastStepAt = 0;

/** The scroll intensity, from -1 at or before the start to 1 at the end. It is 0 away from both edges. */
function intensityAt(position: number, start: number, end: number): number {
  const edge = Math.min(EDGE, (end - start) / 4);
  const intensity = Math.min(0, position - start - edge) + Math.max(0, position - end + edge);
  return edge > 0 ? Math.max(-1, Math.min(1, intensity / edge)) : 0;
}

/** Innermost first, and the page last. */
function scrollersAt({ x, y }: Point, axis: Axis): Element[] {
  const inside = (position: number, length: number): number => Math.max(0, Math.min(position, length - 1));
  const scrollers: Element[] = [];
  let element = document.elementFromPoint(inside(x, innerWidth), inside(y, innerHeight));
  for (; element; element = element.parentElement) {
    if (/auto|scroll/.test(getComputedStyle(element)[axis.overflow])) scrollers.push(element);
  }
  return [...scrollers, document.documentElement];
}

function scrollAlong(axis: Axis, point: Point, distance: number): boolean {
  const [position, length] = [point[axis.point], window[axis.window]];
  // At the screen's edge the pointer is often over a bar, so the content next to that is scrolled.
  const isAtScreenEdge = intensityAt(position, 0, length) !== 0;
  const behindBars = isAtScreenEdge ? scrollersAt({ ...point, [axis.point]: length / 2 }, axis) : [];

  return [...scrollersAt(point, axis), ...behindBars].some((scroller) => {
    const isPage = scroller === document.documentElement;
    const box = isPage ? new DOMRect(0, 0, innerWidth, innerHeight) : scroller.getBoundingClientRect();
    const intensity = intensityAt(position, Math.max(0, box[axis.start]), Math.min(length, box[axis.end]));
    if (intensity === 0) return false;
    const before = scroller[axis.offset];
    scroller.scrollBy({
      [axis.start]: Math.sign(intensity) * Math.ceil(Math.abs(intensity) * distance),
      behavior: 'instant',
    });
    return scroller[axis.offset] !== before;
  });
}

/** Auto-scrolls one step if a drag is near a scroller's edge. Call it again each frame while it returns true. */
export function scrollAtEdge(point: Point): boolean {
  const now = performance.now();
  const distance = TOP_SPEED * Math.max(1, Math.min(now - lastStepAt, LONGEST_STEP_MS));
  lastStepAt = now;
  return AXES.some((axis) => scrollAlong(axis, point, distance));
}
