import { type JsonNode, startsWithPath, stringAt } from '../../../../document/json-tree';
import { memoize } from '../../../../util/memoize';
import {
  error,
  type NodeDiagnostic,
  replaceValueFix,
  findSimilarName,
  warning,
} from '../../../diagnostics/node-diagnostic';
import { mismatches } from '../../../diagnostics/schema-check';
import { catalog, kindOf, UNKNOWN_KIND } from '../../catalog/catalog';
import { formOfString } from '../../language/value-form';
import { type StringValue, textsOf } from '../../structure/parts';
import { typeOf } from '../../structure/slots';
import { actionDiagnostics } from './actions';
import { componentDiagnostics } from './components';
import { eventDiagnostics } from './events';
import { valueDiagnostics } from './expressions';
import { misspeltKeys } from './misspelt-keys';
import { styleMistakes } from './style-mistakes';

/** Runs the checks that need only the component itself. The result is cached for each version of the component. */
export const checkComponent = memoize((component: JsonNode): readonly NodeDiagnostic[] => {
  const specific = [...styleMistakes(component), ...componentDiagnostics(component), ...eventDiagnostics(component)];
  // A specific diagnostic is more helpful than the schema mismatch that the same mistake causes.
  const isExplained = ({ path }: NodeDiagnostic): boolean =>
    specific.some((known) => known.severity === 'error' && startsWithPath(path, known.path));
  return [
    ...specific,
    ...shapeDiagnostics(component).filter((diagnostic) => !isExplained(diagnostic)),
    ...misspeltKeys(component).filter(({ path }) => !specific.some((known) => startsWithPath(path, known.path))),
    ...actionDiagnostics(component),
    ...textsOf(component).flatMap((text) =>
      text.path[0] === 'state' ? initialStateDiagnostics(text) : valueDiagnostics(text),
    ),
  ];
});

function shapeDiagnostics(component: JsonNode): NodeDiagnostic[] {
  const kind = kindOf(typeOf(component));
  // Left to the contextual rules: a context key may be inherited, and a new id must be unused in the project.
  const diagnostics = mismatches(catalog, kind.schema, component)
    .filter(
      ({ code, path }) =>
        !(code === 'missing-key' && (path[0] === 'id' || (path[0] === 'context' && path.length === 2))),
    )
    .map(({ code, message, path, allowed = [] }) => {
      const suggestion = findSimilarName(stringAt(component, path) ?? '', allowed);
      return error(code, message, path, { fix: replaceValueFix(path, suggestion) });
    });

  const type = stringAt(component, ['type']);
  if (kind !== UNKNOWN_KIND || type === undefined) return diagnostics;
  const fix = replaceValueFix(
    ['type'],
    findSimilarName(
      type,
      catalog.kinds.map((known) => known.type),
    ),
  );
  return [
    ...diagnostics,
    warning('unknown-component', `“${type}” is not a component, so it shows as a box.`, ['type'], { fix }),
  ];
}

function initialStateDiagnostics({ value, path }: StringValue): NodeDiagnostic[] {
  const message = 'Initial state must be plain values. Set this one with a state action in onAppear.';
  return formOfString(value).kind === 'computed' ? [warning('computed-initial-state', message, path)] : [];
}
