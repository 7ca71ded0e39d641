import { cloneElement, type ComponentProps, isValidElement, type MouseEvent, type ReactNode, useMemo } from 'react';
import { useStore } from 'zustand';
import { previewStore } from './preview-store';
import {
  addressOf,
  type Href,
  loggedCall,
  navigate,
  useAllParams,
  useParams,
  usePathname,
  useSearchParams,
  useSegments,
} from './routing';

interface LinkProps extends Omit<ComponentProps<'a'>, 'href'> {
  readonly href: Href;
  readonly as?: Href;
  readonly legacyBehavior?: boolean;
}

const ROUTER_PROPS = new Set(['prefetch', 'replace', 'scroll', 'shallow', 'passHref', 'locale', 'onNavigate']);

function Link({ href, as, legacyBehavior, onClick, children, ...rest }: LinkProps): ReactNode {
  const address = addressOf(as ?? href);
  const follow = (event: MouseEvent<HTMLAnchorElement>): void => {
    onClick?.(event);
    if (event.defaultPrevented) return;
    event.preventDefault();
    navigate(address);
  };
  if (legacyBehavior && isValidElement<ComponentProps<'a'>>(children))
    return cloneElement(children, { href: address, onClick: follow });
  const attributes = Object.fromEntries(Object.entries(rest).filter(([name]) => !ROUTER_PROPS.has(name)));
  return (
    <a {...attributes} href={address} onClick={follow}>
      {children}
    </a>
  );
}

const ignore = (): void => undefined;

const appRouter = {
  push: navigate,
  replace: navigate,
  back: loggedCall('back'),
  forward: loggedCall('forward'),
  refresh: loggedCall('refresh'),
  prefetch: ignore,
};

function navigateAsync(href: Href): Promise<boolean> {
  navigate(href);
  return Promise.resolve(true);
}

const pagesRouter = {
  ...appRouter,
  push: navigateAsync,
  replace: navigateAsync,
  reload: loggedCall('reload'),
  prefetch: () => Promise.resolve(),
  events: { on: ignore, off: ignore, emit: ignore },
  basePath: '',
  isReady: true,
  isFallback: false,
};

function usePagesRouter(): object {
  const [pathname, query] = [usePathname(), useAllParams()];
  const asPath = useStore(previewStore, ({ address }) => address);
  return useMemo(() => ({ ...pagesRouter, pathname, route: pathname, asPath, query }), [pathname, asPath, query]);
}

/** It is called while rendering, when the screen must not change. */
function redirect(address: string): void {
  queueMicrotask(() => navigate(address));
}

export const nextLink = { default: Link, useLinkStatus: () => ({ pending: false }) };

export const nextNavigation = {
  useRouter: () => appRouter,
  usePathname,
  useSearchParams,
  useParams,
  useSelectedLayoutSegments: useSegments,
  useSelectedLayoutSegment: function useFirstSegment(): string | null {
    return useSegments()[0] ?? null;
  },
  useServerInsertedHTML: ignore,
  ReadonlyURLSearchParams: URLSearchParams,
  RedirectType: { push: 'push', replace: 'replace' },
  redirect,
  permanentRedirect: redirect,
  notFound(): never {
    throw new Error('It called notFound(), so your app would show its 404 page.');
  },
};

export const nextRouter = { default: pagesRouter, useRouter: usePagesRouter };
