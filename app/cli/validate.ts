import { isError } from '#shared/formats/finding';
import { reportOf } from '#shared/formats/report';
import { EXIT, type ExitCode } from './exit';
import { inspect } from './inspect';

export async function validate(location: string, options: { json?: boolean }): Promise<ExitCode> {
  const { format, issues, module } = await inspect(location);
  console.log(options.json ? JSON.stringify({ format: format.id, issues }) : reportOf(issues, module?.project));
  return issues.some(isError) ? EXIT.inputHasErrors : EXIT.fine;
}
