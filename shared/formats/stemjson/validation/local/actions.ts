import type { z } from 'zod';
import {
  entriesOf,
  type JsonNode,
  type JsonPath,
  nodeAt,
  startsWithPath,
  stringAt,
} from '../../../../document/json-tree';
import { plainValue } from '../../../../document/plain-json';
import {
  error,
  fix,
  type NodeDiagnostic,
  renameKeyFix,
  replaceValueFix,
  findSimilarName,
  warning,
} from '../../../diagnostics/node-diagnostic';
import { mismatches } from '../../../diagnostics/schema-check';
import { ACTIONS, AUDIO_PARAMS, DEPENDENCY_KINDS, NAVIGATE_OPERATIONS, remoteRepository } from '../../catalog/actions';
import { catalog } from '../../catalog/catalog';
import { isOpenable } from '../../sources';
import { actionsOf, type Declaration, declarationsOf, literalAt } from '../../structure/parts';
import { extraActionKeys, unwrappedInput } from './action-shapes';
import { checkSource } from './sources';

type Rule = (action: JsonNode) => NodeDiagnostic[];

const DEPENDENCY_ROLES = ['repository', 'service', 'component', 'action'];
const ASYNC_KINDS = new Set<unknown>(['repo', 'ai', 'service']);

/** The paths in these rules' diagnostics are relative to the action's body. */
const RULES = new Map<unknown, Rule>([
  ['state', stateDiagnostics],
  ['navigate', navigateDiagnostics],
  ['interval', intervalDiagnostics],
  ['service', audioDiagnostics],
]);

export function actionDiagnostics(component: JsonNode): NodeDiagnostic[] {
  const resources = declarationsOf(component).filter(({ role }) => role === 'resource');
  return [
    ...actionsOf(component).flatMap((action) => checkAction(action, component)),
    ...resources.flatMap(checkResource),
    ...unknownRoles(component),
    ...stuckFlags(component),
  ];
}

function checkAction(action: Declaration, component: JsonNode): NodeDiagnostic[] {
  const { node, path } = action;
  const kind = String(path.at(-1));
  const schema = ACTIONS.get(kind);
  if (!schema) {
    const quickFix = renameKeyFix(path, findSimilarName(kind, ACTIONS.keys()));
    return [
      warning('unknown-action', `There is no action of the kind “${kind}”, so this does nothing.`, path, {
        within: 'key',
        fix: quickFix,
      }),
    ];
  }
  const unwrapped = unwrappedInput(action);
  const inBody = unwrapped
    ? [unwrapped]
    : relativeTo(path, [...checkSchema(schema, node), ...(RULES.get(kind)?.(node) ?? [])]);
  return [...inBody, ...extraActionKeys(action, component)];
}

function unknownRoles(component: JsonNode): NodeDiagnostic[] {
  const message = `This entry is ignored. A dependency is an object with one of the keys ${DEPENDENCY_ROLES.join(', ')}.`;
  return entriesOf(nodeAt(component, ['dependencies']), 'array')
    .filter(({ node }) => node.kind === 'object' && !DEPENDENCY_ROLES.some((role) => nodeAt(node, [role])))
    .map(({ key }) => warning('unknown-dependency-kind', message, ['dependencies', key]));
}

function checkResource({ node, path }: Declaration): NodeDiagnostic[] {
  const [role, kind] = path.slice(-2).map(String);
  if (!DEPENDENCY_KINDS[role ?? '']?.has(kind)) {
    const message = `“${kind}” is not a standard ${role}. Unless the app registers it, actions that use it fail.`;
    return [warning('unknown-dependency-kind', message, path, { within: 'key' })];
  }
  if (kind !== 'remote') return [];

  const endPoint = ['config', 'endPoint'];
  const steps = ['config', 'interceptor', 'adapter', 'operations'];
  const stepDiagnostics = entriesOf(nodeAt(node, steps), 'array').flatMap((step) =>
    interceptorDiagnostics(step.node, [...steps, step.key]),
  );
  return relativeTo(path, [
    ...checkSchema(remoteRepository, node),
    ...checkSource(stringAt(node, endPoint), endPoint, ['https', 'http']),
    ...stepDiagnostics,
  ]);
}

function interceptorDiagnostics(step: JsonNode, path: JsonPath): NodeDiagnostic[] {
  const has = (key: string): boolean => nodeAt(step, [key]) !== undefined;
  const needsField = ['setHeader', 'setQueryParam'].includes(stringAt(step, ['kind']) ?? '') && !has('field');
  if (needsField) return [error('missing-key', '“field” is required here.', path)];
  const hasOneSource = has('value') ? !has('repositoryId') : has('repositoryId') && has('key');
  return hasOneSource
    ? []
    : [error('missing-key', 'This needs either a “value”, or a “repositoryId” and a “key”.', path)];
}

function checkSchema(schema: z.ZodType, node: JsonNode): NodeDiagnostic[] {
  return mismatches(catalog, schema, node).map(({ code, message, path }) => error(code, message, path));
}

function relativeTo(base: JsonPath, diagnostics: readonly NodeDiagnostic[]): NodeDiagnostic[] {
  return diagnostics.map((diagnostic) => ({
    ...diagnostic,
    path: [...base, ...diagnostic.path],
    fix: diagnostic.fix && { ...diagnostic.fix, base },
  }));
}

function stateDiagnostics(action: JsonNode): NodeDiagnostic[] {
  const input = nodeAt(action, ['input']);
  const [failure, success] = [
    ['output', 'failure'],
    ['output', 'success'],
  ];
  const diagnostics = entriesOf(nodeAt(action, success), 'array')
    .filter(({ node }) => nodeAt(node, ['state']))
    .map(({ key }) =>
      warning(
        'state-after-state',
        'A state action must not follow another directly. Write both sets of keys in one input.',
        [...success, key],
      ),
    );

  if (input && input.kind !== 'object' && !catalog.isBinding(plainValue(input))) {
    diagnostics.push(
      warning('state-input', 'This writes nothing. A state action’s input is an object of keys and values.', ['input']),
    );
  }
  if (nodeAt(action, failure)) {
    const extras = { within: 'key' as const, fix: fix('Remove it', { remove: failure }) };
    diagnostics.push(
      warning('state-failure-chain', 'A state action cannot fail, and must have no failure chain.', failure, extras),
    );
  }
  return diagnostics;
}

function navigateDiagnostics(action: JsonNode): NodeDiagnostic[] {
  const operation = literalAt(action, ['input', 'operation']);
  if (operation === undefined) return [];
  if (!NAVIGATE_OPERATIONS.includes(operation)) {
    const path = ['input', 'operation'];
    const quickFix = replaceValueFix(path, findSimilarName(operation, NAVIGATE_OPERATIONS));
    return [
      warning('unknown-operation', `There is no operation “${operation}”, so this runs its failure chain.`, path, {
        fix: quickFix,
      }),
    ];
  }
  if (operation !== 'push' && operation !== 'open') return [];

  const path = ['input', operation === 'push' ? 'source' : 'url'];
  const target = literalAt(action, path);
  if (!nodeAt(action, path)) return [error('missing-key', `“${operation}” needs a “${path[1]}”.`, path)];
  if (operation === 'push') return checkSource(target, path, ['dp', 'file']);
  return target === undefined || isOpenable(target)
    ? []
    : [warning('invalid-url', 'Only https://, http://, mailto: and tel: can be opened.', path)];
}

function intervalDiagnostics(action: JsonNode): NodeDiagnostic[] {
  const path = ['input', 'delay'];
  const delay = nodeAt(action, path);
  if (nodeAt(action, ['input', 'cancel']) || nodeAt(action, ['input'])?.kind !== 'object') return [];
  if (!delay) return [error('missing-key', 'An interval needs a “delay”, unless it cancels.', path)];
  return delay.kind === 'number' && Number(delay.spelling) <= 0
    ? [warning('interval-delay', 'The delay must be above zero.', path)]
    : [];
}

/**
 * Unknown values are normally errors. This is a warning, because real modules use sounds that the specification lacks.
 */
function audioDiagnostics(action: JsonNode): NodeDiagnostic[] {
  return Object.entries(AUDIO_PARAMS).flatMap(([key, known]) => {
    const path = ['input', 'params', key];
    const name = literalAt(action, path);
    return name === undefined || known.includes(name)
      ? []
      : [warning('unknown-sound', `“${name}” is not one of ${known.join(', ')}.`, path)];
  });
}

/** A call that turns a flag off only when it succeeds leaves the screen waiting for ever when it fails. */
function stuckFlags(component: JsonNode): NodeDiagnostic[] {
  const actions = actionsOf(component);
  const flagsSet = (to: boolean, where: (path: JsonPath) => boolean): unknown[] =>
    actions
      .filter(({ path }) => path.at(-1) === 'state' && where(path))
      .flatMap(({ node }) => entriesOf(nodeAt(node, ['input']), 'object'))
      .flatMap(({ key, node }) => (plainValue(node) === to ? [key] : []));

  return actions.flatMap(({ node, path }) => {
    if (!ASYNC_KINDS.has(path.at(-1)) || nodeAt(node, ['output', 'failure'])) return [];
    const flagsSetTrue = flagsSet(
      true,
      (other) => startsWithPath(other, path.slice(0, 2)) && !startsWithPath(other, path),
    );
    const flag = flagsSet(false, (other) => startsWithPath(other, path)).find((key) => flagsSetTrue.includes(key));
    const message = `If this fails, “${String(flag)}” stays true. Add a failure chain that resets it and says what went wrong.`;
    return flag === undefined ? [] : [warning('missing-failure-chain', message, path, { within: 'key' })];
  });
}
