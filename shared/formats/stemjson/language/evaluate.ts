import { BudgetExceededError, spend, withinBudget } from '../../kit/budget';
import type { Expression } from './expression';
import { EAGER_FUNCTIONS } from './functions/library';
import { BINARY_OPERATIONS, subscript, UNARY_OPERATIONS } from './operators';
import { type Scope, withContext } from './scope';
import { SYSTEM_VALUES } from './system-values';
import { asDict, isDict, isList, isTruthy, type Value } from './value';
import { formOfString } from './value-form';
import { chargeBudget, checkValueSize } from './cost';

/** A string that casts itself to an expression would never end. */
const MAX_INDIRECTIONS = 8;

type LazyFunction = (args: readonly Expression[], scope: Scope) => Value;

/** These choose which of their arguments to evaluate, and in which scope. */
const LAZY_FUNCTIONS = new Map<string, LazyFunction>([
  ['switch', chooseCase],
  ['map', mapItems],
]);

/** Evaluates every reference and expression in a value. Parts that contain none keep their identity. */
export function resolve(value: Value, scope: Scope, keep?: ReadonlySet<Value>): Value {
  if (typeof value === 'string') {
    const form = formOfString(value);
    return form.kind === 'computed' ? evaluate(form.expression, scope) : value;
  }
  if (keep?.has(value)) return value;
  if (isList(value)) {
    const items = value.map((item) => resolve(item, scope, keep));
    return items.every((item, index) => item === value[index]) ? value : checkValueSize(items);
  }
  if (isDict(value)) {
    const members = Array.from(value, ([key, item]) => [key, resolve(item, scope, keep)] as const);
    return members.every(([key, item]) => item === value.get(key)) ? value : checkValueSize(new Map(members));
  }
  return value;
}

function evaluate(expression: Expression, scope: Scope): Value {
  spend(1);
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'list':
      return checkValueSize(expression.items.map((item) => evaluate(item, scope)));
    case 'dict':
      return checkValueSize(new Map(expression.members.map(([key, value]) => [key, evaluate(value, scope)])));
    case 'state':
      return scope.state(expression.name);
    case 'context':
      return scope.context.get(expression.name) ?? null;
    case 'system':
      return SYSTEM_VALUES.get(expression.name)?.(scope.environment) ?? null;
    case 'field':
      return asDict(scope.element).get(expression.name) ?? null;
    case 'subscript':
      return subscript(evaluate(expression.subject, scope), evaluate(expression.key, scope));
    case 'filter':
      return filter(evaluate(expression.subject, scope), expression.predicate, scope);
    case 'unary':
      return UNARY_OPERATIONS[expression.operator](evaluate(expression.operand, scope));
    case 'binary':
      return evaluateBinary(expression, scope);
    case 'ternary':
      return evaluate(isTruthy(evaluate(expression.test, scope)) ? expression.yes : expression.no, scope);
    case 'call':
      return checkValueSize(call(expression.name, expression.args, scope));
  }
}

function evaluateBinary({ operator, left, right }: Expression & { kind: 'binary' }, scope: Scope): Value {
  const first = evaluate(left, scope);
  switch (operator) {
    case '&&':
      return isTruthy(first) && isTruthy(evaluate(right, scope));
    case '||':
      return isTruthy(first) ? first : evaluate(right, scope);
    case '??':
      return first ?? evaluate(right, scope);
    default: {
      const second = evaluate(right, scope);
      const result = BINARY_OPERATIONS[operator](first, second, scope.environment.locale);
      chargeBudget(first, second, result);
      return checkValueSize(result);
    }
  }
}

function filter(subject: Value, predicate: Expression, scope: Scope): Value {
  if (!isList(subject)) return null;
  return subject.filter((element) => isTruthy(evaluate(predicate, { ...scope, element })));
}

function call(name: string, args: readonly Expression[], scope: Scope): Value {
  const lazy = LAZY_FUNCTIONS.get(name);
  if (lazy) return lazy(args, scope);
  const values = args.map((argument) => evaluate(argument, scope));
  const evaluateText = (source: string): Value => evaluateIndirectly(source, scope);
  const result = EAGER_FUNCTIONS.get(name)?.(values, { ...scope, evaluateText }) ?? null;
  chargeBudget(...values, result);
  return result;
}

function evaluateIndirectly(source: string, scope: Scope): Value {
  const indirections = (scope.indirections ?? 0) + 1;
  const forms = [formOfString(source), formOfString(`{{ ${source} }}`)];
  const form = forms.find((candidate) => candidate.kind === 'computed');
  return form && indirections <= MAX_INDIRECTIONS ? evaluate(form.expression, { ...scope, indirections }) : null;
}

function chooseCase(args: readonly Expression[], scope: Scope): Value {
  if (args.length < 3 || args.length % 2 === 0) return null;
  const isTest = (index: number): boolean => index % 2 === 0 && index < args.length - 1;
  const matched = args.findIndex((test, index) => isTest(index) && evaluate(test, scope) === true);
  const chosen = matched === -1 ? args.at(-1) : args[matched + 1];
  return chosen ? evaluate(chosen, scope) : null;
}

function mapItems([subject, template]: readonly Expression[], scope: Scope): Value {
  const items = subject && evaluate(subject, scope);
  if (!isList(items) || !template) return null;
  spend(items.length * 4);
  return items.map((item, index) => evaluate(template, withContext(scope, rowContext(item, index))));
}

/** The context that `map` and `dynamic` give each row. */
export function rowContext(item: Value, index: number): [string, Value][] {
  return [
    ['item', item],
    ['index', BigInt(index)],
  ];
}

/**
 * Resolves a value outside an engine step, with its own budget. `problem` names any limit that it hit, in which case
 * the value may be null.
 */
export function resolveStandalone(value: Value, scope: Scope): { value: Value; problem?: string } {
  let problem: string | undefined;
  try {
    const resolved = withinBudget(
      () => resolve(value, scope),
      (message) => (problem = message),
    );
    return { value: resolved, problem };
  } catch (error) {
    if (error instanceof BudgetExceededError) return { value: null, problem: error.message };
    throw error;
  }
}
