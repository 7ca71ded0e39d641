/** The screen that the page stands for, which on the canvas differs from its window. */
export interface Screen {
  readonly width: number;
  readonly height: number;
  readonly colorScheme: 'light' | 'dark';
}

const ALWAYS = '(min-width: 0px)';
const NEVER = '(min-width: 999999px)';
/** In a media query, these do not depend on the page's font size. */
const PIXELS_PER_EM = 16;

function lengthOf(text: string, screen: Screen): number {
  if (text === 'width' || text === 'height') return screen[text];
  const [, amount = 'NaN', unit] = /^([\d.]+)(px|r?em)?$/.exec(text) ?? [];
  return Number(amount) * (unit?.endsWith('em') ? PIXELS_PER_EM : 1);
}

function compare(left: number, operator: string, right: number): boolean {
  if (left === right) return operator.includes('=');
  return operator.includes(left < right ? '<' : '>');
}

/** Undefined for a feature that the browser must decide. */
function matches(feature: string, screen: Screen): boolean | undefined {
  const [name, value] = feature.split(':').map((part) => part.trim());
  if (name === 'prefers-color-scheme') return value === screen.colorScheme;
  if (name === 'orientation') return value === (screen.width > screen.height ? 'landscape' : 'portrait');

  const range = feature
    .replace(/min-(?:device-)?(\w+)\s*:/, '$1 >=')
    .replace(/max-(?:device-)?(\w+)\s*:/, '$1 <=')
    .replace(':', '=');
  const operators = range.match(/[<>]=?|=/g) ?? [];
  const lengths = range.split(/[<>]=?|=/).map((part) => lengthOf(part.trim(), screen));
  if (operators.length === 0 || lengths.some(Number.isNaN)) return undefined;
  return operators.every((operator, index) => compare(lengths[index] ?? 0, operator, lengths[index + 1] ?? 0));
}

/** Replaces the query's conditions on size and colour scheme with ones that always or never hold. */
export function queryFor(query: string, screen: Screen): string {
  return query.replace(/\(([^()]+)\)/g, (whole, feature: string) => {
    const result = matches(feature, screen);
    if (result === undefined) return whole;
    return result ? ALWAYS : NEVER;
  });
}
