import type { CallExpression, Node, Program, VariableDeclarator } from '@babel/types';
import { descendants, parseProgram, rangeOfNode, staticName, unwrap } from '#shared/document/script/parse-program';

/** What a module defines for json-render. `name` is the export's name, or the local one if it is not exported. */
export interface Definition {
  readonly part: 'catalog' | 'registry' | 'handlers';
  readonly name: string;
  /** For a registry, the local name of its catalog. */
  readonly catalog?: string;
  /** For a registry, the local name of its components, if they are in a variable. */
  readonly components?: string;
}

/** The facts about one module that discovery needs. */
export interface ModuleSummary {
  readonly definitions: readonly Definition[];
  /** By local name. */
  readonly imports: ReadonlyMap<string, { readonly from: string; readonly name: string }>;
  readonly importedModules: readonly string[];
  /** By local name, the name under which each top-level variable is exported, or its own if it is not. */
  readonly variables: ReadonlyMap<string, string>;
  readonly exportedNames: ReadonlySet<string>;
  /** The variables that are passed to json-render's providers and renderers, by prop. */
  readonly providerProps: ReadonlyMap<string, string>;
  /** The text of a `defineRegistry` call inside a function. */
  readonly nestedRegistryCall?: string;
}

const CATALOG_FUNCTIONS = ['defineCatalog', 'createCatalog'];
const PROVIDER = /^(Renderer|JSONUIProvider|ActionProvider|ValidationProvider|NextAppProvider)$/;

/** Reads a module's syntax and runs none of it. Throws a `ParseError`. */
export function summarizeModule(file: string, text: string): ModuleSummary {
  const program = parseProgram(file, text);
  const exportsByLocal = exportsOf(program);
  const declarators = topLevelDeclarators(program);
  const locals = declarators.flatMap(({ id }) => boundNames(id));
  const variables = new Map(locals.map((local) => [local, exportsByLocal.get(local) ?? local]));
  const definitions = [...declarators.flatMap(definitionsIn), ...defaultDefinitions(program)].map((definition) => ({
    ...definition,
    name: variables.get(definition.name) ?? definition.name,
  }));

  const nodes = [...descendants(program)];
  const hasRegistry = definitions.some(({ part }) => part === 'registry');
  const nested = hasRegistry ? undefined : nodes.find((node) => isCallOf(node, ['defineRegistry']));
  if (nested) definitions.push({ part: 'registry', name: 'registry', ...argumentNames(nested) });
  const { start, end } = nested ? rangeOfNode(nested) : { start: 0, end: 0 };

  return {
    definitions,
    variables,
    exportedNames: new Set(exportsByLocal.values()),
    imports: importsOf(program),
    importedModules: program.body.flatMap((node) => (node.type === 'ImportDeclaration' ? node.source.value : [])),
    providerProps: new Map(nodes.flatMap(providerPropsIn)),
    nestedRegistryCall: nested && text.slice(start, end),
  };
}

function isCallOf(node: Node, names: readonly string[]): node is CallExpression {
  if (node.type !== 'CallExpression') return false;
  const callee = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee;
  return callee.type === 'Identifier' && names.includes(callee.name);
}

/** The variables in `defineRegistry(catalog, { components })`. */
function argumentNames(call: CallExpression): Pick<Definition, 'catalog' | 'components'> {
  const [catalog, options] = call.arguments.map((argument) => unwrap(argument));
  return {
    catalog: catalog?.type === 'Identifier' ? catalog.name : undefined,
    components: options && variablesByKey(options).get('components'),
  };
}

function topLevelDeclarators({ body }: Program): VariableDeclarator[] {
  return body.flatMap((statement) => {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    return declaration?.type === 'VariableDeclaration' ? declaration.declarations : [];
  });
}

/** For the object or pattern `{ registry: mine }`, maps `registry` to `mine`. */
function variablesByKey(node: Node): Map<string | undefined, string> {
  const properties: Node[] = node.type === 'ObjectPattern' || node.type === 'ObjectExpression' ? node.properties : [];
  return new Map(
    properties.flatMap((it) =>
      it.type === 'ObjectProperty' && it.value.type === 'Identifier'
        ? [[staticName(it.key, it.computed), it.value.name] as const]
        : [],
    ),
  );
}

function boundNames(pattern: Node): string[] {
  return pattern.type === 'Identifier' ? [pattern.name] : [...variablesByKey(pattern).values()];
}

function definitionsIn({ id, init }: VariableDeclarator): Definition[] {
  const value = init ? unwrap(init) : undefined;
  if (!value) return [];
  if (id.type === 'Identifier') return definitionNamed(id.name, value);
  if (!isCallOf(value, ['defineRegistry'])) return [];
  const names = variablesByKey(id);
  return (['registry', 'handlers'] as const).flatMap((part) => {
    const name = names.get(part);
    return name === undefined ? [] : { part, name, ...argumentNames(value) };
  });
}

function defaultDefinitions({ body }: Program): Definition[] {
  return body.flatMap((node) =>
    node.type === 'ExportDefaultDeclaration' ? definitionNamed('default', unwrap(node.declaration)) : [],
  );
}

function definitionNamed(name: string, value: Node): Definition[] {
  if (isCallOf(value, CATALOG_FUNCTIONS)) return [{ part: 'catalog', name }];
  const call = value.type === 'MemberExpression' ? unwrap(value.object) : value;
  return isCallOf(call, ['defineRegistry', 'createRenderer'])
    ? [{ part: 'registry', name, ...argumentNames(call) }]
    : [];
}

/** By local name. */
function exportsOf({ body }: Program): Map<string, string> {
  return new Map(
    body.flatMap((node): (readonly [string, string])[] => {
      if (node.type === 'ExportDefaultDeclaration')
        return [[node.declaration.type === 'Identifier' ? node.declaration.name : 'default', 'default']];
      if (node.type !== 'ExportNamedDeclaration') return [];
      if (node.declaration?.type === 'FunctionDeclaration' && node.declaration.id)
        return [[node.declaration.id.name, node.declaration.id.name]];
      const declarators = node.declaration?.type === 'VariableDeclaration' ? node.declaration.declarations : [];
      return [
        ...declarators.flatMap(({ id }) => boundNames(id).map((name) => [name, name] as const)),
        ...node.specifiers.flatMap((it) =>
          it.type === 'ExportSpecifier' ? [[it.local.name, staticName(it.exported, false) ?? ''] as const] : [],
        ),
      ];
    }),
  );
}

function importsOf({ body }: Program): ModuleSummary['imports'] {
  return new Map(
    body.flatMap((node) =>
      (node.type === 'ImportDeclaration' ? node.specifiers : []).map((it) => {
        const name = it.type === 'ImportSpecifier' ? (staticName(it.imported, false) ?? '') : 'default';
        return [it.local.name, { from: node.type === 'ImportDeclaration' ? node.source.value : '', name }] as const;
      }),
    ),
  );
}

function providerPropsIn(node: Node): (readonly [string, string])[] {
  if (node.type !== 'JSXOpeningElement' || node.name.type !== 'JSXIdentifier' || !PROVIDER.test(node.name.name))
    return [];
  return node.attributes.flatMap((attribute) => {
    if (attribute.type !== 'JSXAttribute' || attribute.value?.type !== 'JSXExpressionContainer') return [];
    const [{ name }, value] = [attribute.name, unwrap(attribute.value.expression)];
    return typeof name === 'string' && value.type === 'Identifier' ? [[name, value.name] as const] : [];
  });
}
