import { runInSlices, type SlicedTask } from '#shared/util/time-slicing';
import type { DesignNote } from '#shared/protocol/design';
import { checkDesign } from './design-checks';

/** Long enough for a transition to end, and to keep the measuring off the typing path. */
const PAUSE_MS = 500;

/** Checks the screen each time that it has changed and settled. Returns a function that stops checking. */
export function watchDesign(report: (notes: DesignNote[]) => void): () => void {
  let cancel: (() => void) | undefined;
  let reported: string | undefined;

  function* check(): SlicedTask<DesignNote[]> {
    const screen = document.querySelector<HTMLElement>('.device');
    return screen ? yield* checkDesign(screen, screen.getBoundingClientRect().width / screen.offsetWidth) : [];
  }
  const schedule = (): void => {
    cancel?.();
    cancel = runInSlices(check(), PAUSE_MS, (notes) => {
      if (JSON.stringify(notes) !== reported) report(notes);
      reported = JSON.stringify(notes);
    });
  };

  const listening = new AbortController();
  const observer = new MutationObserver(schedule);
  observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  for (const type of ['scroll', 'transitionend', 'animationend'])
    window.addEventListener(type, schedule, { capture: true, signal: listening.signal });
  document.fonts.addEventListener('loadingdone', schedule, { signal: listening.signal });
  schedule();
  return () => {
    observer.disconnect();
    listening.abort();
    cancel?.();
  };
}
