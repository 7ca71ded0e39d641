export const COLOR_KEYWORDS = [
  'primary',
  'secondary',
  'accentColor',
  'background',
  'surface',
  'surfaceVariant',
  'onSurface',
  'onSurfaceVariant',
  'outline',
  'error',
  'clear',
  'black',
  'white',
  'gray',
  'red',
  'orange',
  'yellow',
  'green',
  'mint',
  'teal',
  'cyan',
  'blue',
  'indigo',
  'purple',
  'pink',
  'brown',
] as const;

const LOWER_CASE_KEYWORDS = new Set(COLOR_KEYWORDS.map((keyword) => keyword.toLowerCase()));

export function isColorKeyword(text: string): boolean {
  return LOWER_CASE_KEYWORDS.has(text.toLowerCase());
}

export function isHexColor(text: string): boolean {
  return /^#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(text);
}
