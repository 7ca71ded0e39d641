import type { NodeFormat } from '../node-format';

export const jsonRender: NodeFormat = {
  id: 'json-render',

  projectCode: {
    // Hooks and catalogs work only with the same copies of React and Zod that the renderer uses.
    externalPackages: [
      'react',
      'react-dom',
      'react-native',
      'zod',
      '@json-render/*',
      '@react-email/components',
      '@react-pdf/renderer',
    ],
    stylesPlugin: async (folder) => (await import('./styles/plugin')).stylesPlugin(folder),
    describe: async (script) => (await import('./describe-code')).describeCode(script),
  },

  async render(job) {
    if (job.kind === 'pdf') return (await import('./pdf')).renderPdf(job);
    if (job.kind === 'svg' || job.kind === 'png') return (await import('./image')).renderImage(job);
    return (await import('./email')).renderEmail(job);
  },
};
