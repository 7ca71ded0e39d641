import type { Plugin } from 'esbuild';
import { RenderWorkerClient } from '../../../host/render-worker-client';
import { stylesPlugin } from './plugin';

/** Styles have a worker of their own, so that a typed class never waits for an export. */
const worker = new RenderWorkerClient();

export function stylesPluginInWorker(folder: string): Plugin {
  return stylesPlugin(folder, (job) => worker.compileStyles(job));
}
