import { type InputHTMLAttributes, type ReactNode, useState } from 'react';

interface Props extends InputHTMLAttributes<HTMLInputElement> {
  readonly value: string;
  readonly onCommit: (text: string) => void;
}

/**
 * An input that commits on Enter or blur, and cancels on Escape. Used for names, where each keystroke would otherwise
 * be a rename.
 */
export function CommitInput({ value, onCommit, ...rest }: Props): ReactNode {
  const [draft, setDraft] = useState<string>();
  const commit = (): void => {
    setDraft(undefined);
    if (draft !== undefined && draft.trim() !== value) onCommit(draft.trim());
  };
  return (
    <input
      className="input"
      autoComplete="off"
      spellCheck={false}
      {...rest}
      value={draft ?? value}
      onChange={({ target }) => setDraft(target.value)}
      onBlur={commit}
      onKeyDown={({ key }) => {
        if (key === 'Enter') commit();
        if (key === 'Escape') setDraft(undefined);
      }}
    />
  );
}
