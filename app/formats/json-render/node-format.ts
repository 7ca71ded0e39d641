import type { NodeFormat } from '../node-format';
import { stylesOf } from './styles/compiled-styles';
import type { StylesJob } from './styles/style-sources';

export const jsonRender: NodeFormat = {
  id: 'json-render',

  projectCode: {
    indexCode: async (folder, files) => (await import('./discovery/code-index')).indexCode(folder, files),
    findAppCode: async (...args) => (await import('./discovery/find-app-code')).findAppCode(...args),
    bundler: async (folder, sources) => (await import('./code/bundler')).createBundler(folder, sources),
    stylesPlugin: async (folder) => (await import('./styles/worker-plugin')).stylesPluginInWorker(folder),
    compileStyles: async (job) => (await import('./styles/compiler')).compileStyles(job as StylesJob),
    stylesOf,
    describe: async (script) => (await import('./code/describe-code')).describeCode(script),
  },

  async render(job) {
    if (job.kind === 'pdf') return (await import('./pdf')).renderPdf(job);
    if (job.kind === 'svg' || job.kind === 'png') return (await import('./image')).renderImage(job);
    return (await import('./email')).renderEmail(job);
  },
};
