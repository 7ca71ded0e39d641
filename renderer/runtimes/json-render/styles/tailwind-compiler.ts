import { compile } from 'tailwindcss';
import preflight from 'tailwindcss/preflight.css?raw';
import defaults from 'tailwindcss/theme.css?raw';
import animations from '../../../../node_modules/tw-animate-css/dist/tw-animate.css?raw';
import colors from '../../../../shared/formats/json-render/styles/stock-colors.css?raw';
import theme from '../../../../shared/formats/json-render/styles/web-theme.css?raw';
import { tailwindSource } from './tailwind-source';

/** Every word in shadcn's components that could be a class, filled in by the build. */
declare const SHADCN_CLASSES: string;

/**
 * Returns a function that adds classes and gives the whole style sheet. The sheet includes shadcn's classes, since the
 * order of rules matters.
 */
export async function startCompiler(): Promise<(classes: string[]) => string> {
  const compiler = await compile(tailwindSource({ defaults, preflight, animations, colors, theme }));
  compiler.build(SHADCN_CLASSES.split(' '));
  return (classes) => compiler.build(classes);
}
