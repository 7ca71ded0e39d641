import { type ReactNode, useState } from 'react';
import { parseJson } from '#shared/document/parse-json';
import { tryParse, ParseError } from '#shared/document/parse-error';
import { Modal } from './modal';
import type { Close, Overlays } from './overlays';

interface JsonDialogOptions {
  readonly title: string;
  readonly detail: string;
  readonly submitLabel: string;
  readonly text: string;
  readonly validate: (text: string) => string | undefined;
}

export function getSyntaxError(text: string): string | undefined {
  const parsed = tryParse(() => parseJson(text));
  return parsed instanceof ParseError ? parsed.message : undefined;
}

/** Asks for a piece of JSON. Undefined if the user cancels. */
export function askForJson(overlays: Overlays, options: JsonDialogOptions): Promise<string | undefined> {
  return overlays.openDialog<string>((close) => <JsonDialog {...options} close={close} />);
}

function JsonDialog({
  title,
  detail,
  submitLabel,
  text,
  validate,
  close,
}: JsonDialogOptions & { close: Close<string> }): ReactNode {
  const [typed, setTyped] = useState(text);
  const problem = validate(typed);
  // A stray click beside the dialog must not throw typing away.
  const dismiss = (): void => void (typed === text && close());
  return (
    <Modal title={title} className="json-dialog" onDismiss={dismiss}>
      <p className="muted">{detail}</p>
      <textarea
        className="input code"
        aria-label={title}
        spellCheck={false}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <footer className="dialog-buttons">
        <p role="alert" className="grow">
          {problem}
        </p>
        <button type="button" className="button" onClick={() => close()}>
          Cancel
        </button>
        <button type="button" className="button primary" disabled={problem !== undefined} onClick={() => close(typed)}>
          {submitLabel}
        </button>
      </footer>
    </Modal>
  );
}
