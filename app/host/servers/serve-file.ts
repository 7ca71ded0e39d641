import type { Context } from 'hono';
import { getMimeType } from 'hono/utils/mime';

/** A file from a module or from the web must run no script if it is opened as a page, and load nothing from outside. */
export const SANDBOX_HEADERS = {
  'Content-Security-Policy': "sandbox; default-src 'self' data:; style-src 'self' 'unsafe-inline'",
};

export function serveFile(
  context: Context,
  file: { path: string; bytes: Uint8Array } | undefined,
  caching: object,
): Response {
  if (!file) return context.text('The module has no such file.\n', 404);
  const type = getMimeType(file.path.toLowerCase()) ?? 'application/octet-stream';
  const headers = { ...SANDBOX_HEADERS, ...caching, 'Content-Type': type, 'Accept-Ranges': 'bytes' };

  // Safari plays a video only from a server that supports range requests.
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(context.req.header('Range') ?? '') ?? [];
  const { length } = file.bytes;
  if (from === undefined || Number(from) >= length) return context.body(new Uint8Array(file.bytes), 200, headers);
  const last = Math.min(to ? Number(to) : Infinity, length - 1);
  const part = new Uint8Array(file.bytes.subarray(Number(from), last + 1));
  return context.body(part, 206, { ...headers, 'Content-Range': `bytes ${from}-${last}/${length}` });
}
