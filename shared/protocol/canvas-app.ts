import { z } from 'zod';

/** A page of the team's own app, which takes the place of the built-in preview. */
export const canvasApp = z.object({
  url: z.string(),
  /** `blocked` means that its host is not this computer, and that the user has not allowed it. */
  status: z.enum(['checking', 'blocked', 'stopped', 'running']),
  /** Where the page finds the project's pictures. */
  assetsUrl: z.string(),
});
export type CanvasApp = z.infer<typeof canvasApp>;

/** The address in full, or undefined if it is not a web page's. `http://` may be left out. */
export function parseAppUrl(text: string): URL | undefined {
  try {
    const url = new URL(/^[a-z][\w+.-]*:(?!\d)/i.test(text) ? text : `http://${text}`);
    return /^https?:$/.test(url.protocol) && url.username === '' ? url : undefined;
  } catch {
    return undefined;
  }
}

export const APP_URL_ADVICE = 'Give a web page’s address, such as http://localhost:3000/tendril.';

export function isLoopbackName(hostname: string): boolean {
  return /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

/** The app's page as a phone opens it: on the shared address, and told where Tendril is. */
export function appUrlForPhone(appUrl: string, companionUrl: string): string {
  const url = new URL(appUrl);
  if (isLoopbackName(url.hostname)) url.hostname = new URL(companionUrl).hostname;
  url.searchParams.set('tendril', companionUrl);
  return url.href;
}
