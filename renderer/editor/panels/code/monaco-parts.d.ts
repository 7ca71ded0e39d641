/** Monaco ships no types for its parts. */
declare module 'monaco-editor/editor/contrib/suggest/browser/suggestController.js';

declare module 'monaco-editor/languages/definitions/typescript/typescript.js' {
  import type { languages } from 'monaco-editor/editor';

  export const language: languages.IMonarchLanguage;
  export const conf: languages.LanguageConfiguration;
}
