import type { Position } from '../document/line-index';

/** Input that cannot be opened at all. The message is for the user and names the cause. */
export class InputError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly where: { readonly file?: string; readonly position?: Position } = {},
  ) {
    super(message);
  }

  /** The message, prefixed with its location. `opened` is used as the file name if the error has none. */
  describe(opened: string): string {
    const { file = opened, position } = this.where;
    return `${file}${position ? `:${position.line}:${position.column}` : ''}: ${this.message}`;
  }
}
