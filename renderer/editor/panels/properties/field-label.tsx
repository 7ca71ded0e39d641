import type { ReactNode } from 'react';
import { useOpenProject, useWorkbench } from '../../state/context';
import { renameEverywhere, renameKey } from '../../state/document/name-edits';
import { CommitInput } from '../../ui/commit-input';
import type { ControlProps } from './control';
import { scrubProps } from './scrubbing';

/** A number's label can be dragged to change the value, and a user-defined key can be renamed. */
export function FieldLabel({ id, field, source, write, node, path }: ControlProps): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  const key = path.at(-1);
  const title = [field.path.join('.'), field.help].filter(Boolean).join('\n');

  if (field.isAuthors && typeof key === 'string') {
    const rename = (to: string): void => {
      if (field.keyNames) renameEverywhere(store, field.keyNames, key, to);
      else if (to !== '') renameKey(store, { file: node.file, path }, to);
    };
    return (
      <>
        <CommitInput
          className="input field-key"
          aria-label={`Name of ${key}`}
          title={title}
          value={key}
          onCommit={(to) => overlays.attempt(() => rename(to))}
        />
        <label className="unseen" htmlFor={id}>
          {key}
        </label>
      </>
    );
  }

  const isScrubbed = field.control === 'number' && !field.isBound && field.value?.kind !== 'string';
  return (
    <label
      className="field-label"
      htmlFor={field.control === 'group' || field.control === 'list' ? undefined : id}
      title={title}
      {...(isScrubbed && scrubProps(source, field.scrub, write))}
    >
      {field.label}
    </label>
  );
}
