import type { ReactNode } from 'react';
import { Modal } from './modal';
import type { Overlays } from './overlays';

interface ConfirmOptions<Answer> {
  readonly title: string;
  readonly detail: string;
  /** Extra content that the user needs in order to answer. It makes the dialog wide. */
  readonly content?: ReactNode;
  /** The last answer is the safe default, which Enter chooses. */
  readonly answers: readonly Answer[];
}

/** Undefined if the user cancels. */
export function confirm<const Answer extends string>(
  overlays: Overlays,
  { title, detail, content, answers }: ConfirmOptions<Answer>,
): Promise<Answer | undefined> {
  return overlays.openDialog<Answer>((close) => (
    <Modal key={title} title={title} className={content ? 'conflict-dialog' : 'confirm-dialog'} onDismiss={close}>
      <p className="muted">{detail}</p>
      {content}
      <footer className="dialog-buttons">
        <button type="button" className="button" onClick={() => close()}>
          Cancel
        </button>
        {answers.map((answer) => {
          const isDefault = answer === answers.at(-1);
          const className = isDefault ? 'button primary' : 'button';
          return (
            <button
              key={answer}
              type="button"
              className={className}
              autoFocus={isDefault}
              onClick={() => close(answer)}
            >
              {answer}
            </button>
          );
        })}
      </footer>
    </Modal>
  ));
}
