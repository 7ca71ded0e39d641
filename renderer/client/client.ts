import { AppSession } from './app-session';
import { findLink } from './find-link';
import type { Connection, ConnectOptions } from './types/client';

export { pair } from './pair';

declare const process: { readonly env: { readonly NODE_ENV?: string } };
declare const __DEV__: boolean | undefined;

/** Vite replaces `process.env.NODE_ENV` as other bundlers do, and Hermes cannot parse `import.meta`. */
function isProduction(): boolean {
  if (typeof __DEV__ === 'boolean') return !__DEV__;
  try {
    return process.env.NODE_ENV === 'production';
  } catch {
    // A page with no bundler has no `process`.
    return false;
  }
}

const ignore = (): void => undefined;

export function connect(options: ConnectOptions): Connection {
  const openLink = (options.enabled ?? !isProduction()) ? findLink(options) : undefined;
  if (openLink) return new AppSession(options, openLink).connection;
  options.onStatus?.('off');
  return {
    assetUrl: (path) => path,
    call: async (_name, _input, real) => real?.(),
    pick: ignore,
    logAction: ignore,
    log: ignore,
    recordStep: ignore,
    close: ignore,
  };
}
