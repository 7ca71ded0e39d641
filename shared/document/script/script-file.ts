import type { Function as FunctionNode, Node } from '@babel/types';
import { type JsonNode, nodeAt } from '../json-tree';
import { isUnknown } from '../locks';
import type { TextRange } from '../text-change';
import { LiteralReader } from './literal-reader';
import { looksLikeSpec } from './looks-like-spec';
import { parseProgram, rangeOfNode, staticName, unwrap } from './parse-program';
import { Scope, type ScopedNode } from './scope';
import { formatSelector, parseSelector } from './selector';
import { topLevelNames } from './top-level-names';

export interface ScriptSpec {
  readonly selector: string;
  /** The name that the file gives it beside the literal, as in `{ name: 'Sign in', spec: {…} }`. */
  readonly title?: string;
}

export interface SelectedValue extends TextRange {
  readonly root: JsonNode;
}

interface FoundSpec extends ScriptSpec, SelectedValue {}

/** A longer chain of names is treated as a cycle. */
const MAX_REFERENCES = 32;
const TITLE_KEYS = ['name', 'title', 'label'];

/** The values that a script's names lead to. The constructor and the methods throw a `ParseError`. */
export class ScriptFile {
  readonly #reader: LiteralReader;
  readonly #scope: Scope;
  readonly #names: ReadonlyMap<string, Node>;

  constructor(
    path: string,
    readonly text: string,
  ) {
    const program = parseProgram(path, text);
    this.#reader = new LiteralReader(text);
    this.#scope = Scope.of(program);
    this.#names = topLevelNames(program, this.#scope);
  }

  select(selector: string): SelectedValue | undefined {
    const [name = '', ...keys] = parseSelector(selector);
    const node = this.#names.get(name);
    let found = node && this.#follow({ node, scope: this.#scope });
    for (const key of keys) {
      const child = found && childrenOf(found).get(key);
      found = child && this.#follow(child);
    }
    return found && this.#read(found);
  }

  /** Exported ones come first. A literal that several names lead to is listed once, under the shortest path. */
  specs(): FoundSpec[] {
    const found: FoundSpec[] = [];
    const named = Array.from(this.#names, ([name, node]) => ({
      name,
      value: this.#follow({ node, scope: this.#scope }),
    }));
    const namedNodes = new Set(named.map(({ value }) => value.node));
    const visited = new Set<Node>();

    const visit = (value: ScopedNode, keys: readonly string[], title?: string): void => {
      if (visited.has(value.node) || !isLiteral(value.node)) return;
      visited.add(value.node);
      const selected = this.#read(value);
      if (looksLikeSpec(selected.root)) {
        found.push({ ...selected, selector: formatSelector(keys), title });
        return;
      }
      for (const [key, child] of childrenOf(value)) {
        const inner = this.#follow(child);
        if (!namedNodes.has(inner.node)) visit(inner, [...keys, key], titleIn(selected.root));
      }
    };
    for (const { name, value } of named) visit(value, [name]);
    // `module.exports = {…}` names both the literal and its properties.
    return found.filter((spec) => !found.some((outer) => outer.start < spec.start && spec.end < outer.end));
  }

  /** The spec that the file's name alone stands for. With no complete one, it is the first that has been started. */
  defaultSelector(): string | undefined {
    const isStarted = (name: string): boolean => nodeAt(this.select(name)?.root, ['elements']) !== undefined;
    return (
      this.specs()[0]?.selector ?? Array.from(this.#names.keys(), (name) => formatSelector([name])).find(isStarted)
    );
  }

  #read({ node, scope }: ScopedNode): SelectedValue {
    return { root: this.#reader.read(node, scope), ...rangeOfNode(node) };
  }

  /** Goes through names, a function's result and a wrapper such as `defineSpec({…})`, to the expression behind them. */
  #follow({ node: wrapped, scope }: ScopedNode, stepsLeft = MAX_REFERENCES): ScopedNode {
    const value = { node: unwrap(wrapped), scope };
    const next = stepsLeft > 0 ? this.#behind(value) : undefined;
    return next ? this.#follow(next, stepsLeft - 1) : value;
  }

  #behind({ node, scope }: ScopedNode): ScopedNode | undefined {
    switch (node.type) {
      case 'Identifier':
        return scope.declared(node.name);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
      case 'ObjectMethod':
        return resultOf(node, scope);
      case 'CallExpression': {
        const [argument] = node.arguments;
        const isWrapper = argument && isLiteral(unwrap(argument)) && looksLikeSpec(this.#reader.read(argument, scope));
        return isWrapper ? { node: argument, scope } : undefined;
      }
      default:
        return undefined;
    }
  }
}

function isLiteral({ type }: Node): boolean {
  return type === 'ObjectExpression' || type === 'ArrayExpression';
}

function resultOf(node: FunctionNode, outer: Scope): ScopedNode | undefined {
  const { body } = node;
  const result =
    body.type === 'BlockStatement' ? body.body.find((it) => it.type === 'ReturnStatement')?.argument : body;
  return result ? { node: result, scope: outer.inside(node) } : undefined;
}

/** An item's key is its position in the text, whatever a spread before it holds. */
function childrenOf({ node, scope }: ScopedNode): Map<string, ScopedNode> {
  const children = new Map<string, ScopedNode>();
  if (node.type === 'ArrayExpression') {
    for (const [index, item] of node.elements.entries()) if (item) children.set(String(index), { node: item, scope });
  }
  for (const property of node.type === 'ObjectExpression' ? node.properties : []) {
    if (property.type === 'SpreadElement') continue;
    const key = staticName(property.key, property.computed);
    if (key !== undefined)
      children.set(key, { node: property.type === 'ObjectMethod' ? property : property.value, scope });
  }
  return children;
}

function titleIn(holder: JsonNode): string | undefined {
  const title = TITLE_KEYS.map((key) => nodeAt(holder, [key])).find(
    (node) => node?.kind === 'string' && !isUnknown(node),
  );
  return title?.kind === 'string' ? title.value : undefined;
}
