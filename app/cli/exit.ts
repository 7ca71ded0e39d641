import { CodeLoadError } from '../host/code/code-loader';
import { describeError, OperationError } from '../host/system-error';

export const EXIT = { success: 0, inputHasErrors: 1, wrongUsage: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Ends a command with a message and no stack trace. */
export class CommandFailure extends Error {
  constructor(
    message: string,
    readonly exitCode: ExitCode,
    /** Names the cause in JSON output. */
    readonly code = 'failed',
  ) {
    super(message);
  }
}

export function asFailure(error: unknown): CommandFailure {
  if (error instanceof CommandFailure) return error;
  if (error instanceof CodeLoadError) return new CommandFailure(error.message, EXIT.inputHasErrors, 'project-code');
  if (error instanceof OperationError) return new CommandFailure(error.message, EXIT.wrongUsage, 'system-error');
  return new CommandFailure(`Tendril failed unexpectedly: ${describeError(error)}`, EXIT.wrongUsage);
}

/** Runs a task whose error messages are written for the user, and turns its errors into a `CommandFailure`. */
export async function exitOnError<Result>(exitCode: ExitCode, task: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await task();
  } catch (error) {
    throw new CommandFailure(error instanceof Error ? error.message : String(error), exitCode);
  }
}
