import { ChevronDown } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import { clearEdits, type JsonEdit } from '#shared/document/json-edit';
import { type JsonDocument, type JsonPath, startsWithPath } from '#shared/document/json-tree';
import { sourceAt } from '#shared/document/text-style';
import type { Field } from '#shared/formats/forms/form';
import { type Address, isSameAddress } from '#shared/formats/interface/outline';
import type { NodeRef } from '#shared/protocol/design';
import { useOpenProject, useWorkbench } from '../../state/context';
import type { SelectedLayer } from '../../state/document/selection';
import { FieldRow } from './field-row';
import { LockedField, lockedViewOf } from './locked-field';
import { NewKey } from './new-key';

interface Props {
  readonly selected: SelectedLayer;
  /** The path of the object that holds the fields. */
  readonly base: JsonPath;
  readonly fields: readonly Field[];
  readonly onShowMore?: (list: JsonPath) => void;
}

interface RowProps {
  readonly field: Field;
  readonly node: NodeRef;
  readonly address: Address;
  readonly path: JsonPath;
  readonly source: string | undefined;
  /** How many path segments are preserved when the value is cleared. */
  readonly preservedDepth: number;
}

export function Fields({ selected: { file, json, address, layer }, base, fields, onShowMore }: Props): ReactNode {
  return fields.map((field) => {
    const path = [...base, ...field.path];
    const locked = lockedViewOf(json, path, field);
    if (locked) return locked !== 'hidden' && <LockedField key={JSON.stringify(field.path)} {...locked} />;
    if (field.control === 'more-items') {
      return (
        <button
          key={JSON.stringify([field.path, field.control])}
          type="button"
          className="adder"
          style={{ marginLeft: field.depth * 8 }}
          onClick={() => onShowMore?.(field.path)}
        >
          <ChevronDown />
          {field.label}
        </button>
      );
    }
    return (
      <Row
        key={JSON.stringify([field.path, field.control === 'new-key'])}
        field={field}
        node={{ file, id: layer.id }}
        address={address}
        path={path}
        source={field.value && sourceAt(json, path)}
        preservedDepth={base.length + depthToPreserve(field, fields)}
      />
    );
  });
}

const Row = memo(function Row({ address, preservedDepth, ...control }: RowProps): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  const { field, node, path } = control;
  const write = (source: string | undefined, gesture?: symbol): void => {
    const plan = (current: JsonDocument): JsonEdit[] =>
      source === undefined ? clearEdits(current, path, preservedDepth) : [{ op: 'set', path, source }];
    overlays.attempt(() => store.edit(node.file, plan, { label: field.label, gesture, select: { address } }));
  };
  const Control = field.control === 'new-key' ? NewKey : FieldRow;
  return <Control {...control} write={write} />;
}, isSameRow);

/** Each edit rebuilds the form, but a field depends only on its schema, its path and its value. */
function isSameRow(before: RowProps, after: RowProps): boolean {
  const comparedValues = ({ field, node, path, source, preservedDepth }: RowProps): unknown[] => {
    const { schema, control, depth, isAuthors, isLiteral, keyNames } = field;
    return [
      schema,
      control,
      depth,
      isAuthors,
      isLiteral,
      keyNames,
      node.file,
      node.id,
      source,
      preservedDepth,
      ...path,
    ];
  };
  // The new-key control suggests names from elsewhere in the project, so it always re-renders.
  if (after.field.control === 'new-key') return false;
  return isSameAddress(before.address, after.address) && shallow(comparedValues(before), comparedValues(after));
}

/** Clearing a value also removes emptied parent objects, except user-defined and required ones. */
function depthToPreserve({ path }: Field, fields: readonly Field[]): number {
  const ancestors = fields.filter((other) => other.path.length < path.length && startsWithPath(path, other.path));
  return Math.max(
    0,
    ...ancestors.filter(({ isRequired, isAuthors }) => isRequired || isAuthors).map((ancestor) => ancestor.path.length),
  );
}
