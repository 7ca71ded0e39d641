import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { parseSettings } from '#shared/package/project-settings';
import type { CodeSources } from '#shared/protocol/setup';
import type { AppCode } from '../formats/node-format';
import { projectCodeSupport } from '../formats/registry';
import { configuredCode } from '../host/code/locate-code';
import { rebaseSources, settingsFilesFor, settingsPathOf } from '../host/project/settings-lookup';
import { OperationError } from '../host/system-error';
import { listFiles } from '../host/workspace/list-files';
import type { AppFolder } from './app-folder';
import { detectFramework } from './frameworks/detect';
import type { Framework } from './frameworks/framework';
import { mergePlans, type Plan, type PlannedFile } from './plan';
import { EXTRA_PREVIEWS, type Preview, SCREEN_PREVIEWS } from './previews';
import { planSetup } from './setup-module';
import { generated, template } from './templates';

/** The bindings that get no page, with the packages that call for each. */
const OTHER_BINDINGS = [
  { name: 'mythik', entry: 'connectMythik', packages: ['mythik', 'mythik-react', 'mythik-react-native'] },
  { name: 'rn-dynamic-ui', entry: 'connectDynamicUi', packages: ['rn-dynamic-ui-render'] },
];

/** `clientFolder` holds the built client and its bindings. */
export async function planJavaScriptApp(app: AppFolder, clientFolder: string): Promise<Plan> {
  const framework = detectFramework(app);
  const previews = await planPreviews(app, framework);
  const others = OTHER_BINDINGS.filter(({ packages }) => packages.some((name) => app.dependsOn(name)));
  const usesJsonRender = previews.length > 0 || app.dependsOn('@json-render/core');

  const bindings = [...(usesJsonRender ? ['json-render'] : []), ...others.map(({ name }) => name)];
  // Each binding has the code of flows.js inside it.
  const modules = ['client', ...(bindings.length > 0 ? bindings : ['flows'])];
  const names = modules.flatMap((module) => [`${module}.js`, `${module}.d.ts`]);
  const files = await Promise.all(names.map((name) => clientFile(clientFolder, name)));

  const calls = others.map(({ name, entry }) => `${entry}() from tendril/${name}.js`);
  if (previews.length + others.length === 0)
    calls.push(usesJsonRender ? 'connectJsonRender() from tendril/json-render.js' : 'connect() from tendril/client.js');
  const steps = calls.map((call) => `On a page or screen of your app, call ${call}, and draw what onSpec gives you.`);
  const isNative = framework.renderers.includes('react-native');
  const openings = previews.length > 0 ? [] : [{ flags: isNative ? ['--share'] : ['--app', 'URL'] }];
  return mergePlans([{ recognised: [framework.name], files, steps, openings }, ...previews]);
}

async function clientFile(clientFolder: string, name: string): Promise<PlannedFile> {
  const text = await readFile(path.join(clientFolder, name), 'utf8').catch((error: unknown) => {
    throw new OperationError(`read Tendril’s own ${name}`, error, 'Install or build Tendril again.');
  });
  // ESLint would report one of two such directives as unused.
  return generated(`tendril/${name}`, text.replace('/* eslint-disable */\n// @ts-nocheck\n', ''));
}

async function planPreviews(app: AppFolder, framework: Framework): Promise<Partial<Plan>[]> {
  const isUsed = ({ renderer }: Preview): boolean =>
    framework.renderers.includes(renderer) && app.dependsOn(`@json-render/${renderer}`);
  const previews = [...SCREEN_PREVIEWS.filter(isUsed).slice(0, 1), ...EXTRA_PREVIEWS.filter(isUsed)];
  if (previews.length === 0) return [];

  const files = (await listFiles(app.root)).filter((file) => !/^tendril\/(preview|setup|connect-preview)/.test(file));
  const { sources, steps } = readSettings(app);
  const found = await Promise.all(
    previews.map(async (preview, index) => {
      // The settings name one registry, which is taken to be the first preview's.
      const configured = index === 0 ? sources : { wrapper: sources.wrapper, styles: sources.styles };
      const code = await projectCodeSupport().findAppCode(app.root, files, preview.renderer, configured);
      return { preview, code };
    }),
  );
  // A 3D app depends on @json-render/react even if it has no screens.
  const isUnused = ({ preview, code }: (typeof found)[number]): boolean =>
    preview.renderer === 'react' && !code.parts.registry && found.length > 1;
  const plans = found
    .filter((it) => !isUnused(it))
    .map(({ preview, code }) => planPreview(app, framework, preview, code));
  return [{ steps }, ...plans];
}

function readSettings(app: AppFolder): { sources: CodeSources; steps: string[] } {
  const file = path.relative(app.root, settingsPathOf(app.root));
  const text = app.has(file) ? app.read(file) : undefined;
  const code = configuredCode(settingsFilesFor(app.root, text));
  const { problem } = parseSettings(text);
  return {
    sources: code ? rebaseSources(code.sources, code.folder, app.root) : {},
    steps: problem ? [`Correct ${file}, and run “tendril connect” again: ${problem}`] : [],
  };
}

function planPreview(app: AppFolder, framework: Framework, preview: Preview, code: AppCode): Plan {
  const templates = Object.entries({ 'connect-preview.js': 'connect-preview.js', ...preview.templates });
  const missing = preview.packages?.filter((name) => !app.dependsOn(name)) ?? [];
  const page = framework.planPage(preview);
  return mergePlans([
    {
      recognised: [`@json-render/${preview.renderer}`],
      files: templates.map(([file, source]) => generated(`tendril/${file}`, template(source))),
      steps: missing.map((name) => `Install ${name}, which the preview imports.`),
    },
    planSetup(app, preview, framework.hasLayout ? { ...code, styles: [] } : code),
    { ...page, openings: page.openings?.map((opening) => ({ ...opening, isVideo: preview.renderer === 'remotion' })) },
  ]);
}
