/** The light and dark value of each colour keyword, as on iOS. */
export const KEYWORD_COLORS = new Map(
  Object.entries({
    primary: ['#000000', '#ffffff'],
    secondary: ['#3c3c4399', '#ebebf599'],
    accentColor: ['#007aff', '#0a84ff'],
    background: ['#ffffff', '#000000'],
    surface: ['#f2f2f7', '#1c1c1e'],
    surfaceVariant: ['#e5e5ea', '#2c2c2e'],
    onSurface: ['#000000', '#ffffff'],
    onSurfaceVariant: ['#3c3c4399', '#ebebf599'],
    outline: ['#c6c6c8', '#38383a'],
    error: ['#ff3b30', '#ff453a'],
    clear: ['#00000000', '#00000000'],
    black: ['#000000', '#000000'],
    white: ['#ffffff', '#ffffff'],
    gray: ['#8e8e93', '#8e8e93'],
    red: ['#ff3b30', '#ff453a'],
    orange: ['#ff9500', '#ff9f0a'],
    yellow: ['#ffcc00', '#ffd60a'],
    green: ['#34c759', '#30d158'],
    mint: ['#00c7be', '#63e6e2'],
    teal: ['#30b0c7', '#40c8e0'],
    cyan: ['#32ade6', '#64d2ff'],
    blue: ['#007aff', '#0a84ff'],
    indigo: ['#5856d6', '#5e5ce6'],
    purple: ['#af52de', '#bf5af2'],
    pink: ['#ff2d55', '#ff375f'],
    brown: ['#a2845e', '#ac8e68'],
  }),
);

export const COLOR_KEYWORDS = [...KEYWORD_COLORS.keys()];

const LOWER_CASE_KEYWORDS = new Set(COLOR_KEYWORDS.map((keyword) => keyword.toLowerCase()));

export function isColorKeyword(text: string): boolean {
  return LOWER_CASE_KEYWORDS.has(text.toLowerCase());
}

export function isHexColor(text: string): boolean {
  return /^#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(text);
}
