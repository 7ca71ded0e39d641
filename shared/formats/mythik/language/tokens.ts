import { isObject, type Json, type JsonObject, memberOf, membersOf, textOf } from '../../../document/plain-json';
import { atDots } from './values';

const STEPS = ['xs', 'sm', 'md', 'lg', 'xl', '2xl'];
const SHADOW = 'rgb(15 23 42 / 12%)';

const LIGHT = { background: '#f8fafc', surface: '#ffffff', text: '#0f172a', textMuted: '#64748b', border: '#d9dfe7' };
const DARK = { background: '#0b1120', surface: '#1a2333', text: '#f1f5f9', textMuted: '#94a3b8', border: '#334155' };

export function merged(base: Json | undefined, over: Json | undefined): JsonObject {
  const inner = membersOf(over).map(([key, value]) => {
    return [
      key,
      isObject(value) && isObject(memberOf(base, key)) ? merged(memberOf(base, key), value) : value,
    ] as const;
  });
  return Object.fromEntries([...membersOf(base), ...inner]);
}

function byStep(values: readonly Json[], names = STEPS): JsonObject {
  return Object.fromEntries(names.map((name, index) => [name, values[index] ?? null]));
}

/** Mythik's docs name these tokens and not their values, which it derives from the seeds. The values are Tendril's. */
function derivedFrom(seeds: Json | undefined, isDark: boolean): JsonObject {
  const seed = (name: string): number => {
    const value = memberOf(seeds, name);
    if (typeof value !== 'number') return 0.5;
    return value > 1 ? value / 100 : value;
  };
  const primary = textOf(memberOf(seeds, 'primary')) ?? '#4f46e5';
  const neutrals = isDark ? DARK : LIGHT;
  const unit = 5 - 2 * seed('density');
  const radii = [0, 8, 16, 24, 32].map((radius) => Math.round(radius * seed('roundness')));
  const shadows = [2, 8, 16, 32].map((blur) => `0 ${blur * seed('depth')}px ${2 * blur * seed('depth')}px ${SHADOW}`);
  return {
    colors: {
      ...neutrals,
      primary,
      accent: textOf(memberOf(seeds, 'accent')) ?? primary,
      error: '#dc2626',
      success: '#16a34a',
      warning: '#d97706',
    },
    schemeColors: neutrals,
    shape: { radius: byStep([...radii, 9999], ['none', 'sm', 'md', 'lg', 'xl', 'full']) },
    spacing: { unit, scale: byStep([1, 2, 4, 6, 8, 12].map((units) => units * unit)) },
    elevation: byStep(['none', ...shadows], ['none', 'sm', 'md', 'lg', 'xl']),
    typography: {
      fontFamily: { base: 'Inter', heading: 'Inter', mono: 'monospace' },
      scale: byStep([12, 14, 16, 20, 24, 32].map((fontSize) => ({ fontSize, lineHeight: Math.round(fontSize * 1.4) }))),
      weight: { normal: 400, medium: 500, semibold: 600, bold: 700 },
    },
    motion: {
      duration: { fast: 150, normal: 250, slow: 400 },
      easing: { default: 'ease-out', enter: 'ease-out', exit: 'ease-in' },
    },
    opacity: { disabled: 0.4, pressed: 0.85, backdrop: 0.5, muted: 0.6 },
  };
}

export function tokensOf(written: Json | undefined, isDark: boolean): JsonObject {
  const tokens = merged(derivedFrom(memberOf(written, 'dna'), isDark), written);
  return isDark ? merged(tokens, atDots(written, 'modes.dark')) : tokens;
}

/** The styles of a component's variant. In those, a text such as `$colors.primary` names a token. */
export function variantOf(tokens: JsonObject, type: string, name: Json | undefined): Json {
  const variants = memberOf(tokens.components, type);
  const follow = (value: Json): Json => {
    if (isObject(value)) return Object.fromEntries(membersOf(value).map(([key, inner]) => [key, follow(inner)]));
    return typeof value === 'string' && value.startsWith('$') ? (atDots(tokens, value.slice(1)) ?? value) : value;
  };
  const key = textOf(name) ?? '';
  return follow(memberOf(variants, key) ?? memberOf(memberOf(variants, 'variants'), key) ?? null);
}
