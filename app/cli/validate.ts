import { isError } from '#shared/formats/finding';
import { EXIT, type ExitCode } from './exit';
import { describeIssues, inspect } from './inspect';

export async function validate(location: string, options: { json?: boolean }): Promise<ExitCode> {
  const { format, issues } = await inspect(location);
  console.log(options.json ? JSON.stringify({ format, issues }) : describeIssues(issues));
  return issues.some(isError) ? EXIT.inputHasErrors : EXIT.fine;
}
