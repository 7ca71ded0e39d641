import type { JsonNode } from '../../document/json-tree';
import { parseJson } from '../../document/parse-json';
import { attempt, SyntaxProblem } from '../../document/syntax-problem';
import { type Finding, isError } from '../finding';
import { rangeOf } from '../remark';
import { resolveAlone } from './language/evaluate';
import { toJson, valueOfNode } from './language/json';
import { DEFAULT_ENVIRONMENT } from './language/scope';
import { asDict, type Value } from './language/value';
import { textsIn } from './structure/parts';
import { valueRemarks } from './validation/alone/expressions';

interface Evaluation {
  /** Absent when the value has errors. */
  readonly json?: string;
  readonly remarks: readonly Pick<Finding, 'severity' | 'message' | 'start'>[];
}

/** Resolves one value outside any module. `source` is JSON, or else the content of a string, such as `{{ 1 + 2 }}`. */
export function evaluateAlone(source: string, given: { state?: JsonNode; context?: JsonNode }): Evaluation {
  const { value, remarks } = read(source);
  if (remarks.some(isError)) return { remarks };

  const [state, context] = [
    asDict(given.state && valueOfNode(given.state)),
    asDict(given.context && valueOfNode(given.context)),
  ];
  const { value: result, problem } = resolveAlone(value, {
    environment: DEFAULT_ENVIRONMENT,
    context,
    state: (key) => state.get(key) ?? null,
    translate: () => undefined,
  });
  const limits = problem === undefined ? [] : [{ severity: 'warning', message: problem, start: 0 } as const];
  return { json: toJson(result), remarks: [...remarks, ...limits] };
}

function read(source: string): { value: Value; remarks: Evaluation['remarks'] } {
  const document = attempt(() => parseJson(source));
  if (document instanceof SyntaxProblem) {
    const remarks = valueRemarks({ value: source, path: [] });
    return {
      value: source,
      remarks: remarks.map((remark) => ({
        ...remark,
        start: typeof remark.within === 'object' ? remark.within.start : 0,
      })),
    };
  }
  const remarks = textsIn(document.root).flatMap(valueRemarks);
  return {
    value: valueOfNode(document.root),
    remarks: remarks.map((remark) => ({ ...remark, ...rangeOf(document, remark.path, remark.within) })),
  };
}
