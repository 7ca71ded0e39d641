import type { CodeAction } from '#shared/formats/diagnostics/diagnostic';
import { applyQuickFix } from '../../state/problems/quick-fix';
import type { OpenProject } from '../../state/workbench';
import { completionsAt, type Cursor, helpAt } from './code-assist';
import { colorsIn } from './code-colors';
import type { FileModel } from './file-model';
import { monaco } from './monaco';

const QUICK_FIX_COMMAND = 'tendril.fix';
/**
 * The languages with completion and hover. A patch stream addresses values by JSON pointers, which these do not
 * resolve.
 */
const NESTED_TEXT = ['json', 'yaml'];

type FileOf = (model: monaco.editor.ITextModel) => FileModel | undefined;

function rgbaOf(hex: string): monaco.languages.IColor {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex;
  const [red = 0, green = 0, blue = 0, alpha = 1] = (digits.match(/\w\w/g) ?? []).map(
    (pair) => parseInt(pair, 16) / 255,
  );
  return { red, green, blue, alpha };
}

function hexOf({ red, green, blue, alpha }: monaco.languages.IColor): string {
  const channels = alpha < 1 ? [red, green, blue, alpha] : [red, green, blue];
  const pairs = channels.map((channel) =>
    Math.round(channel * 255)
      .toString(16)
      .padStart(2, '0'),
  );
  return `#${pairs.join('').toUpperCase()}`;
}

/** Registers Monaco's providers for completion, hover help, colour swatches and quick fixes. */
export function registerProviders({ document: store, problems }: OpenProject, fileOf: FileOf): monaco.IDisposable[] {
  const cursorIn = (file: FileModel, position: monaco.IPosition): Cursor => ({
    format: store.format,
    project: store.project,
    file: file.path,
    offset: file.offsetAt(position),
  });

  const completion = monaco.languages.registerCompletionItemProvider(NESTED_TEXT, {
    triggerCharacters: ['"', '{', '/', '$', '@', '#'],
    provideCompletionItems: (model, position, { triggerCharacter }) => {
      const file = fileOf(model);
      const found = file && completionsAt(cursorIn(file, position));
      // Offer nothing after a brace that opens an object, or a quote that closes a string.
      if (!found || (triggerCharacter && found.items[0]?.text.startsWith('"'))) return { suggestions: [] };
      const suggestions = found.items.map(({ label, text, detail, back = 0 }, index) => {
        const escaped = text.replace(/[$}\\]/g, '\\$&');
        return {
          label: { label, description: detail },
          kind: monaco.languages.CompletionItemKind[back > 0 ? 'Function' : 'Value'],
          insertText: back > 0 ? `${escaped.slice(0, -back)}$0${escaped.slice(-back)}` : escaped,
          insertTextRules: monaco.languages.CompletionItemInsertTextRule.InsertAsSnippet,
          sortText: String(index).padStart(5, '0'),
          range: file.rangeOf(found),
        };
      });
      return { suggestions, incomplete: true };
    },
  });

  const hover = monaco.languages.registerHoverProvider(NESTED_TEXT, {
    provideHover: (model, position) => {
      const [file, word] = [fileOf(model), model.getWordAtPosition(position)];
      const help =
        file && word && helpAt(cursorIn(file, { lineNumber: position.lineNumber, column: word.endColumn }), word.word);
      return help ? { contents: [{ value: help.replace(/[\\`*_[\]<>#$]/g, '\\$&') }] } : undefined;
    },
  });

  const colors = monaco.languages.registerColorProvider('json', {
    provideDocumentColors: (model) => {
      const file = fileOf(model);
      return (
        file &&
        colorsIn(store.format, store.project, file.path).map(({ hex, ...range }) => ({
          color: rgbaOf(hex),
          range: file.rangeOf(range),
        }))
      );
    },
    provideColorPresentations: (_, { color }) => [{ label: hexOf(color) }],
  });

  const quickFixes = monaco.languages.registerCodeActionProvider([...NESTED_TEXT, 'jsonl', 'script'], {
    provideCodeActions: (model, range) => {
      const file = fileOf(model);
      const { project, list } = problems.getState();
      const here =
        project === store.project
          ? list.filter(
              (diagnostic) => diagnostic.file === file?.path && file.rangeOf(diagnostic).intersectRanges(range),
            )
          : [];
      const actions = here.flatMap(({ fix }) =>
        fix
          ? {
              title: fix.title,
              kind: 'quickfix',
              command: { id: QUICK_FIX_COMMAND, title: fix.title, arguments: [fix] },
            }
          : [],
      );
      return { actions, dispose: () => undefined };
    },
  });
  const quickFixCommand = monaco.editor.registerCommand(QUICK_FIX_COMMAND, (_, fix: CodeAction) =>
    applyQuickFix(store, fix),
  );

  return [completion, hover, colors, quickFixes, quickFixCommand];
}
