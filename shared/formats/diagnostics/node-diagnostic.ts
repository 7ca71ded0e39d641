import { clearEdits, type JsonEdit } from '../../document/json-edit';
import { entryOf, type JsonDocument, type JsonPath, locate } from '../../document/json-tree';
import { memoize } from '../../util/memoize';
import type { Json } from '../../document/plain-json';
import type { TextRange } from '../../document/text-change';
import { printBlock, sourceAt, styleOf } from '../../document/text-style';
import type { FixCondition, Severity } from './diagnostic';

/** One step of a quick fix. Paths are relative to the diagnostic's component. */
export type FixStep = { /** A prefix for this step's paths. */ readonly base?: JsonPath } & (
  | { readonly set: JsonPath; readonly to: Json }
  /** Copies a value as it is written. `inside` wraps it in an object under that key or, for 0, in a list. */
  | { readonly copy: JsonPath; readonly to: JsonPath; readonly inside?: string | 0 }
  | { readonly rename: JsonPath; readonly to: string }
  /** Also removes the objects that this leaves empty, except the first `keeps` on the path. */
  | { readonly remove: JsonPath; readonly keeps?: number }
);

export interface QuickFix {
  readonly title: string;
  readonly steps: readonly FixStep[];
  /** A prefix for the paths of all its steps. */
  readonly base?: JsonPath;
  /** Its paths are relative to the root of the entry file, and not to the component. */
  readonly isForEntry?: boolean;
  readonly needs?: FixCondition;
}

/** A diagnostic that is located by path, so that it can be cached while the text around its component moves. */
export interface NodeDiagnostic {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly path: JsonPath;
  /** What to underline instead of the whole value: a range within a string's value, or the key. */
  readonly within?: TextRange | 'key';
  readonly fix?: QuickFix;
}

type Extras = Pick<NodeDiagnostic, 'within' | 'fix'>;

function diagnosticOf(
  severity: Severity,
): (code: string, message: string, path: JsonPath, extras?: Extras) => NodeDiagnostic {
  return (code, message, path, extras) => ({ severity, code, message, path, ...extras });
}

export const error = diagnosticOf('error');
export const warning = diagnosticOf('warning');
export const note = diagnosticOf('note');

/** Prefixes the diagnostic's paths with `base`. */
export function withBasePath(base: JsonPath, diagnostic: NodeDiagnostic): NodeDiagnostic {
  const quickFix = diagnostic.fix && { ...diagnostic.fix, base: [...base, ...(diagnostic.fix.base ?? [])] };
  return { ...diagnostic, path: [...base, ...diagnostic.path], fix: quickFix };
}

export function fix(title: string, ...steps: FixStep[]): QuickFix {
  return { title, steps };
}

/** Marks the diagnostic's quick fix as one that Fix All applies only on that condition. */
export function withFixCondition(needs: FixCondition, diagnostic: NodeDiagnostic): NodeDiagnostic {
  return diagnostic.fix ? { ...diagnostic, fix: { ...diagnostic.fix, needs } } : diagnostic;
}

/** A quick fix that writes `to` at the path. Undefined if `to` is. */
export function replaceValueFix(path: JsonPath, to: Json | undefined): QuickFix | undefined {
  return to === undefined ? undefined : fix(`Change it to ${JSON.stringify(to)}`, { set: path, to });
}

export function renameKeyFix(path: JsonPath, to: string | undefined): QuickFix | undefined {
  return to === undefined ? undefined : fix(`Rename it to “${to}”`, { rename: path, to });
}

const bare = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');

/** A spelling that several names share gives undefined. */
const byBareSpelling = memoize((candidates: Iterable<unknown> & object): Map<string, string | undefined> => {
  const names = new Map<string, string | undefined>();
  for (const name of candidates)
    if (typeof name === 'string') names.set(bare(name), names.has(bare(name)) ? undefined : name);
  return names;
});

/** The one name that differs from `name` only by letter case and punctuation. A collection is read only the first time. */
export function findSimilarName(name: string, candidates: Iterable<unknown> & object): string | undefined {
  return byBareSpelling(candidates).get(bare(name));
}

export function fixStepEdits(document: JsonDocument, start: JsonPath, steps: readonly FixStep[]): JsonEdit[] {
  const style = styleOf(document);
  const refilled = new Set(steps.flatMap((step) => ('copy' in step ? step.to.slice(0, 1) : [])));
  return steps.flatMap((step): JsonEdit[] => {
    const base = [...start, ...(step.base ?? [])];
    if ('set' in step) return [{ op: 'set', path: [...base, ...step.set], source: printBlock(step.to, style) }];
    if ('rename' in step) return [{ op: 'rename', path: [...base, ...step.rename], key: step.to }];
    if ('remove' in step) {
      const path = [...base, ...step.remove];
      return refilled.has(step.remove[0] ?? '')
        ? [{ op: 'remove', path }]
        : clearEdits(document, path, step.keeps === undefined ? 0 : base.length + step.keeps);
    }
    const value = sourceAt(document, [...base, ...step.copy]);
    const wrapped =
      step.inside === 0 ? `[${value}]` : `{${style.space}"${step.inside}":${style.space}${value}${style.space}}`;
    const source = step.inside === undefined ? value : wrapped;
    return [{ op: 'set', path: [...base, ...step.to], source }];
  });
}

/** An object is marked by its first key and a missing value by its parent, so no underline covers a whole screen. */
export function rangeOf(document: JsonDocument, path: JsonPath, within?: NodeDiagnostic['within']): TextRange {
  const located = locate(document, path);
  if (!located) return rangeOf(document, path.slice(0, -1));
  const { node, start, end } = located;

  if (within === 'key') {
    const entry = entryOf(locate(document, path.slice(0, -1))?.node, path.at(-1) ?? '');
    const origin = start - (entry?.valueStart ?? 0);
    return { start: origin + (entry?.start ?? 0), end: origin + (entry?.keyEnd ?? 0) };
  }
  if (node.kind === 'object') {
    const marked = entryOf(node, 'type') ?? node.entries[0];
    if (marked) return { start: start + marked.start, end: start + Math.max(marked.keyEnd, marked.start + 1) };
  }
  if (node.kind === 'array') return { start, end: start + 1 };
  if (!within || document.dialect) return { start, end };

  const units = document.text.slice(start + 1, end - 1).match(/\\u.{4}|\\.|[^]/g) ?? [];
  const offsetOf = (index: number): number => start + 1 + units.slice(0, index).join('').length;
  return { start: offsetOf(within.start), end: offsetOf(within.end) };
}
