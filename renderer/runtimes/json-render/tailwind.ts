import { compile } from 'tailwindcss';
import preflight from 'tailwindcss/preflight.css?raw';
import defaults from 'tailwindcss/theme.css?raw';
import animations from '../../../node_modules/tw-animate-css/dist/tw-animate.css?raw';
import theme from './web-theme.css?raw';

/** Every word in shadcn's components that could be a class, filled in by the build. */
declare const SHADCN_CLASSES: string;

const SOURCE = `@layer theme, base, utilities;
@layer theme { ${defaults} }
@layer base { ${preflight} }
@layer utilities { @tailwind utilities; }
${animations}
${theme}`;

/** The canvas stands in for a screen of another size than its own window, so sizes are taken from the body. */
function forStandIn(css: string): string {
  return css
    .replace(/@media (?=\(width)/g, '@container screen ')
    .replace(/(?<=[\s(]\d*\.?\d+)[dsl]?v([hw])\b/g, 'cq$1');
}

let started: Promise<(text: string) => void> | undefined;

/** Tailwind is compiled here, since a class that a spec names does nothing otherwise. Gives the way to add a text's classes. */
export function startTailwind(): Promise<(text: string) => void> {
  return (started ??= compile(SOURCE).then((compiler) => {
    const sheet = document.head.appendChild(document.createElement('style'));
    let compiled = '';
    const add = (classes: string[]): void => {
      const css = compiler.build(classes);
      if (css !== compiled) sheet.textContent = forStandIn(css);
      compiled = css;
    };
    add(SHADCN_CLASSES.split(' '));
    return (text) => add([...new Set(text.split(/[\s"`]+/))].filter((word) => word.length < 200));
  }));
}
