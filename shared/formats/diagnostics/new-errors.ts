import type { JsonPath } from '../../document/json-tree';
import { PathIndex } from '../../document/path-index';
import { type Diagnostic, isError } from './diagnostic';
import { pathsWrittenBy, type PlannedFix } from './fix-pass';

/** The errors among `after` that `before` does not have. */
export function newErrors(before: readonly Diagnostic[], after: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ file, code, message }: Diagnostic): string => JSON.stringify([file, code, message]);
  const [old, now] = [before.filter(isError), after.filter(isError)];
  // A fix can change a layer's id, so errors are matched by their layer first, and then without it.
  const keyWithLayer = (diagnostic: Diagnostic): string => keyOf(diagnostic) + diagnostic.node;
  return unmatched(unmatched(now, old, keyWithLayer), unmatched(old, now, keyWithLayer), keyOf);
}

function unmatched(
  diagnostics: readonly Diagnostic[],
  others: readonly Diagnostic[],
  keyOf: (diagnostic: Diagnostic) => string,
): Diagnostic[] {
  if (diagnostics.length === 0) return [];
  const counts = new Map<string, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return diagnostics.filter((diagnostic) => {
    const key = keyOf(diagnostic);
    const count = counts.get(key) ?? 0;
    counts.set(key, count - 1);
    return count <= 0;
  });
}

/** For each error, the fixes that wrote nearest to it. Those are taken for its cause. */
export function likelyCauses(errors: readonly Diagnostic[], fixes: readonly PlannedFix[]): Map<PlannedFix, Diagnostic> {
  const pathsOf = (fix: PlannedFix): JsonPath[] => pathsWrittenBy(fix).map((path) => [fix.file, ...path]);
  const written = new PathIndex();
  for (const path of fixes.flatMap(pathsOf)) written.add(path, 0);

  const suspected = new PathIndex();
  for (const [index, { file, path = [] }] of errors.entries()) {
    const around = [file, ...path];
    while (around.length > 0 && written.overlapping(around) === -1) around.pop();
    suspected.add(around, index);
  }

  const causes = new Map<PlannedFix, Diagnostic>();
  for (const fix of fixes) {
    const error = errors[pathsOf(fix).reduce((found, path) => Math.max(found, suspected.overlapping(path)), -1)];
    if (error) causes.set(fix, error);
  }
  return causes;
}
