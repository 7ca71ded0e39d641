import { InvalidArgumentError } from 'commander';
import { APP_URL_ADVICE, parseAppUrl } from '#shared/protocol/canvas-app';

export function port(given: string): number {
  if (!/^\d+$/.test(given) || Number(given) > 65535) throw new InvalidArgumentError('Expected a port from 0 to 65535.');
  return Number(given);
}

/** Parses a comma-separated option that may also be repeated. */
export function listOf(read: (item: string) => string = String): (given: string, before?: string[]) => string[] {
  return (given, before = []) => [...before, ...given.split(',').map((item) => read(item.trim()))];
}

export function theme(given: string): string {
  if (given !== 'light' && given !== 'dark') throw new InvalidArgumentError('Expected light or dark.');
  return given;
}

export function locale(given: string): string {
  try {
    return Intl.getCanonicalLocales(given.replaceAll('_', '-')).join();
  } catch {
    throw new InvalidArgumentError('Expected a locale such as de or pt-BR.');
  }
}

export function appUrl(text: string): string {
  const url = parseAppUrl(text);
  if (!url) throw new InvalidArgumentError(APP_URL_ADVICE);
  return url.href;
}
