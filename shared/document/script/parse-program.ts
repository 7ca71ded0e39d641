import { parse, type ParserPlugin } from '@babel/parser';
import type { Node, Program } from '@babel/types';
import { z } from 'zod';
import { tooDeep } from '../limits';
import { ParseError } from '../parse-error';
import type { TextRange } from '../text-change';

const babelError = z.object({ message: z.string(), pos: z.number() });

/** JSX and `<Type>value` cannot be told apart, so the extension decides, as it does for TypeScript. */
function pluginsFor(path: string): ParserPlugin[] {
  if (/\.[cm]?ts$/i.test(path)) return ['typescript', 'decorators-legacy'];
  return [/\.tsx$/i.test(path) ? 'typescript' : 'flow', 'jsx', 'decorators-legacy'];
}

/** Reads a script's syntax and runs none of it. Throws a `ParseError`. */
export function parseProgram(path: string, text: string): Program {
  try {
    return parse(text, {
      sourceType: 'unambiguous',
      plugins: pluginsFor(path),
      attachComment: false,
      createParenthesizedExpressions: true,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
    }).program;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(0);
    const { data } = babelError.safeParse(error);
    if (!data) throw error;
    throw new ParseError(data.message.replace(/\.? \(\d+:\d+\)$/, '.'), data.pos);
  }
}

export function rangeOfNode({ start, end }: Node): TextRange {
  return { start: start ?? 0, end: end ?? 0 };
}

/** An expression without the parentheses and type syntax around it, which do not change its value. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TypeCastExpression':
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** The name of a key or a property, unless it takes running code to know it. */
export function staticName(key: Node, isComputed: boolean): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

/** A node and every node inside it, in no particular order. */
export function* descendants(root: Node): Generator<Node> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of Object.values(node).flat()) if (isNode(child)) pending.push(child);
  }
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}
