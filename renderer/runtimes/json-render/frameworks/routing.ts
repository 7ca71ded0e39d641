import { useMemo } from 'react';
import { useStore } from 'zustand';
import { type Preview, previewStore } from './preview-store';

type Values = Readonly<Record<string, string | number | boolean | readonly string[] | undefined>>;

/** Next.js calls the values `query`, and Expo Router `params`. */
export type Href = string | { pathname?: string; query?: Values; params?: Values; hash?: string };

/** Values fill the pathname's `[segments]`, and the rest become its query. */
export function addressOf(href: Href): string {
  if (typeof href === 'string') return href;
  const { pathname = '', query, params, hash } = href;
  const values = new Map(Object.entries({ ...query, ...params }).filter(([, value]) => value !== undefined));
  const path = pathname.replace(/\[+(?:\.\.\.)?(\w+)\]+/g, (segment, name: string) => {
    const value = values.get(name);
    values.delete(name);
    return value === undefined ? segment : [value].flat().join('/');
  });
  const search = new URLSearchParams(Array.from(values, ([name, value]) => [name, String(value)])).toString();
  return path + (search && `?${search}`) + (hash ? `#${hash.replace(/^#/, '')}` : '');
}

export function navigate(href: Href): void {
  previewStore.getState().navigate(addressOf(href));
}

export function loggedCall(kind: string): () => void {
  return () => previewStore.getState().logCall(kind);
}

export function usePathname(): string {
  return useStore(previewStore, ({ address }) => address.replace(/[?#].*/, ''));
}

export function useSegments(): string[] {
  const pathname = usePathname();
  return useMemo(() => pathname.split('/').filter(Boolean), [pathname]);
}

export function useSearchParams(): URLSearchParams {
  const search = useStore(previewStore, ({ address }) => /\?([^#]*)/.exec(address)?.[1]);
  return useMemo(() => new URLSearchParams(search), [search]);
}

export function useParams(): Preview['params'] {
  return useStore(previewStore, ({ params }) => params);
}

/** The route's parameters together with the query's. */
export function useAllParams(): Preview['params'] {
  const [search, params] = [useSearchParams(), useParams()];
  return useMemo(() => ({ ...Object.fromEntries(search), ...params }), [search, params]);
}
