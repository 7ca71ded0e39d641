import { type ReactNode, useState } from 'react';
import { Modal } from './modal';
import type { Close, Overlays } from './overlays';

interface Request {
  readonly title: string;
  readonly detail: string;
  readonly verb: string;
  readonly text: string;
  readonly problemWith: (text: string) => string | undefined;
}

export function askName(overlays: Overlays, request: Request): Promise<string | undefined> {
  return overlays.ask<string>((close) => <NameDialog {...request} close={close} />);
}

function NameDialog({ title, detail, verb, text, problemWith, close }: Request & { close: Close<string> }): ReactNode {
  const [typed, setTyped] = useState(text);
  const name = typed.trim();
  const problem = name === '' ? undefined : problemWith(name);
  return (
    <Modal title={title} className="confirm-dialog" onDismiss={close}>
      <form
        className="name-form"
        onSubmit={(event) => {
          event.preventDefault();
          close(name);
        }}
      >
        <p className="muted">{detail}</p>
        <input
          className="input"
          aria-label="Name"
          spellCheck={false}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <p role="alert">{problem}</p>
        <footer className="dialog-buttons">
          <button type="button" className="button" onClick={() => close()}>
            Cancel
          </button>
          <button type="submit" className="button primary" disabled={name === '' || problem !== undefined}>
            {verb}
          </button>
        </footer>
      </form>
    </Modal>
  );
}
