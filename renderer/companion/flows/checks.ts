import { isObject, type Json, memberOf, membersOf } from '#shared/document/plain-json';
import { describeCall, describeTarget, quoted } from '#shared/flows/describe';
import type { StepFailure, FlowStepOf } from '#shared/flows/steps';
import { formatList } from '#shared/util/words';
import type { CallEntry, StateScope } from '#shared/protocol/inspection';
import { findControl, findLayer, textIn } from './targets';

const MAX_TOLD = 400;

const brief = (text: string): string => (text.length > MAX_TOLD ? `${text.slice(0, MAX_TOLD)}…` : text);

/** A layer must show just this text, so that 12 does not pass for 120. The screen as a whole need only hold it. */
export function checkText(step: FlowStepOf<'check-text'>): StepFailure | undefined {
  const element = step.control === undefined ? findLayer(step) : findControl(step);
  if (!(element instanceof HTMLElement)) return step.not ? undefined : element;
  const [wanted, shown] = [step.text, textIn(element)];
  const holds = wanted === undefined || (element === document.body ? shown.includes(wanted) : shown === wanted);
  if (holds !== (step.not ?? false)) return undefined;
  if (wanted === undefined) return { expected: `no ${describeTarget(step)}`, actual: 'it shows' };
  return { expected: `${step.not ? 'not ' : ''}${quoted(wanted)}`, actual: quoted(brief(shown)) };
}

export function checkState(
  { scope, key, value }: FlowStepOf<'check-state'>,
  scopes: readonly StateScope[],
): StepFailure | undefined {
  const values = scopes.filter(({ title }) => scope === undefined || title === scope).flatMap((it) => it.values);
  const [expected, held] = [brief(JSON.stringify(value)), values.findLast((it) => it.key === key)?.json];
  if (held === undefined)
    return { expected, actual: `no ${key} among ${formatList(values.map((it) => it.key)) || 'the state'}` };
  const actual = JSON.parse(held) as Json;
  return isPartOf(value, actual) && isPartOf(actual, value) ? undefined : { expected, actual: brief(held) };
}

export function checkRequest(step: FlowStepOf<'check-request'>, calls: readonly CallEntry[]): StepFailure | undefined {
  const named = calls.filter(
    ({ dependency, operation, target }) =>
      dependency === step.dependency &&
      operation === (step.operation ?? operation) &&
      target === (step.target ?? target),
  );
  const { input } = step;
  if (named.some((call) => input === undefined || isPartOf(input, JSON.parse(call.input) as Json))) return undefined;
  const nearest = named.at(-1);
  if (nearest) return { expected: `the input ${brief(JSON.stringify(input))}`, actual: brief(nearest.input) };
  const actual = calls.length > 0 ? `only ${formatList(calls.map(describeCall))}` : 'no request at all';
  return { expected: `a request to ${describeCall(step)}`, actual };
}

/** An object may have more keys than are asked for. */
function isPartOf(part: Json, whole: Json | undefined): boolean {
  if (isObject(part))
    return isObject(whole) && membersOf(part).every(([key, it]) => isPartOf(it, memberOf(whole, key)));
  if (!Array.isArray(part)) return part === whole;
  const items = Array.isArray(whole) ? (whole as Json[]) : undefined;
  return items?.length === part.length && (part as Json[]).every((item, index) => isPartOf(item, items[index]));
}
