import type { MirrorMessage, Moment, Scroll } from '#shared/protocol/inspection';
import { changedMoment, momentChange } from '#shared/protocol/moments';
import type { Run } from '../runtimes/runtime';
import type { Send } from './link';
import { refOf, selectorFor } from './nodes';

const BATCH_MS = 16;

/**
 * Repeats one device's interactions on the others. What crosses is their outcome (state, screen and scrolling), so that
 * a tap that stores or sends something does so once, and devices of any size and platform stay alike.
 */
export class Mirror {
  #isLeading = false;
  #isScheduled = false;
  /** The last moment that was sent or, on a follower, received. */
  #moment: Moment | undefined;
  readonly #scrolled = new Set<Element>();

  constructor(
    private readonly send: Send,
    private readonly currentRun: () => Run | undefined,
  ) {
    const onScroll = ({ target }: Event): void => {
      if (this.#isLeading && target instanceof Element) this.#scrolled.add(target);
      this.schedule();
    };
    window.addEventListener('scroll', onScroll, { capture: true, passive: true });
  }

  lead(isLeading: boolean): void {
    if (isLeading || this.#isLeading) this.#moment = undefined;
    this.#isLeading = isLeading;
    this.schedule();
  }

  schedule(): void {
    if (!this.#isLeading || this.#isScheduled) return;
    this.#isScheduled = true;
    setTimeout(() => this.#report(), BATCH_MS);
  }

  follow(message: MirrorMessage): void {
    this.#moment = changedMoment(this.#moment ?? [], message);
    if (message.isWhole || message.values.length > 0) this.catchUp();
    for (const scroll of message.scrolls) scrollLike(scroll);
  }

  /** For a run that starts after the leader's moment has arrived. */
  catchUp(): void {
    if (this.#moment && !this.#isLeading) this.currentRun()?.restore(this.#moment);
  }

  #report(): void {
    this.#isScheduled = false;
    const moment = this.#isLeading ? this.currentRun()?.capture() : undefined;
    if (!moment) return;
    const change = momentChange(this.#moment, moment);
    const scrolls = [...this.#scrolled].flatMap((element) => scrollOf(element) ?? []);
    this.#moment = moment;
    this.#scrolled.clear();
    if (change.isWhole || change.values.length + scrolls.length > 0) this.send({ type: 'mirror', ...change, scrolls });
  }
}

function rangeOf(element: Element): { x: number; y: number } {
  return { x: element.scrollWidth - element.clientWidth, y: element.scrollHeight - element.clientHeight };
}

function nodesIn(element: Element): HTMLElement | null {
  return element.closest<HTMLElement>('[data-node-id]') ?? element.querySelector<HTMLElement>('[data-node-id]');
}

/** From right to left `scrollLeft` is negative, and a follower may read the other way. */
function scrollOf(element: Element): Scroll | undefined {
  const box = nodesIn(element);
  if (!box) return undefined;
  const [node, range] = [refOf(box), rangeOf(element)];
  const index = [...document.querySelectorAll(selectorFor(node))].indexOf(box);
  return { node, index, x: Math.abs(element.scrollLeft) / (range.x || 1), y: element.scrollTop / (range.y || 1) };
}

function scrollLike({ node, index, x, y }: Scroll): void {
  const box = document.querySelectorAll(selectorFor(node))[index];
  const canScroll = (element: Element): boolean => /auto|scroll/.test(getComputedStyle(element).overflow);
  const around: Element[] = [];
  for (let outer = box?.parentElement; outer; outer = outer.parentElement) around.push(outer);
  const near = box ? [box, ...box.querySelectorAll(':scope > *, :scope > * > *'), ...around] : [];
  const scroller = near.find((element) => nodesIn(element) === box && canScroll(element));
  if (!scroller) return;
  const range = rangeOf(scroller);
  scroller.scrollTo((getComputedStyle(scroller).direction === 'rtl' ? -x : x) * range.x, y * range.y);
}
