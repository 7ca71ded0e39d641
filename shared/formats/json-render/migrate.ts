import type { JsonNode, JsonPath } from '../../document/json-tree';
import { memoize } from '../../document/memoize';
import {
  isObject,
  itemsOf,
  type Json,
  type JsonObject,
  memberOf,
  membersOf,
  plainValue,
  textOf,
} from '../../document/plain-json';
import type { Mend } from '../remark';
import { bindingsOf } from './prepare';

const OPPOSITES = new Map(Object.entries({ eq: 'eq', neq: 'neq', gt: 'lt', gte: 'lte', lt: 'gt', lte: 'gte' }));
const DATA_PATH = /^\$data((?:\.[\w-]+)+)$/;

function oldPathIn(value: Json | undefined): string | undefined {
  return isObject(value) && Object.keys(value).length === 1 ? textOf(value.path ?? value.$path) : undefined;
}

function negated(condition: Json): Json {
  if (typeof condition === 'boolean') return !condition;
  const [all, any] = [Array.isArray(condition) ? condition : memberOf(condition, '$and'), memberOf(condition, '$or')];
  if (all !== undefined) return { $or: itemsOf(all).map(negated) };
  if (any !== undefined) return { $and: itemsOf(any).map(negated) };
  const rest = Object.fromEntries(membersOf(condition).filter(([key]) => key !== 'not'));
  return memberOf(condition, 'not') === true ? rest : { ...rest, not: true };
}

/** A condition in today's grammar. One that already is comes back equal. */
function modernCondition(condition: Json): Json {
  if (Array.isArray(condition)) return itemsOf(condition).map(modernCondition);
  const path = oldPathIn(condition);
  if (path !== undefined) return { $state: path };
  const [first, ...others] = membersOf(condition);
  if (!first || others.length > 0) return condition;

  const [key, operand] = first;
  if (key === 'not') return negated(modernCondition(operand));
  if (/^\$?(and|or)$/.test(key)) return { [`$${key.replace('$', '')}`]: itemsOf(operand).map(modernCondition) };
  const [left = null, right = null] = itemsOf(operand);
  const [leftPath, rightPath, opposite] = [oldPathIn(left), oldPathIn(right), OPPOSITES.get(key)];
  if (opposite === undefined) return condition;
  if (leftPath !== undefined)
    return { $state: leftPath, [key]: rightPath === undefined ? right : { $state: rightPath } };
  return rightPath === undefined ? condition : { $state: rightPath, [opposite]: left };
}

function conditionSteps(condition: Json | undefined, path: JsonPath): Mend[] {
  const modern = condition === undefined ? undefined : modernCondition(condition);
  return modern === undefined || JSON.stringify(modern) === JSON.stringify(condition)
    ? []
    : [{ set: path, to: modern }];
}

function valueSteps(value: Json | undefined, path: JsonPath): Mend[] {
  const data = DATA_PATH.exec(textOf(value) ?? '')?.[1];
  if (data !== undefined) return [{ set: path, to: { $state: data.replaceAll('.', '/') } }];
  if (typeof memberOf(value, '$path') === 'string') return [{ rename: [...path, '$path'], to: '$state' }];
  return [
    ...itemsOf(value).flatMap((item, index) => valueSteps(item, [...path, index])),
    ...membersOf(value).flatMap(([key, member]) =>
      (key === '$cond' ? conditionSteps : valueSteps)(member, [...path, key]),
    ),
  ];
}

function paramSteps(action: Json | undefined, params: Json | undefined, path: JsonPath): Mend[] {
  const writesState = ['setState', 'pushState', 'removeState'].includes(textOf(action) ?? '');
  const isOld = writesState && memberOf(params, 'path') !== undefined && memberOf(params, 'statePath') === undefined;
  return [...valueSteps(params, path), ...(isOld ? [{ rename: [...path, 'path'], to: 'statePath' }] : [])];
}

function handlerSteps(element: JsonObject): Mend[] {
  return ['on', 'watch'].flatMap((kind) =>
    membersOf(element[kind]).flatMap(([name, handler]) =>
      bindingsOf(handler).flatMap((binding) => {
        const path = isObject(handler) ? [kind, name] : [kind, name, itemsOf(handler).indexOf(binding)];
        return paramSteps(binding.action, binding.params, [...path, 'params']);
      }),
    ),
  );
}

/** `props.action` was a name with `actionParams` beside it, or an object with a `name`. */
function pressSteps(element: JsonObject): Mend[] {
  const action = memberOf(element.props, 'action');
  const name = textOf(action) ?? textOf(memberOf(action, 'name'));
  if (name === undefined || memberOf(element.on, 'press') !== undefined) return [];
  const params = memberOf(element.props, 'actionParams') ?? memberOf(action, 'params') ?? null;
  const rest = Object.fromEntries(membersOf(action).filter(([key]) => key !== 'name' && key !== 'params'));
  return [
    { set: ['on', 'press'], to: { action: name, ...(params !== null && { params }), ...rest } },
    ...paramSteps(name, params, ['on', 'press', 'params']),
    { remove: ['props', 'action'], keeps: 1 },
    { remove: ['props', 'actionParams'], keeps: 1 },
  ];
}

/** What brings an element from json-render's older grammars to today's. Paths lead from the element. */
export const migrationOf = memoize((node: JsonNode): readonly Mend[] => {
  const element = plainValue(node);
  if (!isObject(element)) return [];
  const isPressed =
    /button|pressable|item|chip/i.test(textOf(element.type) ?? '') ||
    memberOf(element.props, 'actionParams') !== undefined;
  const press = isPressed ? pressSteps(element) : [];
  const props = membersOf(element.props).filter(
    ([key]) => press.length === 0 || !['action', 'actionParams'].includes(key),
  );
  const hasOldRepeat =
    memberOf(element.repeat, 'path') !== undefined && memberOf(element.repeat, 'statePath') === undefined;
  return [
    ...['key', 'parentKey'].filter((key) => key in element).map((key) => ({ remove: [key] })),
    ...props.flatMap(([key, value]) => valueSteps(value, ['props', key])),
    ...conditionSteps(element.visible, ['visible']),
    ...(hasOldRepeat ? [{ rename: ['repeat', 'path'], to: 'statePath' }] : []),
    ...handlerSteps(element),
    ...press,
  ];
});
