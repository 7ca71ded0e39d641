import { createStore } from 'zustand';

/** What the preview's versions of framework modules know of the running screen. */
export interface Preview {
  readonly address: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly colorScheme: 'light' | 'dark';
  readonly navigate: (address: string) => void;
  /** Logs a call that has no effect in the preview, such as `back`. */
  readonly logCall: (kind: string) => void;
  readonly imageUrl: (source: string) => string;
}

/** A store and not a context, because routers are also used outside components. The current run fills it. */
export const previewStore = createStore<Preview>(() => ({
  address: '/',
  params: {},
  colorScheme: 'light',
  navigate: () => undefined,
  logCall: () => undefined,
  imageUrl: (source) => source,
}));
