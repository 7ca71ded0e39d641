import type { DesignNote } from '#shared/protocol/design';
import { checkDesign } from './design-checks';

/** Long enough for a transition to end, and to keep the measuring off the typing path. */
const PAUSE_MS = 500;

/** Checks the screen whenever it has changed and come to rest. Returns the way to stop. */
export function watchDesign(report: (notes: DesignNote[]) => void): () => void {
  let timer: number | undefined;
  let reported: string | undefined;

  const check = (): void => {
    const screen = document.querySelector<HTMLElement>('.device');
    const notes = screen ? checkDesign(screen, screen.getBoundingClientRect().width / screen.offsetWidth) : [];
    if (JSON.stringify(notes) !== reported) report(notes);
    reported = JSON.stringify(notes);
  };
  const schedule = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(check, PAUSE_MS);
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
    clearTimeout(timer);
  };
}
