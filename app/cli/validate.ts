import { isError } from '#shared/formats/diagnostics/diagnostic';
import { formatReport } from '#shared/formats/diagnostics/report';
import { EXIT, type ExitCode } from './exit';
import { inspect, type InspectOptions } from './inspect';

export async function validate(location: string, options: InspectOptions & { json?: boolean }): Promise<ExitCode> {
  const { formatId, issues, module } = await inspect(location, options);
  console.log(options.json ? JSON.stringify({ format: formatId, issues }) : formatReport(issues, module?.project));
  return issues.some(isError) ? EXIT.inputHasErrors : EXIT.success;
}
