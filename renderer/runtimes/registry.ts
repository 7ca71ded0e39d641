import type { Setup } from '#shared/protocol/setup';
import type { Runtime, RuntimeHost } from './runtime';

type Loader = (setup: Setup, urls: RuntimeHost['urls']) => Promise<Runtime>;

/** By format id. Each is fetched only when a project needs it. */
export const RUNTIMES: ReadonlyMap<string, Loader> = new Map<string, Loader>([
  ['stemjson', async () => (await import('./stemjson/runtime')).runStemJson],
  ['json-render', async (setup, urls) => (await import('./json-render/runtime')).loadJsonRender(setup, urls)],
  ['mythik', async () => (await import('./mythik/runtime')).runMythik],
  ['rn-dynamic-ui', async () => (await import('./rn-dynamic-ui/runtime')).runDynamicUi],
]);
