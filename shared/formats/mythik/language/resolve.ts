import { isObject, itemsOf, type Json, type JsonObject, memberOf, membersOf } from '../../../document/plain-json';
import { spend } from '../../kit/budget';
import { valueAt } from '../../flat/state-paths';
import { evaluateGroup, evaluateArray, uniqueId } from './collections';
import { calculate, DATE_OPERATIONS, formatted } from './numbers-and-dates';
import type { OperationCall, MythikScope } from './scope';
import { asNumber, asText, atDots, COMPARISONS } from './values';

const BREAKPOINTS = { sm: 0, md: 768, lg: 1024, xl: 1280 };
const AUTH_FLAGS = ['isAuthenticated', 'loading', 'error', 'user'];
const AUTH_SECRETS = /token|password|secret|session/i;

const readState =
  (key: string): ExpressionEvaluator =>
  ({ get, scope }) =>
    valueAt(scope.state, asText(get(key)));
const readItem =
  (key: string): ExpressionEvaluator =>
  ({ get, scope }) =>
    atDots(scope.item?.value, get(key));

type ExpressionEvaluator = (call: OperationCall) => Json | undefined;

/** The evaluator for each expression, by the key that identifies it. */
export const EXPRESSIONS = new Map<string, ExpressionEvaluator>(
  Object.entries({
    $state: readState('$state'),
    $bindState: readState('$bindState'),
    $item: readItem('$item'),
    $bindItem: readItem('$bindItem'),
    $index: ({ scope }) => scope.item?.index,
    $prop: ({ get, scope }) => atDots(scope.props, get('$prop')),
    $ref: ({ get, scope }) => atDots(scope.names, get('$ref')),
    $auth: readAuth,
    $token: readToken,
    $i18n: translate,
    $template: fillTemplate,
    $cond: ({ written, scope, get }) => get(evaluateCondition(written.$cond ?? null, scope) ? '$then' : '$else'),
    $switch: ({ written, scope, get }) =>
      resolve(memberOf(written.cases, asText(get('$switch'))) ?? written.default ?? null, scope),
    $and: ({ written, scope }) => itemsOf(written.$and).every((part) => evaluateCondition(part, scope)),
    $or: ({ written, scope }) => itemsOf(written.$or).some((part) => evaluateCondition(part, scope)),
    $not: ({ written, scope }) => !evaluateCondition(written.$not ?? null, scope),
    $let: bindNames,
    $breakpoint: evaluateBreakpoint,
    $platform: evaluatePlatform,
    $math: calculate,
    $array: evaluateArray,
    $uniqueId: uniqueId,
    $date: ({ get }) => DATE_OPERATIONS.get(asText(get('$date')))?.(get),
    $format: ({ get }) => formatted(get('$format'), get('value'), get),
    $group: evaluateGroup,
    $selection: ({ get, scope }) => memberOf(scope.selection, asText(get('$selection'))),
    $computed: ({ get, scope }) => void scope.onUnknown?.(`the function “${asText(get('$computed'))}”`),
  } satisfies Record<string, ExpressionEvaluator>),
);

/** Evaluates every expression in a value. A missing value gives null. */
export function resolve(value: Json, scope: MythikScope): Json {
  if (typeof value !== 'object' || value === null) return value;
  spend(1);
  if (!isObject(value)) return itemsOf(value).map((item) => resolve(item, scope));

  const expression = EXPRESSIONS.get(Object.keys(value).find((key) => EXPRESSIONS.has(key)) ?? '');
  if (!expression) return resolveMembers(value, scope);
  const known = new Map<string, Json>();
  const get = (key: string): Json => {
    if (!known.has(key)) known.set(key, resolve(memberOf(value, key) ?? null, scope));
    return known.get(key) ?? null;
  };
  return expression({ scope, written: value, get }) ?? null;
}

export function resolveMembers(value: Json | undefined, scope: MythikScope): JsonObject {
  return Object.fromEntries(membersOf(value).map(([key, member]) => [key, resolve(member, scope)]));
}

/** Modifiers such as `eq` and `not` apply only in a condition. A list is true if all its items are. */
export function evaluateCondition(condition: Json, scope: MythikScope): boolean {
  if (Array.isArray(condition)) return itemsOf(condition).every((part) => evaluateCondition(part, scope));
  const value = resolve(condition, scope);
  const [name, compare] = [...COMPARISONS].find(([key]) => memberOf(condition, key) !== undefined) ?? [];
  const result = compare ? compare(value, resolve(memberOf(condition, name ?? '') ?? null, scope)) : Boolean(value);
  return memberOf(condition, 'not') === true ? !result : result;
}

function readAuth({ get, scope }: OperationCall): Json | undefined {
  const field = asText(get('$auth'));
  if (AUTH_SECRETS.test(field)) return undefined;
  return atDots(valueAt(scope.state, AUTH_FLAGS.includes(field) ? '/auth' : '/auth/user'), field);
}

function readToken({ get, scope }: OperationCall): Json {
  const token = atDots(scope.tokens, get('$token'));
  return typeof token === 'number' && get('multiply') !== null ? token * asNumber(get('multiply')) : token;
}

function translate({ get, scope }: OperationCall): string {
  const key = asText(get('$i18n'));
  const text = asText(memberOf(scope.words, key) ?? key);
  return text.replace(/\{(\w+)\}/g, (match, name: string) => asText(memberOf(get('args'), name) ?? match));
}

function fillTemplate({ get, scope }: OperationCall): string {
  return asText(get('$template')).replace(/\$\{([^{}]*)\}/g, (_, inside: string) => {
    const name = inside.trim();
    const text = asText(name.startsWith('/') ? valueAt(scope.state, name) : atDots(scope.names, name));
    spend(text.length);
    return text;
  });
}

/** A list of pairs keeps its order in databases that sort an object's keys. */
function bindNames({ written, scope }: OperationCall): Json {
  const pairs = isObject(written.$let) ? membersOf(written.$let) : itemsOf(written.$let).map(itemsOf);
  const names = pairs.reduce<JsonObject>(
    (known, [name, value = null]) => ({ ...known, [asText(name)]: resolve(value, { ...scope, names: known }) }),
    scope.names ?? {},
  );
  return resolve(written.$in ?? null, { ...scope, names });
}

function evaluateBreakpoint({ written, scope }: OperationCall): Json {
  const width = asNumber(valueAt(scope.state, '/ui/device/viewportWidth'));
  const startOf = (name: string): number =>
    asNumber(memberOf(scope.tokens.breakpoints, name) ?? memberOf(BREAKPOINTS, name));
  const choices = membersOf(written.$breakpoint).sort(([first], [second]) => startOf(first) - startOf(second));
  return resolve((choices.findLast(([name]) => startOf(name) <= width) ?? choices[0])?.[1] ?? null, scope);
}

function evaluatePlatform({ written, scope }: OperationCall): Json {
  const platform = asText(valueAt(scope.state, '/ui/device/platform'));
  const general = platform === 'web' ? undefined : memberOf(written.$platform, 'native');
  return resolve(memberOf(written.$platform, platform) ?? general ?? null, scope);
}
