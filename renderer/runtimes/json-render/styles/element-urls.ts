import { lazy } from '#shared/util/memoize';
import { replaceUrls } from './css-urls';

type Resolve = (url: string) => string;

/** The resolver of the latest run. */
let current: Resolve | undefined;

const resolve: Resolve = (url) => current?.(url) ?? url;

function resolvedAttribute(name: string, value: string): string {
  if (/^(src|poster)$/i.test(name)) return resolve(value);
  return /^srcset$/i.test(name) ? value.replace(/(?<=^|[\s,])(\/|https?:)\S*[^\s,]/g, resolve) : value;
}

/** A browser starts to load as soon as a source is set, so the setters are wrapped. */
function wrapSetters(prototype: Element): void {
  const src = Object.getOwnPropertyDescriptor(prototype, 'src') ?? {};
  Object.defineProperty(prototype, 'src', {
    ...src,
    set(this: Element, value: unknown) {
      src.set?.call(this, resolve(String(value)));
    },
  });
  prototype.setAttribute = function (this: Element, name: string, value: unknown): void {
    Element.prototype.setAttribute.call(this, name, resolvedAttribute(name, String(value)));
  };
}

function resolveStyle(element: Element): void {
  const style = element.getAttribute('style') ?? '';
  const resolved = replaceUrls(style, resolve);
  if (resolved !== style) element.setAttribute('style', resolved);
}

function resolveStyles({ type, target, addedNodes }: MutationRecord): void {
  if (current === undefined) return;
  if (type === 'attributes' && target instanceof Element) resolveStyle(target);
  for (const node of addedNodes) {
    if (node instanceof Element) [node, ...node.querySelectorAll('[style*="url("]')].forEach(resolveStyle);
  }
}

const install = lazy(() => {
  for (const { prototype } of [HTMLImageElement, HTMLMediaElement, HTMLSourceElement]) wrapSetters(prototype);
  const observer = new MutationObserver((records) => records.forEach(resolveStyles));
  observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['style'] });
  return observer;
});

/**
 * Resolves the addresses that a project's components give to pictures and media, such as `/logo.png`, which would
 * otherwise miss the page's token. Returns a function that stops it.
 */
export function resolveElementUrls(resolver: Resolve): () => void {
  install();
  current = resolver;
  return () => {
    if (current === resolver) current = undefined;
  };
}
