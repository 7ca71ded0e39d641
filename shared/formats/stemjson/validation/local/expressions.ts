import type { TextRange } from '../../../../document/text-change';
import {
  error,
  fix,
  note,
  type NodeDiagnostic,
  type QuickFix,
  findSimilarName,
  warning,
} from '../../../diagnostics/node-diagnostic';
import { CAST_TYPES, FUNCTIONS } from '../../catalog/functions';
import { type Expression, operandsOf } from '../../language/expression';
import { SYSTEM_VALUES } from '../../language/system-values';
import { formOfString } from '../../language/value-form';
import type { StringValue } from '../../structure/parts';

const MERGED_MARKER = /[@#$][$@#]\{|[$@#]\{\s*[$@#]\{/;
/** A reference or an expression inside other text. A reference may have one level of others in its brackets. */
const EMBEDDED = /(\{\{.*?\}\}|[$@#]\{(?:[^{}]|\{[^{}]*\})*\})/;

export function valueDiagnostics(text: StringValue): NodeDiagnostic[] {
  const { value, path } = text;
  const form = formOfString(value);
  if (form.kind === 'text') return [];
  if (form.kind === 'computed') return expressionDiagnostics(form.expression, text, false);

  const merged = MERGED_MARKER.exec(value);
  if (merged) {
    const message = 'Markers do not combine. Use ${…} for state, @{…} for context or #{…} for a system value.';
    const within = { start: merged.index, end: merged.index + merged[0].length };
    return [(form.kind === 'broken' ? error : warning)('merged-markers', message, path, { within })];
  }
  if (form.kind === 'broken') return [error('expression-syntax', form.problem.message, path, { within: form.problem })];

  const joined = asExpression(value);
  const message = "This mixes text and references, so it shows as written. Join them as {{ 'Hi ' + ${name} }}.";
  return [
    warning('mixed-value', message, path, {
      fix: joined === undefined ? undefined : fix(`Change it to ${joined}`, { set: path, to: joined }),
    }),
  ];
}

/** `Hi ${name}` as `{{ 'Hi ' + ${name} }}`. It starts with text, so that two numbers are joined and not added. */
function asExpression(value: string): string | undefined {
  const pieces = value.split(EMBEDDED);
  const terms = pieces.flatMap((piece, index) => {
    if (index % 2 === 1) return piece.startsWith('{{') ? `(${piece.slice(2, -2).trim()})` : piece;
    return piece === '' && index > 0 ? [] : `'${piece.replace(/['\\]/g, '\\$&')}'`;
  });
  const expression = `{{ ${terms.join(' + ')} }}`;
  return pieces.length > 1 && formOfString(expression).kind === 'computed' ? expression : undefined;
}

function expressionDiagnostics(expression: Expression, text: StringValue, isInFilter: boolean): NodeDiagnostic[] {
  const inner = operandsOf(expression).flatMap((operand) => {
    const isPredicate = expression.kind === 'filter' && operand === expression.predicate;
    return expressionDiagnostics(operand, text, isInFilter || isPredicate);
  });
  return [...partDiagnostics(expression, text, isInFilter), ...inner];
}

function partDiagnostics(part: Expression, text: StringValue, isInFilter: boolean): NodeDiagnostic[] {
  const { path } = text;
  if (part.kind === 'call') return callDiagnostics(part, text);
  if (part.kind === 'system' && !SYSTEM_VALUES.has(part.name)) {
    const extras = { within: part, fix: replaceNameFix(text, part, findSimilarName(part.name, SYSTEM_VALUES.keys())) };
    return [warning('unknown-system-value', `There is no system value “${part.name}”.`, path, extras)];
  }
  if (part.kind === 'field' && !isInFilter) {
    const message = `A bare “${part.name}” evaluates to none. It reads a field only in a filter inside a path: \${list[${part.name} == 1]}.`;
    return [warning('bare-name', message, path, { within: part })];
  }
  if (part.kind === 'context' && isInFilter) {
    const message = 'Context may not be available inside a filter on a phone. Put this value in state first.';
    return [note('context-in-filter', message, path, { within: part })];
  }
  if (part.kind === 'binary' && part.operator === '~' && part.left.kind === 'field' && part.right.kind === 'literal') {
    const message = '“~” means contains, and evaluates to none for true and false. Compare with “==”.';
    return typeof part.right.value === 'boolean'
      ? [warning('contains-on-flag', message, path, { within: part.left })]
      : [];
  }
  return [];
}

function callDiagnostics(call: Expression & { kind: 'call' }, text: StringValue): NodeDiagnostic[] {
  const { name, args } = call;
  const at = (code: string, message: string, quickFix?: QuickFix): NodeDiagnostic[] => [
    warning(code, message, text.path, { within: call, fix: quickFix }),
  ];
  const signature = FUNCTIONS.get(name);
  if (!signature) {
    const quickFix = replaceNameFix(text, call, findSimilarName(name, FUNCTIONS.keys()));
    return at('unknown-function', `There is no function “${name}”, so this evaluates to none.`, quickFix);
  }

  const { min, max } = signature;
  if (name === 'switch' && args.length % 2 === 0)
    return at('argument-count', '“switch” takes pairs of test and value, and then a default.');
  if (args.length < min || args.length > max) {
    const wanted = max === Infinity ? `at least ${min}` : [...new Set([min, max])].join(' to ');
    return at(
      'argument-count',
      `“${name}” takes ${wanted} ${max === 1 ? 'argument' : 'arguments'}, not ${args.length}.`,
    );
  }
  const type = name === 'cast' && args[1]?.kind === 'literal' ? args[1].value : undefined;
  if (typeof type === 'string' && !CAST_TYPES.includes(type.toLowerCase())) {
    return at('unknown-cast', `There is no type “${type}”. Use one of ${CAST_TYPES.join(', ')}.`);
  }
  if (name === 'random' && (text.path[0] === 'context' || text.path[0] === 'style')) {
    return at(
      'random-in-binding',
      'This returns a new random value on every render. Store it in state with an action, and show that.',
    );
  }
  return [];
}

export function replaceNameFix(
  { value, path }: StringValue,
  { start, end }: TextRange,
  name: string | undefined,
): QuickFix | undefined {
  return name === undefined
    ? undefined
    : fix(`Change it to “${name}”`, { set: path, to: value.slice(0, start) + name + value.slice(end) });
}
