import { vi } from 'vitest';
import { parseMocks } from '../package/mocks';

/** Resources with these mocks, written as in mocks.json. */
export const resourcesWith = (mocks) => ({
  allowedHosts: [],
  mocks: parseMocks(JSON.stringify({ version: 1, mocks })).mocks,
});

/** A runtime's host that collects everything that is reported to it. */
export function createFakeHost() {
  const reported = { console: [], actions: [], calls: [], faults: [] };
  const host = {
    ask: vi.fn(async () => false),
    urls: { asset: (hash) => `files/${hash}`, page: (path) => `site/${path}`, remote: (url) => `remote/${url}` },
    onConsole: (entry) => reported.console.push(entry),
    onAction: (entry) => reported.actions.push(entry),
    onCall: (entry) => reported.calls.push(entry),
    onFault: (message) => reported.faults.push(message),
  };
  return { host, reported };
}
