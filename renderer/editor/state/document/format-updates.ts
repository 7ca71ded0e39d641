import type { DocumentStore } from './document-store';

/** Shorter than the pause before a check, which then finds the format up to date. */
const PAUSE_MS = 150;

/** A format works some things out from the whole project, so it follows the edits whenever they pause. */
export function keepFormatCurrent(store: DocumentStore, onUpdate: () => void): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const update = (): void => {
    const format = store.format.updatedFor(store.project);
    if (!format) return;
    store.reformat(format);
    onUpdate();
  };
  store.state.subscribe((state, previous) => {
    if (state.project === previous.project) return;
    clearTimeout(timer);
    timer = setTimeout(update, PAUSE_MS);
  });
}
