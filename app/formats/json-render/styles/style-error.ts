import path from 'node:path';
import { z } from 'zod';

const syntaxError = z.object({ reason: z.string(), line: z.number().optional() });

/** Its message starts with the file at fault. */
export class StyleError extends Error {
  constructor(folder: string, file: string, cause: unknown) {
    const { reason, line } = syntaxError.safeParse(cause).data ?? {};
    const message = reason ?? (cause instanceof Error ? cause.message : String(cause));
    const name = path.relative(folder, file).replaceAll(path.sep, '/');
    super(`${name}${line === undefined ? '' : `:${line}`}: ${message.replace(/\nRequire stack:.*/s, '')}`);
  }
}

/** Runs `work`, and blames `file` for any error that names no file yet. */
export async function blaming<Result>(
  folder: string,
  file: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof StyleError ? error : new StyleError(folder, file, error);
  }
}
