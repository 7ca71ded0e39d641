import { z } from 'zod';
import { readMessage } from '#shared/protocol/common';

const devSettings = z.object({ token: z.string(), origins: z.record(z.string(), z.url()) });

/** What `npm run dev` passes to the host. A production build never reads it. */
const settings = process.env.NODE_ENV === 'development' ? readMessage(devSettings, process.env.TENDRIL_DEV) : undefined;

/** The same for each restart of the host, so that the editor's address stays valid. */
export function devEditorToken(): string | undefined {
  return settings?.token;
}

/** The Vite server that has the page's scripts. */
export function devOriginOf(page: string): string | undefined {
  return settings?.origins[page];
}

/** The page stays on the host's origin, where its requests go, and loads its scripts from Vite. */
export async function devPage(origin: string): Promise<string> {
  const page = await (await fetch(origin)).text();
  return page.replace(/(src=|href=|from )"(\.{0,2}\/)/g, `$1"${origin}/$2`).replaceAll(`${origin}//`, `${origin}/`);
}

/** Also allows Vite's scripts, its socket, and the inline script that sets up React's hot reload. */
export function devPolicy(directives: readonly string[], origin: string): string[] {
  const sources = `${origin} ${origin.replace('http', 'ws')}`;
  const widened = directives.map((directive) => (directive.includes("'self'") ? `${directive} ${sources}` : directive));
  return [...widened, `script-src 'self' 'unsafe-inline' blob: ${origin}`];
}
