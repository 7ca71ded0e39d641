import type { JsonNode, JsonPath } from '../../../document/json-tree';
import {
  isObject,
  itemsOf,
  type Json,
  type JsonObject,
  memberOf,
  membersOf,
  plainValue,
  textOf,
} from '../../../document/plain-json';
import type { FixStep } from '../../diagnostics/node-diagnostic';
import { bindingsOf } from '../prepare';
import { describedComponent, type ResolvedCatalog } from '../catalog/resolved-catalog';

const OPPOSITES = new Map(Object.entries({ eq: 'eq', neq: 'neq', gt: 'lt', gte: 'lte', lt: 'gt', lte: 'gte' }));
const DATA_PATH = /^\$data((?:\.[\w-]+)+)$/;
const STATE_ACTIONS = ['setState', 'pushState', 'removeState'];
const ACTION_PROPS = ['action', 'actionParams'];
/** A form's address or a button's caption can be under `action` too. */
const ACTION_NAME = /^[a-z_$][\w$.:-]*$/i;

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

/** Converts a condition to the current grammar. A current one is returned unchanged. */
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

function conditionSteps(condition: Json | undefined, path: JsonPath): FixStep[] {
  const modern = condition === undefined ? undefined : modernCondition(condition);
  return modern === undefined || JSON.stringify(modern) === JSON.stringify(condition)
    ? []
    : [{ set: path, to: modern }];
}

function valueSteps(value: Json | undefined, path: JsonPath, readsDataPaths = true): FixStep[] {
  const data = readsDataPaths ? DATA_PATH.exec(textOf(value) ?? '')?.[1] : undefined;
  if (data !== undefined) return [{ set: path, to: { $state: data.replaceAll('.', '/') } }];
  if (typeof memberOf(value, '$path') === 'string') return [{ rename: [...path, '$path'], to: '$state' }];
  return [
    ...itemsOf(value).flatMap((item, index) => valueSteps(item, [...path, index], readsDataPaths)),
    ...membersOf(value).flatMap(([key, member]) =>
      key === '$cond' ? conditionSteps(member, [...path, key]) : valueSteps(member, [...path, key], readsDataPaths),
    ),
  ];
}

function paramSteps(
  action: Json | undefined,
  params: Json | undefined,
  path: JsonPath,
  { projectCatalog }: ResolvedCatalog,
): FixStep[] {
  const writesState = STATE_ACTIONS.includes(textOf(action) ?? '');
  const isOld = writesState && memberOf(params, 'path') !== undefined && memberOf(params, 'statePath') === undefined;
  return [
    ...valueSteps(params, path, !projectCatalog),
    ...(isOld ? [{ rename: [...path, 'path'], to: 'statePath' }] : []),
  ];
}

function handlerSteps(element: JsonObject, resolvedCatalog: ResolvedCatalog): FixStep[] {
  return ['on', 'watch'].flatMap((kind) =>
    membersOf(element[kind]).flatMap(([name, handler]) =>
      bindingsOf(handler).flatMap((binding) => {
        const path = isObject(handler) ? [kind, name] : [kind, name, itemsOf(handler).indexOf(binding)];
        return paramSteps(binding.action, binding.params, [...path, 'params'], resolvedCatalog);
      }),
    ),
  );
}

/** `props.action` was a name with `actionParams` beside it, or an object with a `name`. */
function pressSteps(element: JsonObject, resolvedCatalog: ResolvedCatalog): FixStep[] {
  const type = textOf(element.type) ?? '';
  const [action, givenParams] = ACTION_PROPS.map((key) => memberOf(element.props, key));
  const name = textOf(action) ?? textOf(memberOf(action, 'name'));
  if (name === undefined || !ACTION_NAME.test(name) || memberOf(element.on, 'press') !== undefined) return [];
  if (givenParams === undefined && !/button|pressable|item|chip/i.test(type)) return [];
  const declared = describedComponent(resolvedCatalog, type)?.props.shape ?? {};
  if (ACTION_PROPS.some((key) => Object.hasOwn(declared, key))) return [];

  const params = givenParams ?? memberOf(action, 'params') ?? null;
  const rest = Object.fromEntries(membersOf(action).filter(([key]) => key !== 'name' && key !== 'params'));
  return [
    { set: ['on', 'press'], to: { action: name, ...(params !== null && { params }), ...rest } },
    ...paramSteps(name, params, ['on', 'press', 'params'], resolvedCatalog),
    ...ACTION_PROPS.map((key) => ({ remove: ['props', key], keeps: 1 })),
  ];
}

/** The steps that migrate an element from json-render's older grammars. Paths are relative to the element. */
export interface Migration {
  /** Steps for the fields that json-render itself reads, whatever the catalog. */
  readonly steps: readonly FixStep[];
  /** These move `props.action` to `on.press`, which is wrong for a component that reads such a prop. They come second. */
  readonly pressSteps: readonly FixStep[];
}

export function migrationOf(node: JsonNode, resolvedCatalog: ResolvedCatalog): Migration {
  const element = plainValue(node);
  if (!isObject(element)) return { steps: [], pressSteps: [] };
  const hasOldRepeat =
    memberOf(element.repeat, 'path') !== undefined && memberOf(element.repeat, 'statePath') === undefined;
  const steps = [
    ...['key', 'parentKey'].filter((key) => key in element).map((key) => ({ remove: [key] })),
    // A project's own code runs on today's json-render, where "$data.name" is a plain text.
    ...membersOf(element.props).flatMap(([key, value]) =>
      valueSteps(value, ['props', key], !resolvedCatalog.projectCatalog),
    ),
    ...conditionSteps(element.visible, ['visible']),
    ...(hasOldRepeat ? [{ rename: ['repeat', 'path'], to: 'statePath' }] : []),
    ...handlerSteps(element, resolvedCatalog),
  ];
  return { steps, pressSteps: pressSteps(element, resolvedCatalog) };
}
