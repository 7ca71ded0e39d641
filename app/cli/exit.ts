export const EXIT = { success: 0, inputHasErrors: 1, wrongUsage: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Ends a command with a message and no stack trace. */
export class CommandFailure extends Error {
  constructor(
    message: string,
    readonly exitCode: ExitCode,
  ) {
    super(message);
  }
}

/** Runs a task whose error messages are written for the user, and turns its errors into a `CommandFailure`. */
export async function exitOnError<Result>(exitCode: ExitCode, task: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await task();
  } catch (error) {
    throw new CommandFailure(error instanceof Error ? error.message : String(error), exitCode);
  }
}
