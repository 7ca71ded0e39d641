import type { AppFolder } from '../app-folder';
import { generated, template } from '../templates';
import { basePath, type Framework, routeFile, stringSetting } from './framework';

const MODULE_SCRIPT = /[ \t]*<script\b[^>]*\btype=["']?module[^>]*>[^]*?<\/script>\r?\n?/gi;
const RELATIVE_ADDRESS = /\b(href|src)=(["'])(?![a-z]+:|[/#%])(?:\.\/)?/gi;
const MOUNT_POINT = /<(?:div|main)\b(?=[^>]*\bid=[^>]*>\s*(?:<!--[^]*?-->\s*)?<\/(?:div|main)>)/i;

function originOf(app: AppFolder): string {
  const [, configured] = /\bserver\s*:\s*\{[^]*?\bport\s*:\s*(\d+)/.exec(app.configOf('vite')) ?? [];
  return `http://localhost:${app.devPort() ?? configured ?? 5173}`;
}

/** The dev server serves any HTML file, and a build takes only the app's own index.html. */
export function viteFramework(app: AppFolder): Framework | undefined {
  if (!app.dependsOn('vite') || !app.has('index.html')) return undefined;
  const base = basePath(stringSetting(app.configOf('vite'), 'base'));
  return {
    name: 'Vite',
    renderers: ['react', 'vue', 'svelte', 'react-three-fiber', 'remotion'],
    hasLayout: false,
    planPage({ library, suffix, file }) {
      const [page, script] = [`tendril/index${suffix}.html`, `main${suffix}.js`];
      return {
        files: [
          { path: page, text: pageLike(app.read('index.html'), `/tendril/${script}`) },
          generated(`tendril/${script}`, template(`vite/main-${library}.js`, `./${file}`)),
        ],
        openings: [{ flags: ['--app', `${originOf(app)}${base}/${page}`] }],
      };
    },
  };
}

/** The app's own page with another script, so that its fonts, inline styles and classes apply. */
function pageLike(html: string, script: string): string {
  const page = html.replace(MODULE_SCRIPT, '').replace(RELATIVE_ADDRESS, '$1=$2../');
  const marked = page.replace(MOUNT_POINT, '$& data-tendril-root');
  const added = `${marked === page ? '<div data-tendril-root></div>' : ''}<script type="module" src="${script}"></script>`;
  return /<\/body>/i.test(marked) ? marked.replace(/<\/body>/i, `  ${added}\n  $&`) : `${marked}${added}\n`;
}

export function svelteKitFramework(app: AppFolder): Framework | undefined {
  if (!app.dependsOn('@sveltejs/kit')) return undefined;
  const base = basePath(stringSetting(app.configOf('svelte'), 'base'));
  const folder = 'src/routes/tendril';
  const loadFiles = [`${folder}/+page.js`, `${folder}/+page.ts`];
  const [load = '', page] = [loadFiles[Number(app.isTypeScript)], `${folder}/+page.svelte`];
  return {
    name: 'SvelteKit',
    renderers: ['svelte'],
    hasLayout: true,
    planPage: (preview) => ({
      files: [
        routeFile(page, 'svelte/kit-page.svelte', preview, loadFiles),
        // Beside a page of the user's, this file would turn that page off in production.
        { ...generated(load, template('svelte/kit-load.js')), alternatives: [page, ...loadFiles] },
      ],
      openings: [{ flags: ['--app', `${originOf(app)}${base}/tendril`] }],
    }),
  };
}
