const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'part of that path is a file, not a folder'],
  ['EISDIR', 'that is a folder'],
  ['EEXIST', 'a file is in the way'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'your share of the disk is full'],
  ['EFBIG', 'the file is too large for this disk'],
  ['EBUSY', 'another program is using it'],
  ['ENAMETOOLONG', 'the name is too long'],
  ['EADDRINUSE', 'another program is using that port'],
  ['EADDRNOTAVAIL', 'this computer has no such address'],
  ['ENOTFOUND', 'this computer has no such address'],
]);

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Describes an error in words that can end a sentence. */
export function describeError(error: unknown): string {
  return CAUSES.get(errorCode(error) ?? '') ?? (error instanceof Error ? error.message : String(error));
}

/** An operation that the user requested and the operating system refused. The message is user-facing. */
export class OperationError extends Error {
  constructor(attempt: string, cause: unknown, outcome?: string) {
    super(`Cannot ${attempt}: ${describeError(cause)}.${outcome === undefined ? '' : ` ${outcome}`}`, { cause });
  }
}
