import type { AppRenderer } from '../formats/node-format';

/** The component that draws Tendril's spec with one of json-render's renderers. */
export interface Preview {
  readonly renderer: AppRenderer;
  readonly library: 'react' | 'vue' | 'svelte';
  /** Ends the names of its files and its route, since an app may have several previews. */
  readonly suffix: string;
  /** The component's file in the folder `tendril`. */
  readonly file: string;
  /** By file in the folder `tendril`, the template that it is written from. */
  readonly templates: Readonly<Record<string, string>>;
  /** False for a renderer that has standard components. */
  readonly needsRegistry: boolean;
  /** Other packages that the component imports. */
  readonly packages?: readonly string[];
}

function reactPreview(renderer: AppRenderer, suffix: string): Preview {
  const templates = {
    [`preview${suffix}.jsx`]: `react/preview${suffix}.jsx`,
    [`preview${suffix}.d.ts`]: 'react/preview.d.ts',
    'use-preview.js': 'react/use-preview.js',
  };
  return { renderer, library: 'react', suffix, file: `preview${suffix}.jsx`, templates, needsRegistry: true };
}

/** An app gets the first of these that it depends on and its framework can show. */
export const SCREEN_PREVIEWS: readonly Preview[] = [
  {
    ...reactPreview('react-native', ''),
    templates: {
      'preview.jsx': 'expo/preview.jsx',
      'preview.d.ts': 'react/preview.d.ts',
      'address-form.jsx': 'expo/address-form.jsx',
    },
    needsRegistry: false,
  },
  reactPreview('react', ''),
  {
    renderer: 'vue',
    library: 'vue',
    suffix: '',
    file: 'preview.js',
    templates: { 'preview.js': 'vue/preview.js', 'preview.d.ts': 'vue/preview.d.ts' },
    needsRegistry: true,
  },
  {
    renderer: 'svelte',
    library: 'svelte',
    suffix: '',
    file: 'preview.svelte',
    templates: { 'preview.svelte': 'svelte/preview.svelte', 'tagged.svelte': 'svelte/tagged.svelte' },
    needsRegistry: true,
  },
];

/** An app gets each of these that it depends on, beside its screen preview. */
export const EXTRA_PREVIEWS: readonly Preview[] = [
  reactPreview('react-three-fiber', '-3d'),
  { ...reactPreview('remotion', '-video'), needsRegistry: false, packages: ['@remotion/player'] },
];
