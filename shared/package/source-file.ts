import { printAsJson } from '../document/as-json';
import { type DialectName, dialectNameOf, dialectOf, mistakesInFile } from '../document/dialects';
import type { JsonDocument } from '../document/json-tree';
import { applyCorrections } from '../document/mistakes';
import { parseJson } from '../document/parse-json';
import { MAX_SEPARATE_CHANGES, reparseJson } from '../document/reparse-json';
import { tryParse, ParseError } from '../document/parse-error';
import { applyChanges, diffText, joinChanges, type TextChange } from '../document/text-change';
import { parseStrings } from './strings';

export type Language = 'json' | 'strings' | DialectName;

/** One version of a text file. */
export interface SourceFile {
  readonly path: string;
  /** Exactly what was typed, whether or not it parses. */
  readonly text: string;
  /** For a script, which of its literals is the spec. Without it, the first spec is. */
  readonly selector?: string;
  readonly problem?: ParseError;
  /** The version that runs: the last one that parsed, or the initial one if none has. */
  readonly good: ParsedVersion;
}

interface ParsedVersion {
  /** The text for devices and exports: the file's own text, or its JSON form if it is in another dialect. */
  readonly text: string;
  readonly json?: JsonDocument;
  readonly strings?: ReadonlyMap<string, string>;
}

/** Each reparse step after the first copies the text. In a long text, that costs more than reparsing a short span. */
const [LONG_TEXT, SHORT_STRETCH] = [500_000, 10_000];

/** The entry file is a source whatever its name, and it alone can be YAML, a stream or a script. */
export function isSourcePath(path: string): boolean {
  return /\.(json|strings)$/i.test(path);
}

export function languageOf(path: string): Language {
  return /\.strings$/i.test(path) ? 'strings' : (dialectNameOf(path) ?? 'json');
}

export function createSourceFile(path: string, text: string, selector?: string): SourceFile {
  if (languageOf(path) === 'strings') {
    const { entries, problem } = parseStrings(text);
    return { path, text, problem, good: { text, strings: entries } };
  }
  const good = readVersion(path, text, selector);
  return good instanceof ParseError
    ? { path, text, selector, problem: good, good: parseLeniently(path, text) }
    : { path, text, selector: good.json?.selector, good };
}

function readVersion(path: string, text: string, selector?: string): ParsedVersion | ParseError {
  const dialect = dialectOf(path);
  return tryParse(() => {
    const json = dialect ? dialect.parse(text, selector) : parseJson(text);
    return { text: dialect ? printAsJson(json) : text, json };
  });
}

/**
 * Parses with known mistakes (comments, a Markdown fence) corrected, so that the file can still be detected and
 * previewed.
 */
function parseLeniently(path: string, text: string): ParsedVersion {
  // Devices are sent this text, and must never get a script's source.
  if (languageOf(path) === 'script' && dialectOf(path)) return { text: '' };
  const fixed = applyCorrections(text, mistakesInFile(path, text));
  const version = fixed === text ? undefined : readVersion(path, fixed);
  return !version || version instanceof ParseError ? { text } : version;
}

export function changeSourceFile(file: SourceFile, changes: readonly TextChange[]): SourceFile {
  const { path, good } = file;
  if (!good.json || good.json.dialect) {
    const next = createSourceFile(path, applyChanges(file.text, changes), file.selector);
    return next.problem ? { ...next, good } : next;
  }

  const reparse = reparser(good.json);
  const stepwise =
    !file.problem && changes.length <= MAX_SEPARATE_CHANGES ? reparse(stepsFor(file.text, changes)) : undefined;
  const text = stepwise && !(stepwise instanceof ParseError) ? stepwise.text : applyChanges(file.text, changes);
  // An intermediate step can fail to parse when the result does not, as when quotes are typed around a selection.
  const needsWholeSpan = !stepwise || (stepwise instanceof ParseError && changes.length > 1);
  const json = needsWholeSpan ? reparse(diffText(good.text, text)) : stepwise;
  return json instanceof ParseError ? { path, text, problem: json, good } : sourceFileOf(path, json);
}

/** Wraps an already parsed document. Throws a `ParseError` if its JSON form exceeds a limit. */
export function sourceFileOf(path: string, json: JsonDocument): SourceFile {
  const { text, selector, dialect } = json;
  return { path, text, selector, good: { text: dialect ? printAsJson(json) : text, json } };
}

/**
 * The changes to the running version: none while the text has a syntax error, and all that built up once it is fixed.
 */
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

function reparser(json: JsonDocument): (changes: readonly TextChange[]) => JsonDocument | ParseError {
  return (changes) => tryParse(() => changes.reduce(reparseJson, json));
}
