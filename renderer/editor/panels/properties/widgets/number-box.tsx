import { type InputHTMLAttributes, type ReactNode, useState } from 'react';
import type { Write } from '../control';

interface Props extends Omit<InputHTMLAttributes<HTMLInputElement>, 'value'> {
  readonly value: number | undefined;
  readonly change: Write<number>;
}

/** A number input inside a larger control. It writes on each keystroke, and typing until blur is one undo step. */
export function NumberBox({ value, change, ...rest }: Props): ReactNode {
  const [lastDraft, setDraft] = useState<{ text: string; value: number | undefined; gesture: symbol }>();
  const draft = lastDraft?.value === value ? lastDraft : undefined;

  function type(text: string): void {
    const gesture = draft?.gesture ?? Symbol('number');
    const typed = text.trim() === '' ? NaN : Number(text.replace(',', '.'));
    setDraft({ text, gesture, value: Number.isFinite(typed) ? typed : value });
    if (Number.isFinite(typed)) change(typed, gesture);
  }

  function finish(): void {
    if (draft?.text === '') change(undefined, draft.gesture);
    setDraft(undefined);
  }

  return (
    <input
      className="input"
      inputMode="decimal"
      autoComplete="off"
      {...rest}
      value={draft?.text ?? value ?? ''}
      aria-invalid={draft !== undefined && Number.isNaN(Number(draft.text.replace(',', '.')))}
      onChange={({ target }) => type(target.value)}
      onBlur={finish}
      onKeyDown={(event) => {
        const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
        if (event.key === 'Enter') finish();
        if (!step) return;
        event.preventDefault();
        type(String((value ?? 0) + step * (event.shiftKey ? 10 : 1)));
      }}
    />
  );
}
