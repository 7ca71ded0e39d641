import jsep from 'jsep';
import { itemsOf, type Json, type JsonObject, memberOf } from '../../document/plain-json';

/** Long enough for any condition, and too short to run the parser out of stack. */
const MAX_LENGTH = 2000;
const MAX_REMEMBERED = 5000;

type Node = jsep.CoreExpression;
type Primitive = string | number | boolean | null | undefined;
type Value = Json | undefined;

const primitive = (value: Value): Primitive =>
  typeof value === 'object' && value !== null ? JSON.stringify(value) : value;
const isNothing = (value: Value): boolean => value === null || value === undefined;

function looselyEqual(left: Value, right: Value): boolean {
  if (isNothing(left) || isNothing(right)) return isNothing(left) && isNothing(right);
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

const parsed = new Map<string, Node | Error>();

/** `{{ a === b }}`, or the same without its braces. An error says why Tendril cannot interpret it. */
export function parseCondition(source: string): Node | Error {
  if (parsed.size > MAX_REMEMBERED) parsed.clear();
  const known = parsed.get(source) ?? parseAfresh(source);
  parsed.set(source, known);
  return known;
}

function parseAfresh(source: string): Node | Error {
  if (source.length > MAX_LENGTH) return new Error(`It is over ${MAX_LENGTH} characters long`);
  try {
    const tree = jsep(source.trim().replace(/^\{\{([^]*)\}\}$/, '$1')) as Node;
    const refusal = nodesIn(tree).map(refusalOf).find(Boolean);
    return refusal === undefined ? tree : new Error(refusal);
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

export function nodesIn(node: Node): Node[] {
  const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value;
  return [node, ...Object.values(node).flat().filter(isNode).flatMap(nodesIn)];
}

function refusalOf(node: Node): string | undefined {
  if (node.type === 'Compound' || node.type === 'SequenceExpression' || node.type === 'ThisExpression')
    return 'It must be one expression';
  if (node.type === 'BinaryExpression' && !OPERATORS.has(node.operator))
    return `The operator ${node.operator} is not interpreted`;
  const isOddCall = node.type === 'CallExpression' && !METHODS.has(methodOf(node));
  return isOddCall ? `Of functions, only ${[...METHODS.keys()].join(', ')} are interpreted` : undefined;
}

function methodOf({ callee }: jsep.CallExpression): string {
  const member = callee as Node;
  return member.type === 'MemberExpression' && !member.computed ? (member.property as jsep.Identifier).name : '';
}

/** Reads nothing but the JSON that it is given. */
export function interpret(node: Node, names: JsonObject): Value {
  const of = (inner: jsep.Expression | null | undefined): Value =>
    inner ? interpret(inner as Node, names) : undefined;
  switch (node.type) {
    case 'Literal':
      return node.value as Json;
    case 'Identifier':
      return memberOf(names, node.name);
    case 'ArrayExpression':
      return node.elements.map((element) => of(element) ?? null);
    case 'MemberExpression':
      return member(
        of(node.object),
        node.computed ? String(primitive(of(node.property))) : (node.property as jsep.Identifier).name,
      );
    case 'UnaryExpression':
      return node.operator === '!'
        ? !of(node.argument)
        : Number(primitive(of(node.argument))) * (node.operator === '-' ? -1 : 1);
    case 'BinaryExpression':
      return OPERATORS.get(node.operator)?.(of(node.left), of(node.right));
    case 'ConditionalExpression':
      return of(of(node.test) ? node.consequent : node.alternate);
    case 'CallExpression':
      return call(of((node.callee as jsep.MemberExpression).object), methodOf(node), of(node.arguments[0]));
    default:
      return undefined;
  }
}

function member(holder: Value, key: string): Value {
  if (typeof holder !== 'string' && !Array.isArray(holder)) return memberOf(holder, key);
  const items = typeof holder === 'string' ? holder : itemsOf(holder);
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
