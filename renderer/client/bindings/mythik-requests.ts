import { type Json, memberOf, membersOf, textOf } from '#shared/document/plain-json';
import { tryParse } from '../read-message';
import type { Connection } from '../types/client';
import type { Fetcher } from '../types/mythik';

/** Mocks name a data source by its id. A fetcher sees only the URL, so the source is found by the start of that. */
function dependencyFor(url: string, screen: Json | undefined): string {
  const matches = membersOf(memberOf(screen, 'dataSources')).filter(([, source]) => {
    const written = memberOf(source, 'url');
    const [start = ''] = (textOf(written) ?? textOf(memberOf(written, '$template')) ?? '').split(/\?|\$\{/);
    return textOf(written) === undefined ? start !== '' && url.startsWith(start) : url === start;
  });
  return matches[0]?.[0] ?? 'fetch';
}

/** A fetcher whose requests are logged, and answered by mocks. */
export function createFetcher(connection: Connection, getScreen: () => Json | undefined, real: Fetcher): Fetcher {
  return async (url, init) => {
    const target = url.replace(/\?.*/, '');
    const request = { operation: init?.method?.toUpperCase() ?? 'GET', target };
    const input = { url, body: typeof init?.body === 'string' ? (tryParse(init.body) ?? init.body) : undefined };
    let response: Response | undefined;
    const callReal = async (): Promise<unknown> => {
      response = await real(url, init);
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return tryParse(await response.clone().text());
    };
    try {
      const result = await connection.call(dependencyFor(target, getScreen()), input, callReal, request);
      return response ?? new Response(JSON.stringify(result), { headers: { 'Content-Type': 'application/json' } });
    } catch (error) {
      // Mythik reads a failed response itself.
      if (response) return response;
      throw error;
    }
  };
}
