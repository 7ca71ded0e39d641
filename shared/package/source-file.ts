import { type DialectName, dialectNameOf, dialectOf } from '../document/dialects';
import { mended } from '../document/json-mistakes';
import type { JsonDocument } from '../document/json-tree';
import { parseJson } from '../document/parse-json';
import { reparseJson } from '../document/reparse-json';
import { attempt, SyntaxProblem } from '../document/syntax-problem';
import { applyChanges, diffText, joinChanges, type TextChange } from '../document/text-change';
import { printNode } from '../document/text-style';
import { parseStrings } from './strings';

export type Language = 'json' | 'strings' | DialectName;

/** One version of a text file. */
export interface SourceFile {
  readonly path: string;
  /** Exactly what was typed, readable or not. */
  readonly text: string;
  readonly problem?: SyntaxProblem;
  /** What runs: the last version that could be read, or the first one while none could. */
  readonly good: Version;
}

interface Version {
  /** What devices and exports get: the file's own text, or JSON where it is in another spelling. */
  readonly text: string;
  readonly json?: JsonDocument;
  readonly strings?: ReadonlyMap<string, string>;
}

/** Past this many changes, one parse of the stretch that they span is cheaper than one parse for each. */
const MAX_SEPARATE_CHANGES = 8;
/** Each step after the first copies the text, which in a long one costs more than parsing a short stretch again. */
const [LONG_TEXT, SHORT_STRETCH] = [500_000, 10_000];

/** The entry file is a source whatever its name, and it alone can be YAML or a stream. */
export function isSourcePath(path: string): boolean {
  return /\.(json|strings)$/i.test(path);
}

export function languageOf(path: string): Language {
  return /\.strings$/i.test(path) ? 'strings' : (dialectNameOf(path) ?? 'json');
}

export function createSourceFile(path: string, text: string): SourceFile {
  if (languageOf(path) === 'strings') {
    const { entries, problem } = parseStrings(text);
    return { path, text, problem, good: { text, strings: entries } };
  }
  const dialect = dialectOf(path);
  const json = attempt(() => (dialect ? dialect.parse(text) : parseJson(text)));
  if (json instanceof SyntaxProblem) return { path, text, problem: json, good: dialect ? { text } : bestReading(text) };
  return { path, text, good: { text: dialect ? `${printNode(json.root)}\n` : text, json } };
}

/** Comments, a fence and the like are errors, but need not keep a file from being recognised and shown. */
function bestReading(text: string): Version {
  const cured = mended(text);
  const json = cured === text ? undefined : attempt(() => parseJson(cured));
  return !json || json instanceof SyntaxProblem ? { text } : { text: cured, json };
}

export function changeSourceFile(file: SourceFile, changes: readonly TextChange[]): SourceFile {
  const { path, good } = file;
  if (!good.json || good.json.dialect) {
    const next = createSourceFile(path, applyChanges(file.text, changes));
    return next.problem ? { ...next, good } : next;
  }

  const reparse = reparser(good.json);
  const stepwise =
    !file.problem && changes.length <= MAX_SEPARATE_CHANGES ? reparse(stepsFor(file.text, changes)) : undefined;
  const text = stepwise && !(stepwise instanceof SyntaxProblem) ? stepwise.text : applyChanges(file.text, changes);
  // A halfway step can be unreadable when the result is not, as when quotes are typed around a selection.
  const needsWholeSpan = !stepwise || (stepwise instanceof SyntaxProblem && changes.length > 1);
  const json = needsWholeSpan ? reparse(diffText(good.text, text)) : stepwise;
  return json instanceof SyntaxProblem
    ? { path, text, problem: json, good }
    : { path, text: json.text, good: { text: json.text, json } };
}

/** What `changes` did to the version that runs: nothing while the text is broken, and all of it once it is mended. */
export function runningChanges(
  before: SourceFile,
  after: SourceFile,
  changes: readonly TextChange[],
): readonly TextChange[] {
  if (after.problem) return [];
  return before.problem || after.good.json?.dialect ? diffText(before.good.text, after.good.text) : changes;
}

function stepsFor(text: string, changes: readonly TextChange[]): readonly TextChange[] {
  const joined = changes.length > 1 && text.length > LONG_TEXT && joinChanges(text, changes, SHORT_STRETCH);
  return joined ? [joined] : changes;
}

function reparser(json: JsonDocument): (changes: readonly TextChange[]) => JsonDocument | SyntaxProblem {
  return (changes) => attempt(() => changes.reduce(reparseJson, json));
}
