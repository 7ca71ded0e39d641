import { failureLines, type FlowResult } from './results';

/** The flows of one spec. */
export interface TestRun {
  readonly suite: string;
  readonly results: readonly FlowResult[];
  /** The project's errors, or why its flows could not be run. */
  readonly error?: string;
}

/** The name of the test case that holds a run's `error`. */
const PROJECT_CASE = 'Project check';

function escaped(text: string): string {
  const allowed = text.replace(/[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
  return allowed.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function problem(tag: 'failure' | 'error', text: string): string {
  const [message = ''] = text.split('\n');
  return `<${tag} message="${escaped(message)}">${escaped(text)}</${tag}>`;
}

function testCase(suite: string, name: string, seconds: number, content: string | undefined): string {
  const opening = `    <testcase classname="${escaped(suite)}" name="${escaped(name)}" time="${seconds.toFixed(3)}"`;
  return content === undefined ? `${opening}/>` : `${opening}>\n      ${content}\n    </testcase>`;
}

function totalsOf(runs: readonly TestRun[]): string {
  const results = runs.flatMap((run) => run.results);
  const errors = runs.filter(({ error }) => error !== undefined).length;
  const failures = results.filter(({ failure }) => failure).length;
  const seconds = results.reduce((sum, result) => sum + result.seconds, 0);
  return `tests="${errors + results.length}" failures="${failures}" errors="${errors}" time="${seconds.toFixed(3)}"`;
}

function testSuite(run: TestRun): string[] {
  const { suite, results, error } = run;
  const errors = error === undefined ? [] : [testCase(suite, PROJECT_CASE, 0, problem('error', error))];
  const flows = results.map((result) => {
    const failure = result.failure && problem('failure', failureLines(result).join('\n'));
    return testCase(suite, result.name, result.seconds, failure);
  });
  return [`  <testsuite name="${escaped(suite)}" ${totalsOf([run])}>`, ...errors, ...flows, '  </testsuite>'];
}

export function toJUnitXml(runs: readonly TestRun[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totalsOf(runs)}>`,
    ...runs.flatMap(testSuite),
    '</testsuites>\n',
  ].join('\n');
}
