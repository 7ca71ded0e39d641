import type { JsonPath } from '../json-tree';

/** An edit cannot be made to this document. The message is for the user. */
export class EditRefused extends Error {
  /** Where it is known, `paths` are the places that cannot be written, so that other edits can be tried without them. */
  constructor(
    message: string,
    readonly paths: readonly JsonPath[] = [],
  ) {
    super(message);
  }
}
