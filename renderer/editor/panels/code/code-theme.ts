import { monaco } from './monaco';

const TOKEN_COLORS = {
  '': '--text',
  string: '--code-string',
  'string.key': '--code-key',
  'string.binding': '--binding',
  literal: '--code-literal',
  keyword: '--binding',
  number: '--code-literal',
  delimiter: '--text-muted',
  punctuation: '--text-muted',
  comment: '--text-muted',
};

const EDITOR_COLORS = {
  'editor.background': '--surface',
  'editor.foreground': '--text',
  'editor.selectionBackground': '--code-selection',
  'editorLineNumber.foreground': '--text-faint',
  'editorLineNumber.activeForeground': '--text',
  'editorIndentGuide.background1': '--border',
  'editorIndentGuide.activeBackground1': '--border-strong',
  'editorError.foreground': '--danger',
  'editorWarning.foreground': '--warning',
  'editorWidget.background': '--surface-raised',
  'scrollbarSlider.background': '--scrollbar',
  focusBorder: '--accent',
};

/** Monaco does not support CSS variables, so the current theme's design tokens are resolved for it. */
export function applyCodeTheme(theme: 'light' | 'dark'): void {
  const styles = getComputedStyle(document.documentElement);
  // The build shortens #ffffff to #fff, which Monaco does not read.
  const read = (token: string): string => styles.getPropertyValue(token).replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');

  monaco.editor.defineTheme(`tendril-${theme}`, {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(TOKEN_COLORS).map(([token, color]) => ({ token, foreground: read(color) })),
    colors: Object.fromEntries(Object.entries(EDITOR_COLORS).map(([key, color]) => [key, read(color)])),
  });
  monaco.editor.setTheme(`tendril-${theme}`);
}
