import type { Point } from '#shared/protocol/design';
import { NODE } from './nodes';

/** The target of a scroll event is the document when the page itself scrolls. */
export function scrolledElement(target: EventTarget | null): Element {
  return target instanceof Element ? target : document.documentElement;
}

function rangeOf(element: Element): Point {
  return { x: element.scrollWidth - element.clientWidth, y: element.scrollHeight - element.clientHeight };
}

/** The node that identifies a scrolling element on another device. */
function nodeOf(scroller: Element): HTMLElement | null {
  return scroller.closest<HTMLElement>(NODE) ?? scroller.querySelector<HTMLElement>(NODE);
}

/**
 * The scroll position as fractions of the range. It is unsigned, since `scrollLeft` is negative in right-to-left
 * layouts and another device may use the other direction.
 */
export function scrollOf(scroller: Element): (Point & { box: HTMLElement }) | undefined {
  const [box, range] = [nodeOf(scroller), rangeOf(scroller)];
  return box
    ? { box, x: Math.abs(scroller.scrollLeft) / (range.x || 1), y: scroller.scrollTop / (range.y || 1) }
    : undefined;
}

export function scrollTo(box: Element, { x, y }: Point): void {
  const canScroll = (element: Element): boolean =>
    element === document.documentElement || /auto|scroll/.test(getComputedStyle(element).overflow);
  const around: Element[] = [];
  for (let outer = box.parentElement; outer; outer = outer.parentElement) around.push(outer);
  const near = [box, ...box.querySelectorAll(':scope > *, :scope > * > *'), ...around];
  const scroller = near.find((element) => nodeOf(element) === box && canScroll(element));
  if (!scroller) return;
  const range = rangeOf(scroller);
  scroller.scrollTo((getComputedStyle(scroller).direction === 'rtl' ? -x : x) * range.x, y * range.y);
}
