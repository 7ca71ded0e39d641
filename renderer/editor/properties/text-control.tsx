import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { Field } from '#shared/formats/form';
import { classNames } from '../../common/class-names';
import { useOpenProject } from '../context';
import { sourceFor, textOf } from './field-text';

export interface ControlProps {
  readonly id: string;
  readonly field: Field;
  /** The value's JSON text, if it has one. */
  readonly source: string | undefined;
  /** Undefined removes the key. Writes that share a gesture are one undo step. */
  readonly write: (source: string | undefined, gesture?: symbol) => void;
}

/** What is being typed, and the value that it was last in step with. */
interface Draft {
  readonly text: string;
  readonly source: string | undefined;
  readonly gesture: symbol;
  readonly isWritten: boolean;
}

/** Writes with each keystroke that makes a valid value, so that the canvas and the phones follow the typing. */
export function TextControl({ id, field, source, write }: ControlProps): ReactNode {
  const { catalog } = useOpenProject().document.format;
  const [heldDraft, setDraft] = useState<Draft>();
  // Undo, or an edit from elsewhere, ends the draft.
  const draft = heldDraft?.source === source ? heldDraft : undefined;
  const text = draft?.text ?? textOf(field, source);

  function type(typed: string): void {
    const gesture = draft?.gesture ?? Symbol('field');
    const next = sourceFor(field, typed, (value) => catalog.isBinding(value));
    setDraft({ text: typed, source: next ?? source, gesture, isWritten: next !== undefined });
    if (next !== undefined) write(next, gesture);
  }

  /** The key goes only now: removed at once, it would come back at the end of its object with the next keystroke. */
  function finish(): void {
    if (draft?.text === '' && !field.isRequired) write(undefined, draft.gesture);
    setDraft(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing)) {
      event.preventDefault();
      finish();
    } else if (direction && field.control === 'number' && !Number.isNaN(Number(text))) {
      event.preventDefault();
      type(stepped(text, direction * (event.shiftKey ? 10 : 1)));
    }
  }

  const isCode = field.isBound || field.control === 'json';
  const props = {
    id,
    className: classNames('input', isCode && 'code', field.isBound && 'bound'),
    value: text,
    spellCheck: false,
    'aria-invalid': draft !== undefined && !draft.isWritten && draft.text !== '',
    onChange: (event: { target: { value: string } }) => type(event.target.value),
    onBlur: finish,
    onKeyDown,
  };
  if (field.control === 'text' || field.control === 'json') return <textarea {...props} rows={1} />;
  return (
    <>
      <input {...props} autoComplete="off" list={field.choices.length > 0 ? `${id}-choices` : undefined} />
      <datalist id={`${id}-choices`}>
        {field.choices.map((choice) => (
          <option key={choice} value={choice} />
        ))}
      </datalist>
    </>
  );
}

/** Steps in the last place that is written, so 0.85 goes to 0.86 and 1.0 stays a decimal. */
function stepped(text: string, steps: number): string {
  const places = Math.min(text.split('.')[1]?.length ?? 0, 10);
  return (Number(text) + steps / 10 ** places).toFixed(places);
}
