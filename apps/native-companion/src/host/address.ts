const COMPANION_URL = /^https?:\/\/([^/\s]+)\/[\w-]{22}\//;

/** The companion address at the start of a scanned or pasted text, if there is one. */
export function companionUrlIn(text: string): string | undefined {
  return COMPANION_URL.exec(text.trim())?.[0];
}

/** The host and port of a companion address, without its token. */
export function hostOf(companionUrl: string): string {
  return COMPANION_URL.exec(companionUrl)?.[1] ?? companionUrl;
}

/** The host and port that a typed address names, if it has both. */
export function typedHost(text: string): string | undefined {
  return /^(?:http:\/\/)?((?:[\w.-]+|\[[\da-f:]+\]):\d{1,5})\/?$/i.exec(text.trim())?.[1];
}

/** The host's route for a picture on another server. Any other address comes back unchanged. */
export function remotePictureUrl(companionUrl: string, source: string): string {
  const isOnHost = companionUrlIn(source) !== undefined && hostOf(source) === hostOf(companionUrl);
  const [, scheme, rest] = /^(https?):\/\/(.+)$/i.exec(source.trim()) ?? [];
  return scheme && rest && !isOnHost ? `${companionUrl}remote/${scheme.toLowerCase()}/${rest}` : source;
}
