import type { ReactNode } from 'react';
import { clearEdits, type JsonEdit } from '#shared/document/json-edit';
import { type JsonDocument, type JsonPath, startsWithPath } from '#shared/document/json-tree';
import { sourceAt } from '#shared/document/text-style';
import type { Field } from '#shared/formats/form';
import { useOpenProject, useWorkbench } from '../context';
import type { SelectedLayer } from '../document/selection';
import { FieldRow } from './field-row';
import { NewKey } from './new-key';

interface Props {
  readonly selected: SelectedLayer;
  /** The object that the fields are of. */
  readonly base: JsonPath;
  readonly fields: readonly Field[];
}

export function Fields({ selected: { file, json, address, layer }, base, fields }: Props): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;

  return fields.map((field) => {
    const path = [...base, ...field.path];
    const kept = base.length + keptDepth(field, fields);
    const write = (source: string | undefined, gesture?: symbol): void => {
      const plan = (current: JsonDocument): JsonEdit[] =>
        source === undefined ? clearEdits(current, path, kept) : [{ op: 'set', path, source }];
      overlays.attempt(() => store.edit(file, plan, { label: field.label, gesture, select: { address } }));
    };
    const props = { field, path, write, node: { file, id: layer.id }, source: field.value && sourceAt(json, path) };
    const Row = field.control === 'new-key' ? NewKey : FieldRow;
    return <Row key={JSON.stringify([field.path, Row === NewKey])} {...props} />;
  });
}

/** Clearing takes emptied objects along, but none that the author made or that the format needs. */
function keptDepth({ path }: Field, fields: readonly Field[]): number {
  const holders = fields.filter((other) => other.path.length < path.length && startsWithPath(path, other.path));
  return Math.max(
    0,
    ...holders.filter(({ isRequired, isAuthors }) => isRequired || isAuthors).map((holder) => holder.path.length),
  );
}
