import type { Function as FunctionNode, Node, Program, Statement } from '@babel/types';
import { lazy } from '../../util/memoize';
import { descendants, staticName, unwrap } from './parse-program';

/** An expression, with the scope in which its names are looked up. */
export interface ScopedNode {
  readonly node: Node;
  readonly scope: Scope;
}

interface Binding {
  readonly node: Node | undefined;
  readonly isConstant: boolean;
}

const MUTATING_METHODS = new Set(['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill']);

/** The names that a file, or a function in it, declares at its top level. */
export class Scope {
  readonly #bindings = new Map<string, Binding>();

  private constructor(
    statements: readonly Statement[],
    private readonly mutatedNames: () => ReadonlySet<string>,
    private readonly outer?: Scope,
  ) {
    for (const statement of statements) this.#declare(statement);
  }

  static of(program: Program): Scope {
    return new Scope(
      program.body,
      lazy(() => findMutatedNames(program)),
    );
  }

  get names(): string[] {
    return [...this.#bindings.keys()];
  }

  inside({ params, body }: FunctionNode): Scope {
    const scope = new Scope(body.type === 'BlockStatement' ? body.body : [], this.mutatedNames, this);
    for (const parameter of params) scope.#declarePattern(parameter);
    return scope;
  }

  /** What a name is declared as. */
  declared(name: string): ScopedNode | undefined {
    const binding = this.#bindings.get(name);
    if (!binding) return this.outer?.declared(name);
    return binding.node && { node: binding.node, scope: this };
  }

  /** The same, but only for a `const` that the file is not seen to modify. */
  constant(name: string): ScopedNode | undefined {
    const binding = this.#bindings.get(name);
    if (!binding) return this.outer?.constant(name);
    return binding.isConstant && !this.mutatedNames().has(name) ? this.declared(name) : undefined;
  }

  #declare(statement: Node): void {
    if (statement.type === 'ExportNamedDeclaration' && statement.declaration) this.#declare(statement.declaration);
    if (statement.type === 'FunctionDeclaration' && statement.id)
      this.#bindings.set(statement.id.name, { node: statement, isConstant: false });
    if (statement.type !== 'VariableDeclaration') return;
    for (const { id, init } of statement.declarations) {
      if (id.type !== 'Identifier') this.#declarePattern(id);
      else this.#bindings.set(id.name, { node: init ?? undefined, isConstant: statement.kind === 'const' });
    }
  }

  /** These names have no value that can be read, and they hide those of the outer scope. */
  #declarePattern(pattern: Node): void {
    for (const node of descendants(pattern))
      if (node.type === 'Identifier') this.#bindings.set(node.name, { node: undefined, isConstant: false });
  }
}

function findMutatedNames(program: Program): Set<string> {
  const names = new Set<string>();
  for (const node of descendants(program)) {
    let target = mutationTarget(node);
    while (target?.type === 'MemberExpression') target = unwrap(target.object);
    if (target?.type === 'Identifier') names.add(target.name);
  }
  return names;
}

function mutationTarget(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression') return unwrap(node.left);
  if (node.type === 'UpdateExpression') return unwrap(node.argument);
  if (node.type === 'UnaryExpression' && node.operator === 'delete') return unwrap(node.argument);
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const method = staticName(node.callee.property, node.callee.computed) ?? '';
  if (method === 'assign') return node.arguments[0] && unwrap(node.arguments[0]);
  return MUTATING_METHODS.has(method) ? node.callee : undefined;
}
