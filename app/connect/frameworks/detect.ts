import type { AppFolder } from '../app-folder';
import { expoFramework } from './expo';
import type { Framework } from './framework';
import { nextFramework } from './next';
import { svelteKitFramework, viteFramework } from './vite';

/** Any other app still gets the component, and has to give it a route. */
const OTHER: Framework = {
  name: 'a JavaScript app',
  renderers: ['react', 'vue', 'svelte', 'react-three-fiber', 'remotion'],
  hasLayout: true,
  planPage: ({ file }) => ({
    steps: [
      `Show the component in tendril/${file} on a page of your app, in development only. Its address is URL below.`,
    ],
    openings: [{ flags: ['--app', 'URL'] }],
  }),
};

export function detectFramework(app: AppFolder): Framework {
  return nextFramework(app) ?? svelteKitFramework(app) ?? viteFramework(app) ?? expoFramework(app) ?? OTHER;
}
