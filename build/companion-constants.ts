import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { compile } from 'tailwindcss';
import { WRAPPER_CLASSES, tailwindSource } from '../renderer/runtimes/json-render/styles/tailwind-source.ts';

const ROOT = path.resolve(import.meta.dirname, '..');
const read = (file: string): string => readFileSync(path.join(ROOT, file), 'utf8');

function iconNames(): string[] {
  return readdirSync(path.join(ROOT, 'node_modules/framework7-icons/svg')).map((file) => path.parse(file).name);
}

/** Every word in shadcn's components that could be a Tailwind class. */
function shadcnClasses(): string[] {
  const texts = read('node_modules/@json-render/shadcn/dist/index.mjs').match(/"(?:[^"\\\n]|\\.)*"|`[^`]*`/g) ?? [];
  const all = [...texts.map((text) => text.slice(1, -1)), ...Object.values(WRAPPER_CLASSES)];
  return [...new Set(all.flatMap((text) => text.split(/\s+/)))];
}

async function cssOf(classes: string[]): Promise<string> {
  const source = tailwindSource({
    defaults: read('node_modules/tailwindcss/theme.css'),
    preflight: read('node_modules/tailwindcss/preflight.css'),
    animations: read('node_modules/tw-animate-css/dist/tw-animate.css'),
    colors: read('shared/formats/json-render/styles/stock-colors.css'),
    theme: read('shared/formats/json-render/styles/web-theme.css'),
  });
  return (await compile(source)).build(classes);
}

/** What the companion would otherwise have to work out each time that it starts. */
export async function companionConstants(): Promise<Record<string, string>> {
  const classes = shadcnClasses();
  return {
    ICON_NAMES: JSON.stringify(iconNames().join(' ')),
    SHADCN_CLASSES: JSON.stringify(classes.join(' ')),
    SHADCN_CSS: JSON.stringify(await cssOf(classes)),
  };
}
