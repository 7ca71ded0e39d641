import { type AskHost, hostRequests } from '#shared/protocol/resources';
import type { RuntimeHost } from '../runtimes/runtime';

/** These are relative, and so carry this page's token. */
export const HOST_URLS: RuntimeHost['urls'] = {
  asset: (hash) => `files/${hash}`,
  code: (hash) => `code/${hash}`,
  page: (path) => `site/${path.split('/').map(encodeURIComponent).join('/')}`,
  remote: (url) => `remote/${new URL(url).href.replace('://', '/')}`,
};

export const askHost: AskHost = async (name, input) => {
  const response = await fetch(`ask/${name}`, { method: 'POST', body: JSON.stringify(input) });
  return hostRequests[name].output.parse(await response.json()) as never;
};
