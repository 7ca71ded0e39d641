import type { TextRange } from '../document/text-change';

/** The entry's range ends at its semicolon. `keyRange` excludes the quotes, and `valueRange` includes them. */
export interface StringsEntry extends TextRange {
  readonly key: string;
  readonly value: string;
  readonly keyRange: TextRange;
  readonly valueRange?: TextRange;
}
