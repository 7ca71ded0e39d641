import { isObject, type Json, memberOf, membersOf } from '#shared/document/plain-json';
import { describeCall, describeTarget, quoted } from '#shared/flows/describe';
import type { StepFailure, FlowStepOf } from '#shared/flows/steps';
import { formatList } from '#shared/util/words';
import type { CallEntry, StateScope } from '#shared/protocol/inspection';
import { findControl, findLayer, textIn } from './targets';

const MAX_QUOTED_LENGTH = 400;

const truncate = (text: string): string =>
  text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;

/** A layer's text must match exactly, so that 12 does not pass for 120. The whole screen need only contain it. */
export function checkText(step: FlowStepOf<'check-text'>): StepFailure | undefined {
  const element = step.control === undefined ? findLayer(step) : findControl(step);
  if (!(element instanceof HTMLElement)) return step.not ? undefined : element;
  const [wanted, visibleText] = [step.text, textIn(element)];
  const matches =
    wanted === undefined || (element === document.body ? visibleText.includes(wanted) : visibleText === wanted);
  if (matches !== (step.not ?? false)) return undefined;
  if (wanted === undefined) return { expected: `no ${describeTarget(step)}`, actual: 'it shows' };
  return { expected: `${step.not ? 'not ' : ''}${quoted(wanted)}`, actual: quoted(truncate(visibleText)) };
}

export function checkState(
  { scope, key, value }: FlowStepOf<'check-state'>,
  scopes: readonly StateScope[],
): StepFailure | undefined {
  const values = scopes.filter(({ title }) => scope === undefined || title === scope).flatMap((it) => it.values);
  const [expected, actualJson] = [truncate(JSON.stringify(value)), values.findLast((it) => it.key === key)?.json];
  if (actualJson === undefined)
    return { expected, actual: `no ${key} among ${formatList(values.map((it) => it.key)) || 'the state'}` };
  const actual = JSON.parse(actualJson) as Json;
  return isSubset(value, actual) && isSubset(actual, value) ? undefined : { expected, actual: truncate(actualJson) };
}

export function checkRequest(step: FlowStepOf<'check-request'>, calls: readonly CallEntry[]): StepFailure | undefined {
  const named = calls.filter(
    ({ dependency, operation, target }) =>
      dependency === step.dependency &&
      operation === (step.operation ?? operation) &&
      target === (step.target ?? target),
  );
  const { input } = step;
  if (named.some((call) => input === undefined || isSubset(input, JSON.parse(call.input) as Json))) return undefined;
  const nearest = named.at(-1);
  if (nearest) return { expected: `the input ${truncate(JSON.stringify(input))}`, actual: truncate(nearest.input) };
  const actual = calls.length > 0 ? `only ${formatList(calls.map(describeCall))}` : 'no request at all';
  return { expected: `a request to ${describeCall(step)}`, actual };
}

/** An object may have more keys than are asked for. */
function isSubset(subset: Json, value: Json | undefined): boolean {
  if (isObject(subset))
    return isObject(value) && membersOf(subset).every(([key, it]) => isSubset(it, memberOf(value, key)));
  if (!Array.isArray(subset)) return subset === value;
  const items = Array.isArray(value) ? (value as Json[]) : undefined;
  return items?.length === subset.length && (subset as Json[]).every((item, index) => isSubset(item, items[index]));
}
