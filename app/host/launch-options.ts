import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import type { HostUrls } from './host';

/** The environment variable that passes the options of `tendril open` to the desktop shell. */
export const LAUNCH_VARIABLE = 'TENDRIL_LAUNCH';

/** The shell prints this line first, so that the CLI can distinguish a closed window from one that never opened. */
export const DESKTOP_STARTED = 'tendril-desktop-started';

export const launchOptions = z.object({
  path: z.string().optional(),
  port: z.int().optional(),
  share: z.boolean().optional(),
  shareHost: z.string().optional(),
  sharePort: z.int().optional(),
  trust: z.boolean().optional(),
  app: z.string().optional(),
  json: z.boolean().optional(),
});
export type LaunchOptions = z.infer<typeof launchOptions>;

/** Linux file managers pass a `file://` URL. An invalid one is treated as a path, and later reported as not found. */
export function pathFromArgument(argument: string): string {
  try {
    return path.resolve(/^file:\//i.test(argument) ? fileURLToPath(argument) : argument);
  } catch {
    return path.resolve(argument);
  }
}

/** What `tendril open` prints once it is ready. */
export function describeUrls(urls: HostUrls, { json }: LaunchOptions): string {
  if (json) return JSON.stringify(urls);
  const shared = urls.companion ? [`Phone    ${urls.companion}`, `Package  ${urls.package}`] : [];
  return [`Editor   ${urls.editor}`, ...shared].join('\n');
}
