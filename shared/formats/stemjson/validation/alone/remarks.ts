import { type JsonNode, startsWithPath, stringAt } from '../../../../document/json-tree';
import { memoize } from '../../../../document/memoize';
import { error, type Remark, replacement, sameButForCase, warning } from '../../../remark';
import { mismatches } from '../../../schema-check';
import { catalog, kindOf, UNKNOWN_KIND } from '../../catalog/catalog';
import { formOfString } from '../../language/value-form';
import { type Text, textsOf } from '../../structure/parts';
import { typeOf } from '../../structure/slots';
import { actionRemarks } from './actions';
import { componentRemarks } from './components';
import { eventRemarks } from './events';
import { valueRemarks } from './expressions';
import { misspeltKeys } from './misspelt-keys';
import { styleMistakes } from './style-mistakes';

/** What can be said of a component without looking around it, and so is worked out once for each version of it. */
export const remarksOn = memoize((component: JsonNode): readonly Remark[] => {
  const named = [...styleMistakes(component), ...componentRemarks(component), ...eventRemarks(component)];
  // A known mistake says more than the mismatch that it causes.
  const isExplained = ({ path }: Remark): boolean =>
    named.some((known) => known.severity === 'error' && startsWithPath(path, known.path));
  return [
    ...named,
    ...shapeRemarks(component).filter((remark) => !isExplained(remark)),
    ...misspeltKeys(component).filter(({ path }) => !named.some((known) => startsWithPath(path, known.path))),
    ...actionRemarks(component),
    ...textsOf(component).flatMap((text) =>
      text.path[0] === 'state' ? initialStateRemarks(text) : valueRemarks(text),
    ),
  ];
});

function shapeRemarks(component: JsonNode): Remark[] {
  const kind = kindOf(typeOf(component));
  // A context key may be inherited and a new id must be unused, which only the rules that see the project can tell.
  const remarks = mismatches(catalog, kind.schema, component)
    .filter(
      ({ code, path }) =>
        !(code === 'missing-key' && (path[0] === 'id' || (path[0] === 'context' && path.length === 2))),
    )
    .map(({ code, message, path, allowed = [] }) => {
      const meant = sameButForCase(stringAt(component, path) ?? '', allowed);
      return error(code, message, path, { fix: replacement(path, meant) });
    });

  const type = stringAt(component, ['type']);
  if (kind !== UNKNOWN_KIND || type === undefined) return remarks;
  const fix = replacement(
    ['type'],
    sameButForCase(
      type,
      catalog.kinds.map((known) => known.type),
    ),
  );
  return [
    ...remarks,
    warning('unknown-component', `“${type}” is not a component, so it shows as a box.`, ['type'], { fix }),
  ];
}

function initialStateRemarks({ value, path }: Text): Remark[] {
  const message = 'Initial state must be plain values. Set this one with a state action in onAppear.';
  return formOfString(value).kind === 'computed' ? [warning('computed-initial-state', message, path)] : [];
}
