import { type ReactNode, useState } from 'react';
import { parseJson } from '#shared/document/parse-json';
import { tryParse, ParseError } from '#shared/document/parse-error';
import { Modal } from './modal';
import type { Close, Overlays } from './overlays';

interface Request {
  readonly title: string;
  readonly detail: string;
  readonly verb: string;
  readonly text: string;
  readonly problemWith: (text: string) => string | undefined;
}

export function syntaxProblemIn(text: string): string | undefined {
  const parsed = tryParse(() => parseJson(text));
  return parsed instanceof ParseError ? parsed.message : undefined;
}

/** Asks for a piece of JSON. Undefined if the user cancels. */
export function askForJson(overlays: Overlays, request: Request): Promise<string | undefined> {
  return overlays.ask<string>((close) => <JsonDialog {...request} close={close} />);
}

function JsonDialog({ title, detail, verb, text, problemWith, close }: Request & { close: Close<string> }): ReactNode {
  const [typed, setTyped] = useState(text);
  const problem = problemWith(typed);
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
          {verb}
        </button>
      </footer>
    </Modal>
  );
}
