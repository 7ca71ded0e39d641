import type { AcceptedPlugin } from 'postcss';
import tailwind from 'tailwindcss-3';
import colors from 'tailwindcss-3/colors.js';
import defaultConfig from 'tailwindcss-3/defaultConfig.js';
import defaultTheme from 'tailwindcss-3/defaultTheme.js';
import plugin from 'tailwindcss-3/plugin.js';
import resolveConfig from 'tailwindcss-3/resolveConfig.js';
import flattenColorPalette from 'tailwindcss/lib/util/flattenColorPalette';

/** For an app whose packages are not installed. It is large, so it is loaded on demand. */
export const OWN_TAILWIND_3 = {
  createPlugin: tailwind as unknown as (config: object) => AcceptedPlugin,
  resolveConfig: resolveConfig as (config: unknown) => unknown,
  modules: {
    'tailwindcss/colors': colors,
    'tailwindcss/defaultConfig': defaultConfig,
    'tailwindcss/defaultTheme': defaultTheme,
    'tailwindcss/lib/util/flattenColorPalette': { __esModule: true, default: flattenColorPalette },
    'tailwindcss/plugin': plugin,
  },
};
