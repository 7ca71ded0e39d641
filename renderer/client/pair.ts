import { type Json, memberOf, textOf } from '#shared/document/plain-json';

export async function pair(hostAddress: string, shortCode: string): Promise<string> {
  const [, scheme = 'http://', host = ''] = /^(https?:\/\/)?([^/?#]*)/.exec(hostAddress.trim()) ?? [];
  const body = JSON.stringify({ code: shortCode, kind: 'client' });
  const response = await fetch(`${scheme}${host}/pair`, { method: 'POST', body }).catch(() => {
    throw new Error(`Tendril does not answer at “${host}”. Check the address, and that sharing is on.`);
  });
  const answer = (await response.json().catch(() => null)) as Json;
  const url = textOf(memberOf(answer, 'url'));
  if (url === undefined) throw new Error(textOf(memberOf(answer, 'error')) ?? `“${host}” is not Tendril.`);
  return url;
}
