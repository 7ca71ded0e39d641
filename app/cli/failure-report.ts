import { DEFAULT_FORMAT } from '#shared/formats/registry';
import type { CommandFailure } from './exit';
import { toSarif } from './reporters/sarif';

/**
 * What a failed command prints on standard output, if it was asked for JSON or SARIF. The arguments are read directly,
 * because wrong usage leaves no parsed options.
 */
export function failureReport(args: readonly string[], { code, message }: CommandFailure): string | undefined {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (!flags.includes('--json'))
    return /--reporter[ =]sarif\b/.test(flags.join(' ')) ? toSarif([], message) : undefined;

  const [command, file = ''] = args.filter((argument) => !argument.startsWith('-'));
  const error = { code, message };
  if (command !== 'validate' && command !== 'audit') return JSON.stringify({ error });
  // A script that reads only `issues` must not take the failure for a clean result.
  const issues = [{ severity: 'error', ...error, file, line: 1, column: 1, endLine: 1, endColumn: 1 }];
  return JSON.stringify({ format: DEFAULT_FORMAT.id, ...(command === 'audit' && { entries: [] }), issues, error });
}
