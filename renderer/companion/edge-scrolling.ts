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

/** From -1 at the start, or before it, to 1 at the end. It is 0 away from both. */
function pullAt(position: number, start: number, end: number): number {
  const edge = Math.min(EDGE, (end - start) / 4);
  const pull = Math.min(0, position - start - edge) + Math.max(0, position - end + edge);
  return edge > 0 ? Math.max(-1, Math.min(1, pull / edge)) : 0;
}

/** Innermost first. */
function scrollersAt({ x, y }: Point, axis: Axis): Element[] {
  const inside = (position: number, length: number): number => Math.max(0, Math.min(position, length - 1));
  const scrollers: Element[] = [];
  let element = document.elementFromPoint(inside(x, innerWidth), inside(y, innerHeight));
  for (; element; element = element.parentElement) {
    if (/auto|scroll/.test(getComputedStyle(element)[axis.overflow])) scrollers.push(element);
  }
  return scrollers;
}

function scrollAlong(axis: Axis, point: Point, distance: number): boolean {
  const [position, length] = [point[axis.point], window[axis.window]];
  // At the screen's edge the pointer is often on a bar, which stands for the content beside it.
  const isAtScreenEdge = pullAt(position, 0, length) !== 0;
  const behindBars = isAtScreenEdge ? scrollersAt({ ...point, [axis.point]: length / 2 }, axis) : [];

  return [...scrollersAt(point, axis), ...behindBars].some((scroller) => {
    const box = scroller.getBoundingClientRect();
    const pull = pullAt(position, Math.max(0, box[axis.start]), Math.min(length, box[axis.end]));
    if (pull === 0) return false;
    const before = scroller[axis.offset];
    scroller.scrollBy({ [axis.start]: Math.sign(pull) * Math.ceil(Math.abs(pull) * distance), behavior: 'instant' });
    return scroller[axis.offset] !== before;
  });
}

/** Moves one step the scroller whose edge a drag is at. While that gives true, it is to be called again each frame. */
export function scrollAtEdge(point: Point): boolean {
  const now = performance.now();
  const distance = TOP_SPEED * Math.max(1, Math.min(now - lastStepAt, LONGEST_STEP_MS));
  lastStepAt = now;
  return AXES.some((axis) => scrollAlong(axis, point, distance));
}
