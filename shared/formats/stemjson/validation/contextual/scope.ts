import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../../document/json-tree';
import { error, type NodeDiagnostic, findSimilarName, warning } from '../../../diagnostics/node-diagnostic';
import { kindOf } from '../../catalog/catalog';
import { isNumeric } from '../../language/value';
import type { Expression } from '../../language/expression';
import { actionsOf, contextPath, literalAt, type StringValue, textsOf } from '../../structure/parts';
import type { LocatedComponent } from '../../structure/screens';
import { typeOf } from '../../structure/slots';
import { replaceNameFix } from '../local/expressions';
import {
  actionIdsOf,
  isShownElsewhere,
  keysAt,
  enclosingModules,
  owningModule,
  partsIn,
  stateKeysOf,
  type ValidationContext,
} from './validation-context';

const ROW_KEYS = ['item', 'index', 'isLoading'];

/** Checks that the state and context that a component reads and writes are declared in its scope. */
export function scopeDiagnostics(located: LocatedComponent, context: ValidationContext): NodeDiagnostic[] {
  const module = owningModule(located);
  const inTexts = textsOf(located.node).flatMap((text) => {
    const parts = partsIn(text);
    // A shared action runs in the module of whoever calls it.
    const stateModule = text.path[0] === 'dependencies' ? undefined : module;
    return parts.flatMap((part) => [
      ...stateRead(part, text, stateModule ? stateKeysOf(stateModule) : context.stateKeys),
      ...(part.kind === 'context' && !hasContext(part.name, parts, text, located, context)
        ? [unknownContext(part, text)]
        : []),
      ...(stateModule ? textArithmetic(part, text, stateModule) : []),
    ]);
  });
  return [
    ...missingContext(located.node, context),
    ...missingOptions(located.node, context),
    ...inTexts,
    ...stateWrites(located, context),
    ...observedKeys(located.node, module),
  ];
}

function missingContext(component: JsonNode, { contextKeys }: ValidationContext): NodeDiagnostic[] {
  const type = stringAt(component, ['type']) ?? '';
  return kindOf(type)
    .requiredContext.filter((key) => !nodeAt(component, ['context', key]) && !contextKeys.has(key.slice(1)))
    .map((key) => error('missing-key', `This ${type} needs “${key}” in its context.`, []));
}

/**
 * Options may also be children, or be inherited. A loading picker only warns, as the specification's example has none.
 */
function missingOptions(component: JsonNode, { contextKeys }: ValidationContext): NodeDiagnostic[] {
  if (typeOf(component) !== 'picker' || contextKeys.has('options')) return [];
  if (contextPath(component, 'options') || nodeAt(component, ['children', 0])) return [];
  const diagnostic = contextPath(component, 'isLoading') ? warning : error;
  return [diagnostic('missing-key', 'This picker needs “_options” in its context.', [])];
}

function stateRead(part: Expression, text: StringValue, declared: ReadonlySet<unknown>): NodeDiagnostic[] {
  if (part.kind !== 'state' || declared.has(part.name)) return [];
  const extras = { within: part, fix: replaceNameFix(text, part, findSimilarName(part.name, declared)) };
  return [
    warning(
      'undeclared-state',
      `This module’s state has no “${part.name}”, so this evaluates to none.`,
      text.path,
      extras,
    ),
  ];
}

function hasContext(
  name: string,
  parts: readonly Expression[],
  text: StringValue,
  located: LocatedComponent,
  context: ValidationContext,
): boolean {
  const { node, ancestors } = located;
  if (text.path[0] === 'dependencies' || isShownElsewhere(located, context))
    return ROW_KEYS.includes(name) || context.contextKeys.has(name);
  if (keysAt(node, 'context').includes(name) || (text.path[0] === 'events' && actionIdsOf(node).includes(name)))
    return true;

  const hasRows =
    ancestors.some((owner) => typeOf(owner) === 'dynamic') ||
    parts.some((part) => part.kind === 'call' && part.name === 'map');
  const isInherited = !name.startsWith('_') && ancestors.some((owner) => nodeAt(owner, ['context', name]));
  return isInherited || (hasRows && ROW_KEYS.includes(name));
}

function unknownContext(
  part: Expression & { name: string; start: number; end: number },
  { path }: StringValue,
): NodeDiagnostic {
  return warning('undeclared-context', `No enclosing context has “${part.name}”, so this evaluates to none.`, path, {
    within: part,
  });
}

/** `${amount} * 2` repeats the text of a field instead of doubling it. */
function textArithmetic(part: Expression, { path }: StringValue, module: JsonNode): NodeDiagnostic[] {
  if (part.kind !== 'binary' || !['*', '/', '-', '%', '<', '>', '<=', '>='].includes(part.operator)) return [];
  const { left, right } = part;
  const isNumber = right.kind === 'literal' && isNumeric(right.value);
  const initial = left.kind === 'state' ? stringAt(module, ['state', left.name]) : undefined;
  if (left.kind !== 'state' || !isNumber || initial === undefined || !/^[\d.,]*$/.test(initial)) return [];
  const message = `“${left.name}” holds text, which is not converted to a number automatically. Use cast(\${${left.name}}, 'double').`;
  return [warning('text-as-number', message, path, { within: left })];
}

function stateWrites(located: LocatedComponent, context: ValidationContext): NodeDiagnostic[] {
  return actionsOf(located.node).flatMap(({ node, path }) => {
    const isChained = nodeAt(node, ['output', 'success']) !== undefined && path.at(-1) === 'state';
    const modules = isChained ? enclosingModules(located).slice(-1) : enclosingModules(located);
    const isModuleUnknown =
      path[0] === 'dependencies' || (isShownElsewhere(located, context) && !(isChained && owningModule(located)));
    const declared = isModuleUnknown ? [context.stateKeys] : modules.map(stateKeysOf);
    const dropped = (key: unknown, at: JsonPath, within?: 'key'): NodeDiagnostic[] => {
      const message = `No module that this action writes to has the state key “${String(key)}”, so the write is dropped.`;
      return key === undefined || declared.some((keys) => keys.has(key))
        ? []
        : [warning('undeclared-write', message, at, { within })];
    };

    if (path.at(-1) === 'listen') return dropped(literalAt(node, ['input', 'state']), [...path, 'input', 'state']);
    const written = path.at(-1) === 'state' ? entriesOf(nodeAt(node, ['input']), 'object') : [];
    return written.flatMap(({ key }) => dropped(key, [...path, 'input', key], 'key'));
  });
}

function observedKeys(component: JsonNode, module: JsonNode | undefined): NodeDiagnostic[] {
  return textsOf(component).flatMap(({ value, path }) => {
    const isObserved = path[1] === 'onChange' && path.at(-1) === 'observed' && path.length <= 4;
    if (!isObserved || !module || nodeAt(module, ['state', value])) return [];
    return [warning('undeclared-state', `This module’s state has no “${value}”, so this never runs.`, path)];
  });
}
