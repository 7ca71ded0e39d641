import type { DocumentStore } from './document-store';

/** Shorter than the delay before validation, so that validation uses the updated format. */
const PAUSE_MS = 150;

/** A format derives some data from the whole project, so it is updated whenever editing pauses. */
export function keepFormatCurrent(store: DocumentStore, onUpdate: () => void): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const update = (): void => {
    const format = store.format.updatedFor(store.project);
    if (!format) return;
    store.setFormat(format);
    onUpdate();
  };
  store.state.subscribe((state, previous) => {
    if (state.project === previous.project) return;
    clearTimeout(timer);
    timer = setTimeout(update, PAUSE_MS);
  });
}
