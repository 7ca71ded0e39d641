import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { entriesOf, stringAt } from '#shared/document/json-tree';
import { type Json, plainValue } from '#shared/document/plain-json';
import { printInline, styleOf } from '#shared/document/text-style';
import type { Codec } from '#shared/formats/forms/widgets';
import { useOpenProject, useWorkbench } from '../../state/context';
import { renameId } from '../../state/document/name-edits';
import { CommitInput } from '../../ui/commit-input';
import { ChoiceSelect } from './choice-select';
import type { ControlProps, WidgetProps } from './control';
import { VariantControl } from './variant-control';
import { AlignmentControl } from './widgets/alignment-control';
import { EdgesControl } from './widgets/edges-control';
import { FontControl } from './widgets/font-control';
import { PaintControl } from './widgets/paint-control';
import { PictureControl } from './widgets/picture-control';

/** Every control that is not a plain text box. */
export function FieldControl(control: ControlProps): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  const { id, field, source, write, node, path } = control;
  const text = stringAt(field.value, []);
  const isOn = field.value ? source === 'true' : field.isOnByDefault === true;

  if (field.names) {
    return (
      <CommitInput
        id={id}
        value={text ?? ''}
        onCommit={(to) => overlays.attempt(() => renameId(store, { file: node.file, path }, text ?? '', to))}
      />
    );
  }
  switch (field.control) {
    case 'switch':
      return (
        <input
          id={id}
          className="switch"
          type="checkbox"
          role="switch"
          checked={isOn}
          onChange={() => write(String(!isOn))}
        />
      );
    case 'choice':
      return (
        <ChoiceSelect
          id={id}
          choices={field.choices}
          value={text}
          isRequired={field.isRequired}
          change={(choice) => write(choice && JSON.stringify(choice))}
        />
      );
    case 'list':
      return <ListControl {...control} />;
    case 'variant':
      return <VariantControl {...control} />;
    case 'widget':
      return <WidgetControl {...control} />;
    default:
      return null;
  }
}

/** A new item copies the last one. The first item of a list of any values can be a text or a group. */
function ListControl({ field, node, path }: ControlProps): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  const end = [...path, entriesOf(field.value, 'array').length];
  const append = (item: Json): void =>
    overlays.attempt(() =>
      store.edit(node.file, (json) => [{ op: 'insert', path: end, source: printInline(item, styleOf(json)) }], {
        label: 'Add item',
      }),
    );
  return (
    <div className="list-adders">
      <button
        type="button"
        className="adder"
        aria-label={`Add to ${field.label}`}
        onClick={() => append(field.newItem ?? '')}
      >
        <Plus />
        Add item
      </button>
      {field.isUntyped && (
        <button type="button" className="adder" aria-label={`Add a group to ${field.label}`} onClick={() => append({})}>
          <Plus />
          Add group
        </button>
      )}
    </div>
  );
}

function WidgetControl(control: ControlProps): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  const { widget, value } = control.field;
  const before = value && plainValue(value);

  function widgetProps<Widget extends Codec<Model>, Model>(codec: Widget & Codec<Model>): WidgetProps<Widget, Model> {
    const sourceOf = (model: Model): string =>
      printInline(codec.write(model, before), styleOf(store.editable(control.node.file)));
    return {
      control,
      widget: codec,
      model: before === undefined ? undefined : codec.read(before),
      change: (model, gesture) =>
        overlays.attempt(() => control.write(model === undefined ? undefined : sourceOf(model), gesture)),
    };
  }

  switch (widget?.kind) {
    case 'paint':
      return <PaintControl {...widgetProps(widget)} />;
    case 'font':
      return <FontControl {...widgetProps(widget)} />;
    case 'edges':
      return <EdgesControl {...widgetProps(widget)} />;
    case 'alignment':
      return <AlignmentControl {...widgetProps(widget)} />;
    case 'picture':
      return <PictureControl {...widgetProps(widget)} />;
    default:
      return null;
  }
}
