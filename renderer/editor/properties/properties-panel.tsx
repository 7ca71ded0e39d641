import './properties.css';
import { ChevronRight, SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { clearEdits, type JsonEdit } from '#shared/document/json-edit';
import { type JsonDocument, nodeAt } from '#shared/document/json-tree';
import { sourceAt } from '#shared/document/text-style';
import { type Field, formOf, type FormSection } from '#shared/formats/form';
import { useOpenProject, useSelected, useWorkbench } from '../context';
import type { SelectedLayer } from '../document/selection';
import { GlyphIcon } from '../ui/glyph-icon';
import { Empty } from '../ui/panel';
import { FieldRow } from './field-row';

export function PropertiesPanel(): ReactNode {
  const { catalog } = useOpenProject().document.format;
  const selected = useSelected();
  const kind = selected && catalog.kindOf(selected.layer.type);

  return (
    <>
      <header className="panel-header">
        <h2>Properties</h2>
        {kind && (
          <span className="kind" title={kind.description}>
            <GlyphIcon glyph={kind.glyph} />
            {kind.title}
          </span>
        )}
      </header>
      {selected ? (
        <Form key={JSON.stringify([selected.file, selected.address])} selected={selected} />
      ) : (
        <Empty icon={SlidersHorizontal}>
          Select a layer in the tree, on the canvas or in the code to change it here.
        </Empty>
      )}
    </>
  );
}

function Form({ selected: { file, json, address, layer, isBroken } }: { selected: SelectedLayer }): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  const { catalog } = store.format;
  const base = store.format.pathOf(json.root, address);
  const component = nodeAt(json.root, base);
  const sections = component ? formOf(catalog, catalog.kindOf(layer.type).schema, component) : [];

  function drawField(field: Field): ReactNode {
    const path = [...base, ...field.path];
    const write = (source: string | undefined, gesture?: symbol): void => {
      const plan = (current: JsonDocument): JsonEdit[] =>
        source === undefined ? clearEdits(current, path) : [{ op: 'set', path, source }];
      overlays.attempt(() => store.edit(file, plan, { label: field.label, gesture, select: address }));
    };
    const source = field.value && sourceAt(json, path);
    return <FieldRow key={field.path.join('.')} field={field} source={source} write={write} />;
  }

  return (
    <div className="form-scroller" data-shares-history>
      <fieldset className="form" disabled={isBroken}>
        {sections.map((section, index) => (
          <Section key={section.title} section={section} isFirst={index <= 1} drawField={drawField} />
        ))}
      </fieldset>
    </div>
  );
}

interface SectionProps {
  readonly section: FormSection;
  readonly isFirst: boolean;
  readonly drawField: (field: Field) => ReactNode;
}

/** A section with nothing set starts closed, unless it comes first. */
function Section({ section: { title, fields }, isFirst, drawField }: SectionProps): ReactNode {
  const used = fields.filter(({ value, depth }) => value !== undefined && depth === 0).length;
  const [isOpen, setOpen] = useState(used > 0 || isFirst);
  if (title === '') return <div className="form-section">{fields.map(drawField)}</div>;

  return (
    <div className="form-section" role="group" aria-label={title}>
      <button type="button" className="section-title" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {title}
        {!isOpen && used > 0 && <span className="count">{used}</span>}
        <ChevronRight />
      </button>
      {isOpen && fields.map(drawField)}
    </div>
  );
}
