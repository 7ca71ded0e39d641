import { type ReactNode, useState } from 'react';
import { Modal } from './modal';
import type { Close, Overlays } from './overlays';

interface NameDialogOptions {
  readonly title: string;
  readonly detail: string;
  readonly label?: string;
  readonly submitLabel: string;
  readonly text: string;
  readonly validate: (text: string) => string | undefined;
}

export function askName(overlays: Overlays, options: NameDialogOptions): Promise<string | undefined> {
  return overlays.openDialog<string>((close) => <NameDialog {...options} close={close} />);
}

function NameDialog({
  title,
  detail,
  label = 'Name',
  submitLabel,
  text,
  validate,
  close,
}: NameDialogOptions & { close: Close<string> }): ReactNode {
  const [typed, setTyped] = useState(text);
  const name = typed.trim();
  const problem = name === '' ? undefined : validate(name);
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
          aria-label={label}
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
            {submitLabel}
          </button>
        </footer>
      </form>
    </Modal>
  );
}
