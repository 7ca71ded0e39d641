import type { Setup } from './setup';

/** The id of the canvas frame that the editor's page is served with, so that both start at once. */
export const EARLY_FRAME = 'early-frame';
export const FRAME_SANDBOX = 'allow-scripts allow-same-origin';

/** The frame's URL names the runtime to preload while the frame waits for the project. */
export function earlyFrameTag(canvasUrl: string, format: string, { surface }: Setup): string {
  const hint = new URLSearchParams({ format, ...(surface !== undefined && { surface }) });
  return `<iframe id="${EARLY_FRAME}" sandbox="${FRAME_SANDBOX}" src="${canvasUrl}?${String(hint)}"></iframe>`;
}

export function runtimeHintIn(search: string): { format: string; setup: Setup } {
  const hint = new URLSearchParams(search);
  return { format: hint.get('format') ?? '', setup: { surface: hint.get('surface') ?? undefined } };
}
