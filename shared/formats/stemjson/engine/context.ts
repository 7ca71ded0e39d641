import { resolve } from '../language/evaluate';
import type { Scope } from '../language/scope';
import { asDict, type Dict, isDict, isList, type Value, valueAt } from '../language/value';
import { afterScheme } from '../sources';
import { STYLE_SLOTS } from '../style-slots';

const BRANCH_KEY = /^_?(true|false)Component$/;

/** Lists and objects that a component shows by itself. A repeated row translates its own item. */
const LABELLED_INSIDE = new Set(['options', 'series', 'xAxis', 'yAxis']);

/**
 * Works out a component's context. Public keys come first, in order, so that later keys and all private ones can read
 * them; only they are handed down.
 */
export function resolveContext(definition: Dict, scope: Scope): { handedDown: Dict; own: Dict } {
  const declared = [...asDict(definition.get('context'))].filter(([key]) => !BRANCH_KEY.test(key));
  const extend = (base: Dict, isPrivate: boolean): Dict => {
    const members = declared.filter(([key]) => key.startsWith('_') === isPrivate);
    if (members.length === 0) return base;
    const context = new Map(base);
    for (const [key, value] of members) context.set(key, resolve(value, { ...scope, context }));
    return context;
  };
  const handedDown = extend(scope.context, false);
  return { handedDown, own: extend(handedDown, true) };
}

/** A context key as the file has it, under either spelling. */
export function declaredProp(definition: Dict, name: string): Value | undefined {
  return valueAt(definition, 'context', `_${name}`) ?? valueAt(definition, 'context', name);
}

/** Private keys follow public ones in a resolved context, and so win over them here. */
export function propsOf(context: Dict, scope: Scope): Dict {
  const props = Array.from(context, ([key, value]): [string, Value] => {
    const name = key.replace(/^_/, '');
    return [name, LABELLED_INSIDE.has(name) ? translatedThroughout(value, scope) : translated(value, scope)];
  });
  return new Map(props);
}

export function resolveStyle(definition: Dict, scope: Scope): Dict {
  const declared = asDict(definition.get('style'));
  const components = componentsIn(declared);
  return asDict(translatedThroughout(resolve(declared, scope, components), scope, components));
}

/** Titles, messages and labels lie at several depths of a style. */
function translatedThroughout(value: Value, scope: Scope, keep?: ReadonlySet<Value>): Value {
  if (isList(value)) return value.map((item) => translatedThroughout(item, scope, keep));
  if (!isDict(value) || keep?.has(value)) return translated(value, scope);
  return new Map(Array.from(value, ([key, inner]) => [key, translatedThroughout(inner, scope, keep)]));
}

/** A string that no table has shows as its key. */
function translated(value: Value, scope: Scope): Value {
  const key = afterScheme('l10n', value);
  return key === undefined ? value : (scope.translate(key) ?? key);
}

/** Components inside a style are worked out in their own scope, not in their owner's. */
function componentsIn(style: Dict): ReadonlySet<Value> {
  const held = style.size === 0 ? [] : Object.values(STYLE_SLOTS).flatMap((path) => valueAt(style, ...path) ?? []);
  return new Set(held.filter((value) => valueAt(value, 'type') !== undefined));
}
