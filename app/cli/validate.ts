import { isError, type ReportedDiagnostic } from '#shared/formats/diagnostics/diagnostic';
import { formatFindings, formatReport, formatTally, pluralize } from '#shared/formats/diagnostics/report';
import { commonFormat, eachSpec, highestExitCode, type InspectedSpec } from './each-spec';
import { EXIT, type ExitCode } from './exit';
import type { InspectOptions } from './inspect';
import { annotationsOf } from './reporters/annotation';
import { toGitHubAnnotation } from './reporters/github';
import { toSarif } from './reporters/sarif';
import { findTargets } from './targets';

interface Options extends InspectOptions {
  readonly json?: boolean;
  readonly reporter?: 'github' | 'sarif';
}

/** What is kept of a spec, so that its parsed files can be freed before the next is read. */
interface Result {
  readonly path: string;
  readonly format?: string;
  readonly issues: readonly ReportedDiagnostic[];
  /** The findings as text, with their source lines. */
  readonly entries: readonly string[];
  readonly exitCode: ExitCode;
}

export async function validate(paths: readonly string[], options: Options): Promise<ExitCode> {
  const targets = await findTargets(paths);
  const results: Result[] = [];
  for await (const spec of eachSpec(targets, options)) results.push(resultOf(spec, options));
  console.log(report(results, options, targets.isSingle));
  return highestExitCode(results.map(({ exitCode }) => exitCode));
}

function resultOf(spec: InspectedSpec, { json, reporter }: Options): Result {
  const { location, inspection, failure, nameOf } = spec;
  const { issues, module } = inspection;
  return {
    path: location,
    format: module?.format.id,
    issues: reporter ? annotationsOf(spec) : issues.map((issue) => ({ ...issue, file: nameOf(issue.file) })),
    entries: json || reporter ? [] : formatFindings(issues, module?.project, nameOf),
    exitCode: failure ?? (issues.some(isError) ? EXIT.inputHasErrors : EXIT.success),
  };
}

function report(results: readonly Result[], { json, reporter }: Options, isSingle: boolean): string {
  const issues = results.flatMap((result) => result.issues);
  const format = commonFormat(results);
  if (reporter === 'sarif') return toSarif(issues);
  if (json && isSingle) return JSON.stringify({ format, issues });
  if (json) {
    const withSpecs = results.flatMap((result) => result.issues.map((issue) => ({ ...issue, spec: result.path })));
    const specs = results.map((result) => ({ path: result.path, format: result.format }));
    return JSON.stringify({ format, issues: withSpecs, specs });
  }

  const tally = issues.length === 0 ? formatReport(issues) : formatTally(issues);
  const summary = isSingle ? tally : `Checked ${pluralize(results.length, 'spec')}. ${tally}`;
  if (reporter === 'github') return [...issues.map(toGitHubAnnotation), summary].join('\n');
  return [...results.flatMap(({ entries }) => entries), summary].join('\n\n');
}
