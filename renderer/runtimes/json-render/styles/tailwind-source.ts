/** The build and the page both compile this, so each reads the style sheets in its own way. */
export function tailwindSource(
  sheets: Record<'defaults' | 'preflight' | 'animations' | 'colors' | 'theme', string>,
): string {
  return `@layer theme, base, utilities;
@layer theme { ${sheets.defaults} }
@layer base { ${sheets.preflight} }
@layer utilities { @tailwind utilities; }
${sheets.animations}
${sheets.colors}
${sheets.theme}`;
}

/** The classes of the elements that Tendril renders around a spec. */
export const WRAPPER_CLASSES = {
  page: 'page-surface bg-background text-foreground font-sans text-base antialiased',
  app: 'min-h-full',
  screen: 'p-6',
  link: 'text-sm font-medium hover:underline',
  notFound: 'p-12 text-center text-muted-foreground',
};
