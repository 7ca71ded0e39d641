import { Fragment, type ReactNode, useState } from 'react';
import type { CodeSources, ModuleSources } from '#shared/protocol/setup';
import { Modal } from '../ui/dialogs/modal';
import type { Close } from '../ui/dialogs/overlays';

interface Field {
  readonly part: keyof ModuleSources;
  readonly label: string;
  readonly example: string;
}

const COMMON_FIELDS: readonly Field[] = [
  { part: 'catalog', label: 'Catalog', example: 'src/catalog.ts' },
  { part: 'registry', label: 'Registry', example: 'src/registry.tsx' },
  { part: 'wrapper', label: 'Wrapper', example: 'src/providers.tsx#Providers' },
  { part: 'handlers', label: 'Action handlers', example: 'src/registry.tsx' },
  { part: 'functions', label: '$computed functions', example: 'src/functions.ts' },
  { part: 'directives', label: 'Directives', example: 'src/directives.ts' },
  { part: 'checks', label: 'Validation checks', example: 'src/checks.ts' },
];

const OTHER_FIELDS: readonly Field[] = [
  { part: 'fallback', label: 'Fallback component', example: 'src/registry.tsx#Fallback' },
  { part: 'state', label: 'Initial state', example: 'src/store.ts' },
  { part: 'navigate', label: 'Navigation', example: 'src/router.ts' },
  { part: 'onAction', label: 'Any other action', example: 'src/actions.ts' },
  { part: 'onStateChange', label: 'State listener', example: 'src/store.ts' },
  { part: 'fonts', label: 'Fonts for images', example: 'src/fonts.ts' },
];

interface Props {
  readonly sources: CodeSources;
  /** Where the paths start, if that is known. */
  readonly folder: string | undefined;
  readonly close: Close<CodeSources>;
}

export function CodeSourcesDialog({ sources, folder, close }: Props): ReactNode {
  const { styles = [], ...modules } = sources;
  const [typedStyles, setTypedStyles] = useState(styles.join(', '));
  const sheets = typedStyles.split(',').flatMap((file) => file.trim() || []);
  const [typed, setTyped] = useState(modules);
  const [showsAll, setShowsAll] = useState(OTHER_FIELDS.some(({ part }) => modules[part] !== undefined));
  const fields = showsAll ? [...COMMON_FIELDS, ...OTHER_FIELDS] : COMMON_FIELDS;
  const given = Object.entries(typed).flatMap(([part, path]) =>
    path.trim() === '' ? [] : [[part, path.trim()] as const],
  );
  return (
    <Modal title="Use your own catalog" className="code-dialog" onDismiss={close}>
      <p className="muted">
        Give each module by its path from {folder === undefined ? 'the project’s folder' : <code>{folder}</code>}. The
        export with the setting’s name is taken, such as <code>registry</code>; add <code>#name</code> for another.
        Leave out any that you do not have.
      </p>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          close({ ...Object.fromEntries(given), ...(sheets.length > 0 && { styles: sheets }) });
        }}
      >
        {fields.map(({ part, label, example }) => (
          <Fragment key={part}>
            <label htmlFor={`code-${part}`} title={part}>
              {label}
            </label>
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
        <label htmlFor="code-styles" title="styles">
          Style sheets
        </label>
        <input
          id="code-styles"
          className="input"
          placeholder="app/globals.css, app/fonts.css"
          spellCheck={false}
          value={typedStyles}
          onChange={({ target }) => setTypedStyles(target.value)}
        />
        <footer className="dialog-buttons">
          {!showsAll && (
            <button type="button" className="button" onClick={() => setShowsAll(true)}>
              More settings
            </button>
          )}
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
