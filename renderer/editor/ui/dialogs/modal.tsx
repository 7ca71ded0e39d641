import { Dialog } from 'radix-ui';
import { type ReactNode, useState } from 'react';

interface Props {
  readonly title: string;
  readonly className: string;
  readonly onDismiss: () => void;
  readonly children: ReactNode;
}

export function Modal({ title, className, onDismiss, children }: Props): ReactNode {
  // Radix gives the focus back to a trigger, and a dialog that a command opened has none.
  const [opener] = useState(document.activeElement);
  const restoreFocus = (event: Event): void => {
    event.preventDefault();
    if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
  };

  return (
    <Dialog.Root open onOpenChange={() => onDismiss()}>
      <Dialog.Portal>
        <Dialog.Overlay className="scrim" />
        <Dialog.Content className={`dialog ${className}`} aria-describedby={undefined} onCloseAutoFocus={restoreFocus}>
          <Dialog.Title className="dialog-title">{title}</Dialog.Title>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
