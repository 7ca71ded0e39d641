import type { TextRange } from '../document/text-change';

/** Its own range runs to the semicolon. That of the key leaves the quotes out, and that of the value takes them in. */
export interface StringsEntry extends TextRange {
  readonly key: string;
  readonly value: string;
  readonly keyRange: TextRange;
  readonly valueRange?: TextRange;
}
