import type { MirrorMessage, StateSnapshot, Scroll } from '#shared/protocol/inspection';
import { applySnapshotChange, diffSnapshots } from '#shared/protocol/state-snapshots';
import type { InspectedRun } from './inspected-run';
import type { Send } from './link';
import { HAS_DOM } from '../page/has-dom';
import { refOf, selectorFor } from '../page/nodes';
import { scrolledElement, scrollOf, scrollTo } from '../page/scrolling';

const BATCH_MS = 16;

/**
 * Mirrors one device's interactions on the others. It sends their outcome (state, screen and scroll positions), so that
 * a tap's side effects happen once, and devices of any size and platform stay in sync.
 */
export class Mirror {
  #isLeading = false;
  #isScheduled = false;
  /** The last snapshot that was sent or, on a follower, received. */
  #stateSnapshot: StateSnapshot | undefined;
  /** A received snapshot has not been restored yet. */
  #isRestorePending = false;
  readonly #scrolled = new Set<Element>();

  constructor(
    private readonly send: Send,
    private readonly currentRun: () => InspectedRun | undefined,
  ) {}

  watchScrolling(signal?: AbortSignal): void {
    const onScroll = ({ target }: Event): void => {
      if (this.#isLeading) this.#scrolled.add(scrolledElement(target));
      this.schedule();
    };
    window.addEventListener('scroll', onScroll, { capture: true, passive: true, signal });
  }

  setLeading(isLeading: boolean): void {
    if (isLeading || this.#isLeading) this.#stateSnapshot = undefined;
    this.#isLeading = isLeading;
    this.schedule();
  }

  schedule(): void {
    if (!this.#isLeading || this.#isScheduled) return;
    this.#isScheduled = true;
    setTimeout(() => this.#report(), BATCH_MS);
  }

  follow(message: MirrorMessage): void {
    this.#stateSnapshot = applySnapshotChange(this.#stateSnapshot ?? [], message);
    this.#isRestorePending ||= message.isWhole || message.values.length > 0;
    this.catchUp();
    for (const scroll of HAS_DOM ? message.scrolls : []) {
      const box = document.querySelectorAll(selectorFor(scroll.node))[scroll.index];
      if (box) scrollTo(box, scroll);
    }
  }

  /** Restores the pending snapshot. Also call it when a run starts, since the snapshot may have arrived earlier. */
  catchUp(): void {
    const run = this.currentRun();
    if (!run || !this.#isRestorePending) return;
    this.#isRestorePending = false;
    if (this.#stateSnapshot && !this.#isLeading) run.restore(this.#stateSnapshot);
  }

  #report(): void {
    this.#isScheduled = false;
    const stateSnapshot = this.#isLeading ? this.currentRun()?.capture() : undefined;
    if (!stateSnapshot) return;
    const change = diffSnapshots(this.#stateSnapshot, stateSnapshot);
    const scrolls = [...this.#scrolled].flatMap((element) => reportedScroll(element) ?? []);
    this.#stateSnapshot = stateSnapshot;
    this.#scrolled.clear();
    if (change.isWhole || change.values.length + scrolls.length > 0) this.send({ type: 'mirror', ...change, scrolls });
  }
}

function reportedScroll(scroller: Element): Scroll | undefined {
  const scroll = scrollOf(scroller);
  if (!scroll) return undefined;
  const node = refOf(scroll.box);
  return {
    node,
    index: [...document.querySelectorAll(selectorFor(node))].indexOf(scroll.box),
    x: scroll.x,
    y: scroll.y,
  };
}
