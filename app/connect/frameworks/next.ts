import type { AppFolder } from '../app-folder';
import { basePath, type Framework, routeFile, stringSetting, withExtensions } from './framework';

const GROUP = /^\(.+\)$/;
const PARAMETER = /^\[[^.[\]]+\]$/;

export function nextFramework(app: AppFolder): Framework | undefined {
  if (!app.dependsOn('next')) return undefined;
  const config = app.configOf('next');
  const origin = `http://localhost:${app.devPort() ?? 3000}${basePath(stringSetting(config, 'basePath'))}`;
  const extension = pageExtension(app, config);
  // Next.js ignores src when the root has either folder.
  const source = app.has('app') || app.has('pages') || !app.has('src') ? '' : 'src/';
  const layoutFolder = findLayoutFolder(app, `${source}app`);
  const segments = layoutFolder?.split('/').filter((name) => PARAMETER.test(name)) ?? [];

  return {
    name: `Next.js (${layoutFolder ? 'app' : 'pages'} router)`,
    renderers: ['react', 'react-three-fiber', 'remotion'],
    hasLayout: true,
    planPage(preview) {
      const route = `tendril${preview.suffix}`;
      const appPage = `${layoutFolder ?? `${source}app`}/${route}/page`;
      const page = `${source}pages/${route}`;
      const taken = withExtensions([appPage, appPage.replace(/page$/, 'route'), page, `${page}/index`]);
      const file = layoutFolder
        ? routeFile(`${appPage}.${extension}`, 'next/app-page.jsx', preview, taken)
        : routeFile(`${page}.${extension}`, 'next/pages-page.jsx', preview, taken);
      return {
        files: [file],
        steps: segments.map((segment) => `In the address below, replace ${segment} with a value that your app takes.`),
        openings: [{ flags: ['--app', [origin, ...segments, route].join('/')] }],
      };
    },
  };
}

/** The root layout may be inside a route group or a segment such as [locale], and a page has to be under it. */
function findLayoutFolder(app: AppFolder, folder: string): string | undefined {
  const names = app.list(folder);
  if (names.some((name) => /^layout\.(.+\.)?[jt]sx?$/.test(name))) return folder;
  const inner = names.filter((name) => GROUP.test(name) || PARAMETER.test(name));
  return inner.flatMap((name) => findLayoutFolder(app, `${folder}/${name}`) ?? [])[0];
}

function pageExtension(app: AppFolder, config: string): string {
  const [, list = ''] = /\bpageExtensions\s*:\s*\[([^\]]*)\]/.exec(config) ?? [];
  const allowed = list.match(/[\w.]+/g) ?? [];
  const preferred = app.isTypeScript ? ['tsx', 'jsx', 'js'] : ['jsx', 'js'];
  const [listed] = preferred.flatMap((ending) => allowed.filter((it) => `.${it}`.endsWith(`.${ending}`)));
  return listed ?? (app.isTypeScript ? 'tsx' : 'jsx');
}
