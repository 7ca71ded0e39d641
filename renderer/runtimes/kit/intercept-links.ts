import type { RunLogger } from './run-logger';

/**
 * Stops links from navigating the device away from Tendril. A link that `follow` does not handle is logged instead.
 * Returns a function that stops intercepting.
 */
export function interceptLinks(logger: RunLogger, follow: (href: string) => boolean = () => false): () => void {
  const onClick = (event: MouseEvent): void => {
    const href = event.target instanceof Element ? event.target.closest('a[href]')?.getAttribute('href') : undefined;
    if (typeof href !== 'string' || event.defaultPrevented) return;
    event.preventDefault();
    if (!follow(href)) logger.log('note', `This link would open ${href}`);
  };
  window.addEventListener('click', onClick);
  return () => window.removeEventListener('click', onClick);
}
