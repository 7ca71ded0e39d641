import type { Root } from 'postcss';
import parseValue from 'postcss-value-parser';
import { scopeRules } from './scope-rules';

const VIEWPORT_LENGTH = /^([+-]?[\d.]+)[dsl]?(vw|vh|vmin|vmax)$/i;
const FONT_FAMILY_PROPERTY = /^(font-family|--font-(?!weight|size|.*--).*|--.*font-family)$/;

/** Rewrites an app's CSS for a page that it shares with the companion, on a screen that may be simulated. */
export function adaptToPage(root: Root): string {
  root.walkDecls((declaration) => {
    if (/\d[dsl]?v(w|h|min|max)\b/i.test(declaration.value)) declaration.value = withScreenUnits(declaration.value);
    if (FONT_FAMILY_PROPERTY.test(declaration.prop)) declaration.value = withFontFallbacks(declaration.value);
  });
  scopeRules(root);
  return root.toString();
}

/** The page sets `--screen-vw` and the like from the simulated screen. */
function withScreenUnits(value: string): string {
  const parsed = parseValue(value).walk((node) => {
    if (node.type === 'function') return node.value !== 'url';
    if (node.type === 'word') node.value = node.value.replace(VIEWPORT_LENGTH, 'calc($1 * var(--screen-$2))');
    return true;
  });
  return parseValue.stringify(parsed.nodes);
}

/** A Next.js layout sets variables such as `--font-geist-sans`. One that is unset would void the whole list of fonts. */
function withFontFallbacks(value: string): string {
  return value.replace(/var\(\s*(--[\w-]+)\s*\)(\s*,)?/g, (_, name: string, comma?: string) =>
    // No font has a variable's name, so the rest of the list applies.
    comma === undefined ? `var(${name}, ${genericFontsFor(name)})` : `var(${name}, "${name}"),`,
  );
}

function genericFontsFor(variable: string): string {
  if (/mono|code/i.test(variable)) return 'ui-monospace, monospace';
  return /(?<!sans-?)serif/i.test(variable) ? 'ui-serif, Georgia, serif' : 'ui-sans-serif, system-ui, sans-serif';
}
