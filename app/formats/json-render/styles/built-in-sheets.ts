import index from 'tailwindcss/index.css?raw';
import preflight from 'tailwindcss/preflight.css?raw';
import theme from 'tailwindcss/theme.css?raw';
import animations from '../../../../node_modules/tw-animate-css/dist/tw-animate.css?raw';
import stockColors from '../../../../shared/formats/json-render/styles/stock-colors.css?raw';
import webTheme from '../../../../shared/formats/json-render/styles/web-theme.css?raw';

/** Tendril's own sheets, and its copies of those that an app may import without having them installed. */
export const BUILT_IN_SHEETS: ReadonlyMap<string, string> = new Map([
  ['tailwindcss', index],
  ['tailwindcss/index', index],
  ['tailwindcss/theme', theme],
  ['tailwindcss/preflight', preflight],
  ['tailwindcss/utilities', '@tailwind utilities;'],
  ['tailwindcss/base', '@tailwind base;'],
  ['tailwindcss/components', '@tailwind components;'],
  ['tw-animate-css', animations],
  ['tendril/stock-colors', stockColors],
  ['tendril/web-theme', webTheme],
]);
