import { applyOrdered, type TextChange, type TextRange } from './text-change';

/** Syntax errors that people and models often make, and whose cause can be named. */
export interface MistakeKind {
  readonly message: string;
  readonly fixTitle: string;
}

/** The range is what to underline. `correction` is absent where the right text is not clear. */
export interface Mistake extends TextRange {
  readonly kind: MistakeKind;
  readonly correction?: TextChange;
}

export const NO_BREAK_SPACE: MistakeKind = {
  message: 'This is a non-breaking space. Replace it with a plain space.',
  fixTitle: 'Use plain spaces',
};

export function createMistake(kind: MistakeKind, offset: number, length: number, text: string): Mistake {
  return { kind, start: offset, end: offset + length, correction: { offset, length, text } };
}

/** Applies the corrections of these mistakes, which must be in text order. */
export function applyCorrections(text: string, mistakes: readonly Mistake[]): string {
  return applyOrdered(
    text,
    mistakes.flatMap(({ correction }) => correction ?? []),
  );
}
