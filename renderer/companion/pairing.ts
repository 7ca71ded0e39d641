const TOKEN_KEY = 'tendril-token';

/** Storage throws where a browser blocks it, and pairing works without it. */
export function formerToken(): string | undefined {
  try {
    return localStorage.getItem(TOKEN_KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** From here on every relative address, a reload and a home-screen icon all use the device's own token. */
export function adoptToken(token: string): void {
  history.replaceState(null, '', `/${token}/`);
  for (const link of document.querySelectorAll('link[rel=manifest], link[rel=apple-touch-icon]')) {
    link.setAttribute('href', link.getAttribute('href') ?? '');
  }
  try {
    localStorage.setItem(TOKEN_KEY, token);
  } catch {
    // Scanning the code again then pairs anew.
  }
}

/** A socket does not say why it failed. This tells a host that turns the device away from one that is not there. */
export async function isRefused(): Promise<boolean> {
  const response = await fetch('./', { method: 'HEAD' }).catch(() => undefined);
  return response?.status === 403;
}
