import { Fragment, type ReactNode, useState } from 'react';
import type { CodeSources } from '#shared/protocol/setup';
import { Modal } from '../ui/dialogs/modal';
import type { Close } from '../ui/dialogs/overlays';

const PARTS = [
  { part: 'catalog', label: 'Catalog', example: 'src/catalog.ts' },
  { part: 'registry', label: 'Registry', example: 'src/registry.tsx' },
  { part: 'handlers', label: 'Action handlers', example: 'src/registry.tsx' },
  { part: 'functions', label: '$computed functions', example: 'src/functions.ts' },
] as const;

export function CodeSourcesDialog({ sources, close }: { sources: CodeSources; close: Close<CodeSources> }): ReactNode {
  const { styles, ...modules } = sources;
  const [typed, setTyped] = useState(modules);
  const given = Object.entries(typed).flatMap(([part, path]) =>
    path.trim() === '' ? [] : [[part, path.trim()] as const],
  );
  return (
    <Modal title="Use your own catalog" className="code-dialog" onDismiss={close}>
      <p className="muted">
        Give each module by its path from the project’s folder. It must export <code>catalog</code>,{' '}
        <code>registry</code>, <code>handlers</code> or <code>functions</code>; add <code>#name</code> for another
        export. Leave out any that you do not have.
      </p>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          close({ ...Object.fromEntries(given), styles });
        }}
      >
        {PARTS.map(({ part, label, example }) => (
          <Fragment key={part}>
            <label htmlFor={`code-${part}`}>{label}</label>
            <input
              id={`code-${part}`}
              className="input"
              placeholder={example}
              spellCheck={false}
              value={typed[part] ?? ''}
              onChange={({ target }) => setTyped({ ...typed, [part]: target.value })}
            />
          </Fragment>
        ))}
        <footer className="dialog-buttons">
          <button type="button" className="button" onClick={() => close()}>
            Cancel
          </button>
          <button type="submit" className="button primary">
            Use these
          </button>
        </footer>
      </form>
    </Modal>
  );
}
