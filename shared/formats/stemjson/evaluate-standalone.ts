import type { JsonNode } from '../../document/json-tree';
import { parseJson } from '../../document/parse-json';
import { tryParse, ParseError } from '../../document/parse-error';
import { type Diagnostic, isError } from '../diagnostics/diagnostic';
import { rangeOf } from '../diagnostics/node-diagnostic';
import { resolveStandalone } from './language/evaluate';
import { toJson, valueOfNode } from './language/json';
import { DEFAULT_ENVIRONMENT } from './language/scope';
import { asDict, type Value } from './language/value';
import { textsIn } from './structure/parts';
import { valueDiagnostics } from './validation/local/expressions';

interface Evaluation {
  /** Absent when the value has errors. */
  readonly json?: string;
  readonly diagnostics: readonly Pick<Diagnostic, 'severity' | 'message' | 'start'>[];
}

/** Resolves one value outside any module. `source` is JSON, or else the content of a string, such as `{{ 1 + 2 }}`. */
export function evaluateStandalone(source: string, inputs: { state?: JsonNode; context?: JsonNode }): Evaluation {
  const { value, diagnostics } = parseSource(source);
  if (diagnostics.some(isError)) return { diagnostics };

  const [state, context] = [
    asDict(inputs.state && valueOfNode(inputs.state)),
    asDict(inputs.context && valueOfNode(inputs.context)),
  ];
  const { value: result, problem } = resolveStandalone(value, {
    environment: DEFAULT_ENVIRONMENT,
    context,
    state: (key) => state.get(key) ?? null,
    translate: () => undefined,
  });
  const limits = problem === undefined ? [] : [{ severity: 'warning', message: problem, start: 0 } as const];
  return { json: toJson(result), diagnostics: [...diagnostics, ...limits] };
}

function parseSource(source: string): { value: Value; diagnostics: Evaluation['diagnostics'] } {
  const document = tryParse(() => parseJson(source));
  if (document instanceof ParseError) {
    const diagnostics = valueDiagnostics({ value: source, path: [] });
    return {
      value: source,
      diagnostics: diagnostics.map((diagnostic) => ({
        ...diagnostic,
        start: typeof diagnostic.within === 'object' ? diagnostic.within.start : 0,
      })),
    };
  }
  const diagnostics = textsIn(document.root).flatMap(valueDiagnostics);
  return {
    value: valueOfNode(document.root),
    diagnostics: diagnostics.map((diagnostic) => ({
      ...diagnostic,
      ...rangeOf(document, diagnostic.path, diagnostic.within),
    })),
  };
}
