import { describeStep } from '#shared/flows/describe';
import type { Flow } from '#shared/flows/flows-file';
import type { ReplayOutcome } from '#shared/flows/replay';
import { pluralize } from '#shared/formats/diagnostics/report';
import type { HeadlessDevice, DeviceAppearance } from './headless-device';

export interface FlowResult extends ReplayOutcome {
  readonly name: string;
  readonly flow: Flow;
  readonly seconds: number;
  /** The console's errors and warnings, which often explain a failure. */
  readonly consoleProblems: readonly string[];
}

const MAX_CONSOLE_PROBLEMS = 5;

export async function runFlow(
  device: HeadlessDevice,
  name: string,
  flow: Flow,
  appearance: DeviceAppearance,
): Promise<FlowResult> {
  const startedAt = performance.now();
  const outcome = await device.replay(flow, appearance);
  const consoleProblems = device.messages.filter(({ level }) => level !== 'note').map(({ text }) => text);
  return {
    ...outcome,
    name,
    flow,
    seconds: (performance.now() - startedAt) / 1000,
    consoleProblems: [...new Set(consoleProblems)].slice(-MAX_CONSOLE_PROBLEMS),
  };
}

export function failureLines({ flow: { steps }, passed, failure, consoleProblems }: FlowResult): string[] {
  const step = steps[passed];
  if (!failure) return [];
  return [
    step ? `Step ${passed + 1} of ${steps.length}: ${describeStep(step)}` : 'At the start',
    `Expected: ${failure.expected}`,
    `Actual:   ${failure.actual}`,
    ...consoleProblems.map((text) => `Console:  ${text}`),
  ];
}

export function describeResult(result: FlowResult): string {
  const { name, flow, failure } = result;
  if (!failure) return `✓ ${name} (${pluralize(flow.steps.length, 'step')})`;
  return [`✗ ${name}`, ...failureLines(result)].join('\n    ');
}

export function summarizeResults(results: readonly FlowResult[]): string {
  const failed = results.filter(({ failure }) => failure).length;
  return `${results.length - failed} passed, ${failed} failed.`;
}
