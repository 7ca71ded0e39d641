import { withAnyExport } from '#shared/formats/json-render/code/unavailable';

interface FontOptions {
  readonly variable?: string;
  readonly fallback?: readonly string[];
}

interface FontFile {
  /** The bundler has made this a data URL. */
  readonly path: string;
  readonly weight?: string;
  readonly style?: string;
}

interface LoadedFont {
  readonly className: string;
  readonly variable: string;
  readonly style: { readonly fontFamily: string };
}

let lastFont = 0;

function genericFamily(name: string): string {
  if (/mono|code/i.test(name)) return 'ui-monospace, monospace';
  const isSerif = /serif|slab|playfair|merriweather|lora|garamond|baskerville|fraunces/i.test(name);
  return isSerif ? 'ui-serif, serif' : '"Inter Variable", system-ui, sans-serif';
}

function declareFont(name: string, { variable, fallback = [] }: FontOptions, faces = ''): LoadedFont {
  const className = `next-font-${++lastFont}`;
  const fontFamily = [JSON.stringify(name), ...fallback, genericFamily(name)].join(', ');
  const sheet = document.createElement('style');
  sheet.textContent = [
    faces,
    `.${className} { font-family: ${fontFamily}; }`,
    variable ? `.${className}-variable { ${variable}: ${fontFamily}; }` : '',
  ].join('\n');
  document.head.append(sheet);
  return { className, variable: `${className}-variable`, style: { fontFamily } };
}

/** Nothing is downloaded. The device's own copy of the font is used, or else a font of the same kind. */
export const googleFonts = withAnyExport(
  {},
  (name) =>
    (options: FontOptions = {}) =>
      declareFont(name.replaceAll('_', ' '), options),
);

function localFont(options: FontOptions & Omit<FontFile, 'path'> & { src: string | readonly FontFile[] }): LoadedFont {
  const name = `Local font ${lastFont + 1}`;
  const files = typeof options.src === 'string' ? [{ ...options, path: options.src }] : options.src;
  const faces = files.map(
    ({ path, weight = 'normal', style = 'normal' }) =>
      `@font-face { font-family: "${name}"; src: url("${path}"); font-weight: ${weight}; font-style: ${style}; }`,
  );
  return declareFont(name, options, faces.join('\n'));
}

export const localFonts = { default: localFont };
