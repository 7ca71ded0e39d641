/** Monaco ships no types for its parts. */
declare module 'monaco-editor/editor/contrib/suggest/browser/suggestController.js';
