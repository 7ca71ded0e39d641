import { describeStep } from '#shared/flows/describe';
import type { Flow } from '#shared/flows/flows-file';
import type { Outcome } from '#shared/flows/replay';
import { counted } from '#shared/formats/report';
import type { HeadlessDevice, Look } from './headless-device';

export interface FlowResult extends Outcome {
  readonly name: string;
  readonly flow: Flow;
  readonly seconds: number;
  /** The run's own errors and warnings, which often hold the cause of a failure. */
  readonly said: readonly string[];
}

const MAX_SAID = 5;

export async function runFlow(device: HeadlessDevice, name: string, flow: Flow, look: Look): Promise<FlowResult> {
  const startedAt = performance.now();
  const outcome = await device.replay(flow, look);
  const said = device.messages.filter(({ level }) => level !== 'note').map(({ text }) => text);
  return {
    ...outcome,
    name,
    flow,
    seconds: (performance.now() - startedAt) / 1000,
    said: [...new Set(said)].slice(-MAX_SAID),
  };
}

function failureLines({ flow: { steps }, passed, failure, said }: FlowResult): string[] {
  const step = steps[passed];
  if (!failure) return [];
  return [
    step ? `Step ${passed + 1} of ${steps.length}: ${describeStep(step)}` : 'At the start',
    `Expected: ${failure.expected}`,
    `Actual:   ${failure.actual}`,
    ...said.map((text) => `Console:  ${text}`),
  ];
}

export function describeResult(result: FlowResult): string {
  const { name, flow, failure } = result;
  if (!failure) return `✓ ${name} (${counted(flow.steps.length, 'step')})`;
  return [`✗ ${name}`, ...failureLines(result)].join('\n    ');
}

export function tally(results: readonly FlowResult[]): string {
  const failed = results.filter(({ failure }) => failure).length;
  return `${results.length - failed} passed, ${failed} failed.`;
}

function escaped(text: string): string {
  const allowed = text.replace(/[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
  return allowed.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function junitOf(suite: string, results: readonly FlowResult[]): string {
  const cases = results.map((result) => {
    const opening = `    <testcase classname="${escaped(suite)}" name="${escaped(result.name)}" time="${result.seconds.toFixed(3)}"`;
    const lines = failureLines(result).map(escaped);
    if (lines.length === 0) return `${opening}/>`;
    return `${opening}>\n      <failure message="${lines[0]}">${lines.join('\n')}</failure>\n    </testcase>`;
  });
  const counts = `tests="${results.length}" failures="${results.filter(({ failure }) => failure).length}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite name="${escaped(suite)}" ${counts}>`,
    ...cases,
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}
