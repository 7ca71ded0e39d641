import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
// Import only these features: the others include a second command palette and a second undo.
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/colorPicker/register';
import 'monaco-editor/features/contextmenu/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/folding/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
// The feature called “suggest” leaves out the list itself.
import 'monaco-editor/editor/contrib/suggest/browser/suggestController.js';
import * as typescript from 'monaco-editor/languages/definitions/typescript/typescript.js';
import type { Language } from '#shared/package/source-file';

globalThis.MonacoEnvironment = { getWorker: () => new EditorWorker() };

type Rules = monaco.languages.IMonarchLanguageRule[];

/** Monaco's own JSON support would parse every version of the file a second time, only to colour it. */
const JSON_RULES: Rules = [
  [/"\$\w+"(?=\s*:)/, 'string.binding'],
  [/"(?:[^"\\]|\\.)*"(?=\s*:)/, 'string.key'],
  [/"(?:[^"\\]|\\.)*?[$@#{]\{(?:[^"\\]|\\.)*"/, 'string.binding'],
  [/"(?:[^"\\]|\\.)*"?/, 'string'],
  [/-?\d[\d.eE+-]*|true|false|null/, 'literal'],
  [/[{}[\],:]/, 'punctuation'],
];

const GRAMMARS: Record<Exclude<Language, 'script'>, Rules> = {
  json: JSON_RULES,
  jsonl: JSON_RULES,
  yaml: [
    [/\s+#.*|^#.*/, 'comment'],
    [/\$\w+(?=:)/, 'string.binding'],
    [/(?:"[^"]*"|[^\s"'#:,[\]{}-][^:,{}[\]]*)(?=:(?:\s|$))/, 'string.key'],
    [/"(?:[^"\\]|\\.)*"?|'[^']*'?/, 'string'],
    [/(?:-?\d[\d.]*|true|false|null)(?=\s*(?:$|[,\]}#]))/, 'literal'],
    [/[{}[\],:]|-(?=\s)/, 'punctuation'],
    [/[^\s,[\]{}]+/, 'string'],
  ],
  strings: [
    [/\/\/.*/, 'comment'],
    [/\/\*/, 'comment', '@comment'],
    [/"(?:[^"\\]|\\.)*"(?=\s*=)/, 'string.key'],
    [/"(?:[^"\\]|\\.)*"?/, 'string'],
    [/[=;]/, 'punctuation'],
  ],
};

const IN_COMMENT: Rules = [
  [/.*?\*\//, 'comment', '@pop'],
  [/.+/, 'comment'],
];

const BRACKETS: monaco.languages.CharacterPair[] = [
  ['{', '}'],
  ['[', ']'],
];

for (const [id, root] of Object.entries(GRAMMARS)) {
  monaco.languages.register({ id });
  monaco.languages.setMonarchTokensProvider(id, { tokenizer: { root, comment: IN_COMMENT } });
  monaco.languages.setLanguageConfiguration(id, {
    brackets: BRACKETS,
    wordPattern: /[\p{L}\p{N}_]+/gu,
    autoClosingPairs: [...BRACKETS, ['"', '"'] as const].map(([open, close]) => ({ open, close, notIn: ['string'] })),
  });
}

// Only the grammar, which also covers JavaScript. The language service would add megabytes and a second parser.
monaco.languages.register({ id: 'script' });
monaco.languages.setMonarchTokensProvider('script', typescript.language);
monaco.languages.setLanguageConfiguration('script', typescript.conf);

export { monaco };
