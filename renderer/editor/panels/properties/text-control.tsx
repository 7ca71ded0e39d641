import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Suggestion, Suggestions } from '#shared/formats/interface/authoring';
import { classNames } from '../../../common/class-names';
import { useOpenProject } from '../../state/context';
import { filterByQuery } from '../../ui/search';
import type { ControlProps } from './control';
import { sourceFor, textOf } from './field-text';
import { SuggestionList } from './suggestion-list';

/** The text being typed, and the JSON source that it was last synced with. */
interface Draft {
  readonly text: string;
  readonly source: string | undefined;
  readonly gesture: symbol;
  readonly isWritten: boolean;
  /** Where a completion left the cursor. */
  readonly cursor?: number;
}

const MAX_SUGGESTIONS = 40;

/** Writes with each keystroke that makes a valid value, so that the canvas and the phones follow the typing. */
export function TextControl({
  id,
  field,
  source,
  write,
  node,
  path,
  isBinding,
}: ControlProps & { isBinding: boolean }): ReactNode {
  const store = useOpenProject().document;
  const box = useRef<HTMLTextAreaElement>(null);
  const [lastDraft, setDraft] = useState<Draft>();
  const [suggestions, setSuggestions] = useState<Suggestions & { active?: number }>();
  // Undo, or an edit from elsewhere, ends the draft.
  const draft = lastDraft?.source === source ? lastDraft : undefined;
  const isStartingToBind = isBinding && !field.isBound;
  const text = draft?.text ?? (isStartingToBind ? '' : textOf(field, source));

  useEffect(() => void (isStartingToBind && box.current?.focus()), [isStartingToBind]);
  useLayoutEffect(() => {
    if (draft?.cursor !== undefined) box.current?.setSelectionRange(draft.cursor, draft.cursor);
  }, [draft]);

  function showSuggestions(before: string): void {
    const { start, end, items } = store.format.authoring.suggest(
      { project: store.project, file: node.file, path },
      before,
      isBinding,
    );
    const choices = isBinding ? [] : field.choices.map((choice) => ({ text: choice, label: choice, detail: '' }));
    const typed = before.slice(start);
    const matches = filterByQuery([...choices, ...items], typed, ({ label }) => [label]).filter(
      (item) => item.text !== typed,
    );
    setSuggestions(matches.length > 0 ? { start, end, items: matches.slice(0, MAX_SUGGESTIONS) } : undefined);
  }

  function type(typed: string, cursor?: number): void {
    const gesture = draft?.gesture ?? Symbol('field');
    // While binding, partial text is a search query and must not be written as a string.
    const next = sourceFor(isBinding ? { ...field, control: 'json' } : field, typed, (value) =>
      store.format.catalog.isBinding(value),
    );
    setDraft({ text: typed, source: next ?? source, gesture, isWritten: next !== undefined, cursor });
    if (next !== undefined) write(next, gesture);
  }

  function complete({ text: chosen, back = 0 }: Suggestion): void {
    if (!suggestions) return;
    const rest = suggestions.start === 0 ? '' : text.slice(suggestions.end).replace(/^[\w.]*\}(?!\})|^\w+/, '');
    const next = text.slice(0, suggestions.start) + chosen + rest;
    const cursor = suggestions.start + chosen.length - back;
    type(next, cursor);
    if (back > 0) showSuggestions(next.slice(0, cursor));
    else setSuggestions(undefined);
  }

  /**
   * An emptied key is removed only here. If it were removed while typing, the next keystroke would re-add it at the end
   * of its object.
   */
  function finish(): void {
    if (draft?.text === '' && !field.isRequired && !field.isAuthors) write(undefined, draft.gesture);
    setDraft(undefined);
    setSuggestions(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const isEnter = event.key === 'Enter' && !event.shiftKey;
    const active = suggestions?.items[suggestions.active ?? -1];
    if (direction && field.control === 'number' && !isBinding && !Number.isNaN(Number(text))) {
      type(stepped(text, -direction * (event.shiftKey ? 10 : 1)));
    } else if (direction && suggestions) {
      const { length } = suggestions.items;
      setSuggestions({
        ...suggestions,
        active: ((suggestions.active ?? Math.min(0, -direction)) + direction + length) % length,
      });
    } else if (active && (isEnter || event.key === 'Tab')) complete(active);
    else if (event.key === 'Escape' && suggestions) setSuggestions(undefined);
    else if (event.key === 'Escape' || isEnter) finish();
    else return;
    event.preventDefault();
  }

  return (
    <>
      <textarea
        ref={box}
        id={id}
        rows={1}
        className={classNames('input', (isBinding || field.control === 'json') && 'code', isBinding && 'bound')}
        value={text}
        placeholder={isStartingToBind ? 'Search, or {{ … }}' : undefined}
        spellCheck={false}
        aria-invalid={draft !== undefined && !draft.isWritten && draft.text !== '' && !suggestions}
        aria-autocomplete="list"
        aria-controls={suggestions && `${id}-list`}
        aria-activedescendant={suggestions?.active === undefined ? undefined : `${id}-list-${suggestions.active}`}
        onFocus={() => text === '' && showSuggestions('')}
        onClick={() => !isBinding && showSuggestions(text === '/' ? text : '')}
        onChange={({ target }) => {
          type(target.value);
          showSuggestions(target.value.slice(0, target.selectionStart));
        }}
        onBlur={finish}
        onKeyDown={onKeyDown}
      />
      {suggestions && (
        <SuggestionList id={`${id}-list`} items={suggestions.items} active={suggestions.active} onChoose={complete} />
      )}
    </>
  );
}

/** Steps in the last place that is written, so 0.85 goes to 0.86 and 1.0 stays a decimal. */
function stepped(text: string, steps: number): string {
  const places = Math.min(text.split('.')[1]?.length ?? 0, 10);
  return (Number(text) + steps / 10 ** places).toFixed(places);
}
