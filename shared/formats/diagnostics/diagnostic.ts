import type { JsonEdit } from '../../document/json-edit';
import type { JsonDocument, JsonPath } from '../../document/json-tree';
import { LineIndex, type Position } from '../../document/line-index';
import { memoize } from '../../util/memoize';
import type { TextRange } from '../../document/text-change';
import type { Project } from '../../package/project';
import type { SourceFile } from '../../package/source-file';

export type Severity = 'error' | 'warning' | 'note';

/**
 * What Fix All needs before it applies a fix. With `catalog`, the fix is right only for the components that Tendril was
 * given. With `review`, it is a guess, and is applied only when the user chooses it.
 */
export type FixCondition = 'catalog' | 'review';

export type CodeAction = { readonly title: string; readonly file: string; readonly needs?: FixCondition } & (
  | {
      /** Returns no edits if the value has changed since the diagnostic was reported. */
      readonly edits: (document: JsonDocument) => JsonEdit[];
    }
  | {
      /** For a syntax mistake, where the file may not parse. Returns the whole new text. */
      readonly rewrite: (file: SourceFile) => string;
    }
);

export interface Diagnostic extends TextRange {
  readonly severity: Severity;
  /** Stable, so that scripts can match it. */
  readonly code: string;
  readonly message: string;
  readonly file: string;
  /** The id of the component that it is in. */
  readonly node?: string;
  /** The value that it is about, from the root of its file. */
  readonly path?: JsonPath;
  readonly fix?: CodeAction;
}

/** A diagnostic with lines and columns, as reports and `--json` print it. */
export interface ReportedDiagnostic
  extends Position, Pick<Diagnostic, 'severity' | 'code' | 'message' | 'file' | 'node'> {
  readonly endLine: number;
  readonly endColumn: number;
  /** What `tendril fix` would do about it. */
  readonly fix?: string;
}

const linesOf = memoize((file: SourceFile) => new LineIndex(file.text));

export function isError(diagnostic: { readonly severity: Severity }): boolean {
  return diagnostic.severity === 'error';
}

export function positionIn(project: Project, file: string, offset: number): Position {
  const source = project.sources.get(file);
  return source ? linesOf(source).positionAt(offset) : { line: 1, column: 1 };
}

export function toReportedDiagnostic(
  project: Project,
  { severity, code, message, file, node, fix, start, end }: Diagnostic,
): ReportedDiagnostic {
  const { line: endLine, column: endColumn } = positionIn(project, file, end);
  return {
    severity,
    code,
    message,
    file,
    ...positionIn(project, file, start),
    endLine,
    endColumn,
    node,
    fix: fix?.needs === 'review' ? undefined : fix?.title,
  };
}
