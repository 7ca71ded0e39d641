import { type JsonNode, stringAt } from '../../../document/json-tree';
import { memoize } from '../../../document/memoize';
import { mismatches } from '../../schema-check';
import { catalog, kindOf, UNKNOWN_KIND } from '../catalog/catalog';
import { isKnownFunction } from '../language/evaluate';
import { partsOf } from '../language/expression';
import { SYSTEM_VALUES } from '../language/system-values';
import { formOfString } from '../language/value-form';
import { declarationsOf, type Text, textsOf } from '../structure/parts';
import { typeOf } from '../structure/slots';
import { error, type Remark, warning } from './remark';

/** What can be said of a component without looking around it, and so is worked out once for each version of it. */
export const remarksOn = memoize((component: JsonNode): readonly Remark[] => [
  ...shapeRemarks(component),
  ...declarationsOf(component).flatMap(({ role, id, path }) => {
    const isUnnamed = role !== 'component' && !id;
    return isUnnamed ? [error('missing-key', `This “${path.at(-1)}” needs an “id”.`, path)] : [];
  }),
  ...textsOf(component).flatMap((text) => (text.path[0] === 'state' ? initialStateRemarks(text) : valueRemarks(text))),
]);

function shapeRemarks(component: JsonNode): Remark[] {
  const kind = kindOf(typeOf(component));
  // A required context key may be inherited, which only the rules that see the whole project can tell.
  const remarks = mismatches(catalog, kind.schema, component)
    .filter(({ code, path }) => !(code === 'missing-key' && path[0] === 'context' && path.length === 2))
    .map(({ code, message, path }) => error(code, message, path));

  const type = stringAt(component, ['type']);
  if (kind !== UNKNOWN_KIND || type === undefined) return remarks;
  return [...remarks, warning('unknown-component', `“${type}” is not a component, so it shows as a box.`, ['type'])];
}

function initialStateRemarks({ value, path }: Text): Remark[] {
  const message = 'Initial state must be plain values. Set this one with a state action in onAppear.';
  return formOfString(value).kind === 'computed' ? [warning('computed-initial-state', message, path)] : [];
}

export function valueRemarks({ value, path }: Text): Remark[] {
  const form = formOfString(value);
  if (form.kind === 'text') return [];
  if (form.kind === 'broken') return [error('expression-syntax', form.problem.message, path, form.problem)];
  if (form.kind !== 'computed') {
    const message = "This mixes text and references, so it shows as written. Join them as {{ 'Hi ' + ${name} }}.";
    return [warning('mixed-value', message, path)];
  }

  return partsOf(form.expression).flatMap((part) => {
    if (part.kind === 'call' && !isKnownFunction(part.name)) {
      return [warning('unknown-function', `There is no function “${part.name}”, so this gives none.`, path, part)];
    }
    if (part.kind === 'system' && !SYSTEM_VALUES.has(part.name)) {
      return [warning('unknown-system-value', `There is no system value “${part.name}”.`, path, part)];
    }
    return [];
  });
}
