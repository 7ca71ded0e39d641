import { Plus } from 'lucide-react';
import { type ReactNode, type SyntheticEvent, useId, useRef, useState } from 'react';
import { EditRefused } from '#shared/document/json-edit';
import { entryOf } from '#shared/document/json-tree';
import { whyNotName } from '#shared/formats/refactoring/names';
import { useOpenProject, useWorkbench } from '../../state/context';
import { throwIfRefused } from '../../state/document/layer-edits';
import { Select } from '../../ui/select';
import type { ControlProps } from './control';

const BLANKS = { Text: '""', Number: '0', 'On or off': 'false', List: '[]', Group: '{}' };

/** Adds a key to an object that accepts arbitrary keys. */
export function NewKey({ field, node, path }: Omit<ControlProps, 'id'>): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  const [draft, setDraft] = useState<{ name: string; source: string }>();
  const opener = useRef<HTMLButtonElement>(null);
  const listId = useId();
  const suggestions = draft
    ? store.format.authoring.suggest({ project: store.project, file: node.file, path: [...path, ''] }, '', false).items
    : [];

  function close(): void {
    setDraft(undefined);
    opener.current?.focus();
  }

  function add(event: SyntheticEvent): void {
    event.preventDefault();
    overlays.attempt(() => {
      const name = draft?.name.trim() ?? '';
      if (entryOf(field.value, name)) throw new EditRefused(`“${name}” already exists here.`);
      throwIfRefused(field.keyNames && whyNotName(field.keyNames, name));
      store.edit(node.file, () => [{ op: 'set', path: [...path, name], source: draft?.source ?? '""' }], {
        label: field.label,
      });
      close();
    });
  }

  return (
    <div className="new-key" style={{ marginLeft: field.depth * 8 }}>
      <button
        ref={opener}
        type="button"
        className="adder"
        aria-expanded={draft !== undefined}
        onClick={() => setDraft(draft ? undefined : { name: '', source: '""' })}
      >
        <Plus />
        {field.label}
      </button>
      {draft && (
        <form onSubmit={add} onKeyDown={({ key }) => key === 'Escape' && close()}>
          <input
            className="input"
            aria-label="New key"
            placeholder="Name"
            autoFocus
            spellCheck={false}
            list={listId}
            value={draft.name}
            onChange={({ target }) => setDraft({ ...draft, name: target.value })}
          />
          <datalist id={listId}>
            {suggestions.map(({ text }) => (
              <option key={text} value={text} />
            ))}
          </datalist>
          <Select
            aria-label="Kind of value"
            value={draft.source}
            onChange={({ target }) => setDraft({ ...draft, source: target.value })}
          >
            {Object.entries(BLANKS).map(([title, source]) => (
              <option key={title} value={source}>
                {title}
              </option>
            ))}
          </Select>
          <button type="submit" className="button" disabled={draft.name.trim() === ''}>
            Add
          </button>
        </form>
      )}
    </div>
  );
}
