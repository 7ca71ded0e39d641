import type { ReactNode } from 'react';
import { Keys } from '../ui/keys';
import { Modal } from '../ui/dialogs/modal';

export interface ShortcutGroup {
  readonly title: string;
  readonly rows: readonly { readonly title: string; readonly shortcut: string }[];
}

export function ShortcutsDialog({ groups, close }: { groups: readonly ShortcutGroup[]; close: () => void }): ReactNode {
  return (
    <Modal title="Keyboard shortcuts" className="shortcuts-dialog" onDismiss={close}>
      <div className="shortcut-groups">
        {groups.map(({ title, rows }) => (
          <section key={title}>
            <h3>{title}</h3>
            {rows.map((row) => (
              <p key={row.title}>
                {row.title.replace('…', '')}
                <Keys shortcut={row.shortcut} />
              </p>
            ))}
          </section>
        ))}
      </div>
      <footer className="dialog-buttons">
        <button type="button" className="button" onClick={() => close()}>
          Done
        </button>
      </footer>
    </Modal>
  );
}
