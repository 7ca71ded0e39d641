import './translations.css';
import { Languages, Trash2 } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { runCommand } from '../../commands/registry';
import { useDocument, useOpenProject, useWorkbench } from '../../state/context';
import { renameEverywhere } from '../../state/document/name-edits';
import { CommitInput } from '../../ui/commit-input';
import { IconButton } from '../../ui/icon-button';
import { languageName } from '../../ui/language-name';
import { EmptyState } from '../../ui/empty-state';
import { SearchBox } from '../../ui/search-box';
import { filterByQuery } from '../../ui/search';
import { keysOf, localesOf, removeKey, translate, translationOf } from '../../state/document/translation-edits';

const MAX_ROWS = 200;

export function TranslationsTab(): ReactNode {
  const { overlays } = useWorkbench();
  const { document: store, problems } = useOpenProject();
  const project = useDocument((state) => state.project);
  const checked = useStore(problems, (state) => state.project) ?? project;
  const [query, setQuery] = useState('');
  const locales = localesOf(project);
  const used = new Set(
    store.format.refactoring.occurrences(checked).flatMap(({ kind, name }) => (kind === 'string' ? name : [])),
  );
  const declared = new Set(keysOf(project));
  // Just after a rename, the last validated version still has the old key.
  const undeclared = [...used].filter((key) => !keysOf(checked).includes(key));
  const keys = [...new Set([...declared, ...undeclared])].sort();
  if (locales.length === 0) {
    return (
      <EmptyState icon={Languages}>Select a text, and press “Make translatable” beside it in Properties.</EmptyState>
    );
  }

  const visibleKeys = filterByQuery(keys, query, (key) => [
    key,
    ...locales.map((locale) => translationOf(project, locale, key) ?? 'missing'),
  ]);
  return (
    <table className="translations" data-shares-history>
      <thead>
        <tr>
          <th scope="col">
            <SearchBox label="Find a key or a text" value={query} onChange={setQuery} />
          </th>
          {locales.map((locale) => {
            const missing = keys.filter((key) => translationOf(project, locale, key) === undefined).length;
            return (
              <th key={locale} scope="col">
                {languageName(locale) ?? locale}{' '}
                {missing > 0 && <span className="count warning">{missing} missing</span>}
              </th>
            );
          })}
          <td />
        </tr>
      </thead>
      <tbody>
        {visibleKeys.slice(0, MAX_ROWS).map((key) => (
          <tr key={key} aria-label={key}>
            <th scope="row">
              <span>
                <CommitInput
                  className="input code"
                  aria-label="Key"
                  value={key}
                  onCommit={(to) => overlays.attempt(() => renameEverywhere(store, 'string', key, to))}
                />
                {!used.has(key) && checked === project && <span className="count muted">Unused</span>}
              </span>
            </th>
            {locales.map((locale) => (
              <Cell key={locale} locale={locale} name={key} text={translationOf(project, locale, key)} />
            ))}
            <td>
              <IconButton
                icon={Trash2}
                label={`Delete ${key}`}
                isDisabled={!declared.has(key)}
                onClick={() => overlays.attempt(() => removeKey(store, key))}
              />
            </td>
          </tr>
        ))}
      </tbody>
      {visibleKeys.length > MAX_ROWS && (
        <caption className="muted">And {visibleKeys.length - MAX_ROWS} more. Search to find them.</caption>
      )}
    </table>
  );
}

function Cell({ locale, name, text }: { locale: string; name: string; text: string | undefined }): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  const [editSession, setEditSession] = useState<{ gesture: symbol; before: string | undefined }>();
  const write = (next: string | undefined): void =>
    overlays.attempt(() => translate(store, locale, name, next, editSession?.gesture));
  const begin = (before: string | undefined): void => setEditSession({ gesture: Symbol('translation'), before });

  /** Ends the undo step. A cell that was emptied goes back to missing. */
  function commit(): void {
    const isEmptied = text === '' && editSession?.before !== '';
    if (isEmptied) write(undefined);
    begin(isEmptied ? undefined : text);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' && (event.key !== 'Enter' || event.shiftKey)) return;
    event.preventDefault();
    commit();
  }

  return (
    <td>
      <textarea
        className="input"
        rows={1}
        dir="auto"
        aria-label={languageName(locale) ?? locale}
        placeholder={text === undefined ? 'Missing' : undefined}
        value={text ?? ''}
        onFocus={() => begin(text)}
        onChange={({ target }) => write(target.value)}
        onBlur={commit}
        onKeyDown={onKeyDown}
      />
    </td>
  );
}

export function TranslationsTools(): ReactNode {
  const workbench = useWorkbench();
  return Object.entries({ 'add-text': 'Add text…', 'add-language': 'Add language…' }).map(([id, title]) => (
    <button key={id} type="button" className="button quiet" onClick={() => runCommand(workbench, id)}>
      {title}
    </button>
  ));
}
