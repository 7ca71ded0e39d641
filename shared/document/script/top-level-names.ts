import type { Node, Program } from '@babel/types';
import { staticName, unwrap } from './parse-program';
import type { Scope } from './scope';

/** What a selector can start with: the file's exports in order, and then its other top-level names. */
export function topLevelNames(program: Program, scope: Scope): Map<string, Node> {
  const names = new Map(program.body.flatMap(exportsIn));
  for (const name of scope.names) {
    const node = scope.declared(name)?.node;
    if (node && !names.has(name)) names.set(name, node);
  }
  return names;
}

function exportsIn(statement: Node): [string, Node][] {
  switch (statement.type) {
    case 'ExportDefaultDeclaration':
      return [['default', statement.declaration]];
    case 'TSExportAssignment':
      return [['default', statement.expression]];
    case 'ExportNamedDeclaration':
      if (statement.declaration) return declaredIn(statement.declaration);
      return statement.specifiers.flatMap((specifier): [string, Node][] => {
        const isOwn = specifier.type === 'ExportSpecifier' && !statement.source;
        return isOwn ? [[staticName(specifier.exported, false) ?? '', specifier.local]] : [];
      });
    case 'ExpressionStatement':
      return commonJsExports(statement.expression);
    default:
      return [];
  }
}

function declaredIn(declaration: Node): [string, Node][] {
  if (declaration.type === 'FunctionDeclaration' && declaration.id) return [[declaration.id.name, declaration]];
  if (declaration.type !== 'VariableDeclaration') return [];
  return declaration.declarations.flatMap(({ id, init }): [string, Node][] =>
    id.type === 'Identifier' && init ? [[id.name, init]] : [],
  );
}

function commonJsExports(expression: Node): [string, Node][] {
  if (expression.type !== 'AssignmentExpression') return [];
  const target = dottedName(expression.left);
  const name = /^(?:module\.)?exports\.([^.]+)$/.exec(target)?.[1];
  if (name !== undefined) return [[name, expression.right]];
  if (target !== 'module.exports') return [];

  const value = unwrap(expression.right);
  const properties = value.type === 'ObjectExpression' ? value.properties : [];
  const named = properties.flatMap((property): [string, Node][] => {
    if (property.type !== 'ObjectProperty') return [];
    const key = staticName(property.key, property.computed);
    return key === undefined ? [] : [[key, property.value]];
  });
  return [...named, ['default', value]];
}

function dottedName(node: Node): string {
  if (node.type !== 'MemberExpression') return node.type === 'Identifier' ? node.name : '';
  return `${dottedName(node.object)}.${staticName(node.property, node.computed) ?? ''}`;
}
