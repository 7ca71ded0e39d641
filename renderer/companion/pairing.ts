const TOKEN_KEY = 'tendril-token';

/** Storage throws where a browser blocks it, and pairing works without it. */
export function formerToken(): string | undefined {
  try {
    return localStorage.getItem(TOKEN_KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Switches to the device's token, which relative URLs, a reload and a home-screen icon then all use. */
export function adoptToken(token: string): void {
  history.replaceState(null, '', `/${token}/`);
  for (const link of document.querySelectorAll('link[rel=manifest], link[rel=apple-touch-icon]')) {
    link.setAttribute('href', link.getAttribute('href') ?? '');
  }
  try {
    localStorage.setItem(TOKEN_KEY, token);
  } catch {
    // Without storage, scanning the code again pairs as a new device.
  }
}
