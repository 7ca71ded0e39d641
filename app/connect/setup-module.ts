import type { AppCode, AppCodePart, AppVariable } from '../formats/node-format';
import type { AppFolder } from './app-folder';
import type { Plan } from './plan';
import type { Preview } from './previews';
import { generated, importPath, quote } from './templates';

/** The settings that a preview passes on. The rest only stand in for what a real app has. */
const PARTS = [
  'catalog',
  'registry',
  'handlers',
  'functions',
  'directives',
  'checks',
  'wrapper',
  'fallback',
  'state',
] as const satisfies AppCodePart[];

/** The one module that imports the app's own code, and the steps for what it cannot import. */
export function planSetup(app: AppFolder, preview: Preview, { parts, styles }: AppCode): Partial<Plan> {
  const file = `tendril/setup${preview.suffix}.js`;
  const imports: string[] = [];
  const fields: string[] = [];
  const steps: string[] = [];

  for (const [name, module] of Object.entries({ core: '@json-render/core', zod: 'zod' })) {
    if (!app.dependsOn(module)) continue;
    imports.push(`import * as ${name} from '${module}';`);
    fields.push(name);
  }
  for (const part of PARTS) {
    const variable = parts[part];
    if (variable?.status === 'exported') {
      imports.push(importOf(file, part, variable));
      fields.push(part);
    } else if (part === 'registry' && parts.components) {
      const definer = preview.renderer === 'react-three-fiber' ? 'react' : preview.renderer;
      imports.unshift(`import { defineRegistry } from '@json-render/${definer}';`);
      imports.push(importOf(file, 'components', parts.components));
      fields.push('registry: defineRegistry(catalog, { components }).registry');
    } else if (variable) {
      steps.push(stepFor(part, variable));
    }
  }
  imports.push(...styles.map((sheet) => `import ${quote(importPath(file, sheet))};`));

  if (!parts.registry && preview.needsRegistry)
    steps.push(
      `No registry for @json-render/${preview.renderer} was found. Export what defineRegistry() returns, or name ` +
        'its file as code.registry in .tendril/settings.json. Then run “tendril connect” again.',
    );

  const object = `export const setup = {\n${fields.map((field) => `  ${field},\n`).join('')}};\n`;
  const text = `${imports.join('\n')}\n\n/** May hold ${PARTS.join(', ')}. */\n${object}`;
  return { files: [generated(file, text)], steps };
}

function importOf(importer: string, local: string, { file, name }: AppVariable): string {
  const from = quote(importPath(importer, file.replace(/\.[jt]sx?$/, '')));
  if (name === 'default') return `import ${local} from ${from};`;
  const exported = /^[\w$]+$/.test(name) ? name : quote(name);
  return `import { ${name === local ? name : `${exported} as ${local}`} } from ${from};`;
}

function stepFor(part: string, { file, name, status }: AppVariable): string {
  const again = 'Then run “tendril connect” again.';
  if (status === 'no-file') return `Correct code.${part} in .tendril/settings.json: there is no ${file}. ${again}`;
  if (status === 'not-exported') return `Export “${name}” from ${file}, so that the preview can import it. ${again}`;
  return `Move “${name}” in ${file} to the top level of a .ts or .js module, and export it. ${again}`;
}
