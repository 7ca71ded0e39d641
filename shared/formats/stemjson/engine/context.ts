import { resolve } from '../language/evaluate';
import type { Scope } from '../language/scope';
import { asDict, type Dict, EMPTY_DICT, isDict, isList, type Value, valueAt } from '../language/value';
import { afterScheme } from '../sources';
import { STYLE_SLOTS } from '../style-slots';

const BRANCH_KEY = /^_?(true|false)Component$/;

/** Props whose nested strings the component displays itself. A repeated row translates its own item. */
const PROPS_WITH_NESTED_LABELS = new Set(['options', 'series', 'xAxis', 'yAxis']);

/**
 * Evaluates a component's context. Public keys come first, in order, so that later keys and all private ones can read
 * them. Only public keys are inherited by children. `overrides` are evaluated already, and replace the declared keys of
 * the same name.
 */
export function resolveContext(
  definition: Dict,
  scope: Scope,
  overrides: Dict = EMPTY_DICT,
): { publicContext: Dict; ownContext: Dict } {
  const declared = [...asDict(definition.get('context'))].filter(
    ([key]) => !BRANCH_KEY.test(key) && !overrides.has(key),
  );
  const extend = (base: Dict, isPrivate: boolean): Dict => {
    const isOfKind = ([key]: readonly [string, Value]): boolean => key.startsWith('_') === isPrivate;
    const [members, given] = [declared.filter(isOfKind), [...overrides].filter(isOfKind)];
    if (members.length + given.length === 0) return base;
    const context = new Map([...base, ...given]);
    for (const [key, value] of members) context.set(key, resolve(value, { ...scope, context }));
    return context;
  };
  const publicContext = extend(scope.context, false);
  return { publicContext, ownContext: extend(publicContext, true) };
}

/** The unevaluated value of a context key, with or without its underscore. */
export function declaredProp(definition: Dict, name: string): Value | undefined {
  return valueAt(definition, 'context', `_${name}`) ?? valueAt(definition, 'context', name);
}

/** Private keys follow public ones in a resolved context, and so win over them here. */
export function propsOf(context: Dict, scope: Scope): Dict {
  const props = Array.from(context, ([key, value]): [string, Value] => {
    const name = key.replace(/^_/, '');
    return [name, PROPS_WITH_NESTED_LABELS.has(name) ? translateDeep(value, scope) : translate(value, scope)];
  });
  return new Map(props);
}

export function resolveStyle(definition: Dict, scope: Scope): Dict {
  const declared = asDict(definition.get('style'));
  const components = componentsIn(declared);
  return asDict(translateDeep(resolve(declared, scope, components), scope, components));
}

/** Titles, messages and labels can be at any depth of a style. */
function translateDeep(value: Value, scope: Scope, keep?: ReadonlySet<Value>): Value {
  if (isList(value)) return value.map((item) => translateDeep(item, scope, keep));
  if (!isDict(value) || keep?.has(value)) return translate(value, scope);
  return new Map(Array.from(value, ([key, inner]) => [key, translateDeep(inner, scope, keep)]));
}

/** A key that is in no string table is displayed as is. */
function translate(value: Value, scope: Scope): Value {
  const key = afterScheme('l10n', value);
  return key === undefined ? value : (scope.translate(key) ?? key);
}

/** Components inside a style are evaluated in their own scope, not in their owner's. */
function componentsIn(style: Dict): ReadonlySet<Value> {
  const candidates =
    style.size === 0 ? [] : Object.values(STYLE_SLOTS).flatMap((path) => valueAt(style, ...path) ?? []);
  return new Set(candidates.filter((value) => valueAt(value, 'type') !== undefined));
}
