import type { Runtime } from './runtime';

/** By format id. Each is fetched only when a project needs it. */
export const RUNTIMES: ReadonlyMap<string, () => Promise<Runtime>> = new Map([
  ['stemjson', async (): Promise<Runtime> => (await import('./stemjson/runtime')).runStemJson],
]);
