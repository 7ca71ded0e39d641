import jsep from 'jsep';
import { itemsOf, type Json, type JsonObject, memberOf } from '../../document/plain-json';

/** Long enough for any real condition, and short enough not to overflow the parser's stack. */
const MAX_LENGTH = 2000;
const MAX_CACHE_SIZE = 5000;

type Node = jsep.CoreExpression;
type Primitive = string | number | boolean | null | undefined;
type Value = Json | undefined;

const primitive = (value: Value): Primitive =>
  typeof value === 'object' && value !== null ? JSON.stringify(value) : value;
const isNullish = (value: Value): boolean => value === null || value === undefined;

function looselyEqual(left: Value, right: Value): boolean {
  if (isNullish(left) || isNullish(right)) return isNullish(left) && isNullish(right);
  return typeof left === typeof right ? left === right : Number(primitive(left)) === Number(primitive(right));
}

function order(left: Value, right: Value): number {
  if (typeof left !== 'string' || typeof right !== 'string') return Number(primitive(left)) - Number(primitive(right));
  return Number(left > right) - Number(left < right);
}

const ofNumbers =
  (operate: (left: number, right: number) => number) =>
  (left: Value, right: Value): number =>
    operate(Number(primitive(left)), Number(primitive(right)));

const OPERATORS = new Map<string, (left: Value, right: Value) => Value>([
  ['===', (left, right) => left === right],
  ['!==', (left, right) => left !== right],
  ['==', looselyEqual],
  ['!=', (left, right) => !looselyEqual(left, right)],
  ['<', (left, right) => order(left, right) < 0],
  ['<=', (left, right) => order(left, right) <= 0],
  ['>', (left, right) => order(left, right) > 0],
  ['>=', (left, right) => order(left, right) >= 0],
  ['&&', (left, right) => left && right],
  ['||', (left, right) => left || right],
  ['??', (left, right) => left ?? right],
  [
    '+',
    (left, right) =>
      typeof left === 'string' || typeof right === 'string'
        ? `${primitive(left)}${primitive(right)}`
        : Number(left) + Number(right),
  ],
  ['-', ofNumbers((left, right) => left - right)],
  ['*', ofNumbers((left, right) => left * right)],
  ['/', ofNumbers((left, right) => left / right)],
  ['%', ofNumbers((left, right) => left % right)],
]);

const METHODS = new Map<string, (text: string, argument: string) => Value>([
  ['includes', (text, part) => text.includes(part)],
  ['startsWith', (text, part) => text.startsWith(part)],
  ['endsWith', (text, part) => text.endsWith(part)],
  ['toLowerCase', (text) => text.toLowerCase()],
  ['toUpperCase', (text) => text.toUpperCase()],
  ['trim', (text) => text.trim()],
]);

const cache = new Map<string, Node | Error>();

/** `{{ a === b }}`, or the same without its braces. An error says why Tendril cannot interpret it. */
export function parseCondition(source: string): Node | Error {
  if (cache.size > MAX_CACHE_SIZE) cache.clear();
  const known = cache.get(source) ?? parseUncached(source);
  cache.set(source, known);
  return known;
}

function parseUncached(source: string): Node | Error {
  if (source.length > MAX_LENGTH) return new Error(`It is over ${MAX_LENGTH} characters long`);
  try {
    const tree = jsep(source.trim().replace(/^\{\{([^]*)\}\}$/, '$1')) as Node;
    const reason = nodesIn(tree).map(unsupportedReason).find(Boolean);
    return reason === undefined ? tree : new Error(reason);
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

export function nodesIn(node: Node): Node[] {
  const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value;
  return [node, ...Object.values(node).flat().filter(isNode).flatMap(nodesIn)];
}

function unsupportedReason(node: Node): string | undefined {
  if (node.type === 'Compound' || node.type === 'SequenceExpression' || node.type === 'ThisExpression')
    return 'It must be one expression';
  if (node.type === 'BinaryExpression' && !OPERATORS.has(node.operator))
    return `The operator ${node.operator} is not interpreted`;
  const isUnsupportedCall = node.type === 'CallExpression' && !METHODS.has(methodOf(node));
  return isUnsupportedCall ? `Of functions, only ${[...METHODS.keys()].join(', ')} are interpreted` : undefined;
}

function methodOf({ callee }: jsep.CallExpression): string {
  const member = callee as Node;
  return member.type === 'MemberExpression' && !member.computed ? (member.property as jsep.Identifier).name : '';
}

/** Evaluates a parsed condition. It can read only the JSON in `names`. */
export function interpret(node: Node, names: JsonObject): Value {
  const evaluate = (inner: jsep.Expression | null | undefined): Value =>
    inner ? interpret(inner as Node, names) : undefined;
  switch (node.type) {
    case 'Literal':
      return node.value as Json;
    case 'Identifier':
      return memberOf(names, node.name);
    case 'ArrayExpression':
      return node.elements.map((element) => evaluate(element) ?? null);
    case 'MemberExpression':
      return member(
        evaluate(node.object),
        node.computed ? String(primitive(evaluate(node.property))) : (node.property as jsep.Identifier).name,
      );
    case 'UnaryExpression':
      return node.operator === '!'
        ? !evaluate(node.argument)
        : Number(primitive(evaluate(node.argument))) * (node.operator === '-' ? -1 : 1);
    case 'BinaryExpression':
      return OPERATORS.get(node.operator)?.(evaluate(node.left), evaluate(node.right));
    case 'ConditionalExpression':
      return evaluate(evaluate(node.test) ? node.consequent : node.alternate);
    case 'CallExpression':
      return call(evaluate((node.callee as jsep.MemberExpression).object), methodOf(node), evaluate(node.arguments[0]));
    default:
      return undefined;
  }
}

function member(container: Value, key: string): Value {
  if (typeof container !== 'string' && !Array.isArray(container)) return memberOf(container, key);
  const items = typeof container === 'string' ? container : itemsOf(container);
  return key === 'length' ? items.length : items[Number(key)];
}

function call(subject: Value, method: string, argument: Value): Value {
  if (Array.isArray(subject) && method === 'includes') return itemsOf(subject).includes(argument ?? null);
  return typeof subject === 'string' ? METHODS.get(method)?.(subject, String(primitive(argument))) : undefined;
}

export function valueOf(source: string, names: JsonObject): Value {
  const tree = parseCondition(source);
  return tree instanceof Error ? undefined : interpret(tree, names);
}
