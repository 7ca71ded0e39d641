import './properties.css';
import './widgets/widgets.css';
import { ChevronRight, Layers, SlidersHorizontal } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { nodeAt } from '#shared/document/json-tree';
import { codeIn, lockOf, withoutCodeMarks } from '#shared/document/locks';
import { buildForm, type FormSection } from '#shared/formats/forms/form';
import { isSameAddress } from '#shared/formats/interface/outline';
import { commandById, runCommand } from '../../commands/registry';
import { useOpenProject, useSelected, useWorkbench } from '../../state/context';
import { lockedPartsOfLayer } from '../../state/document/layer-locks';
import { addressesOf, type SelectedLayer } from '../../state/document/selection';
import { LogicListView } from './logic/logic-list';
import { GlyphIcon } from '../../ui/glyph-icon';
import { EmptyState } from '../../ui/empty-state';
import { Fields } from './fields';
import { KeyField } from './key-field';
import { LockedParts } from './locked-field';

const GROUP_COMMANDS = { wrap: 'Wrap in…', extract: 'Make reusable', delete: 'Delete' };

export function PropertiesPanel(): ReactNode {
  const workbench = useWorkbench();
  const selected = useSelected();
  const [tab, setTab] = useState('Properties');
  const count = selected ? addressesOf(selected).length : 0;
  if (selected && count === 1) return <LayerTabs selected={selected} wanted={tab} onChoose={setTab} />;

  return (
    <>
      <header className="panel-header">
        <h2>Properties</h2>
      </header>
      {count === 0 ? (
        <EmptyState icon={SlidersHorizontal}>
          Select a layer in the tree, on the canvas or in the code to change it here.
        </EmptyState>
      ) : (
        <div className="empty">
          <Layers />
          <p>{count} layers are selected.</p>
          {Object.entries(GROUP_COMMANDS)
            .filter(([id]) => commandById(id)?.prepare(workbench))
            .map(([id, title]) => (
              <button key={id} type="button" className="button group-command" onClick={() => runCommand(workbench, id)}>
                {title}
              </button>
            ))}
        </div>
      )}
    </>
  );
}

function LayerTabs({
  selected,
  wanted,
  onChoose,
}: {
  selected: SelectedLayer;
  wanted: string;
  onChoose: (tab: string) => void;
}): ReactNode {
  const { format } = useOpenProject().document;
  const { json, address, layer, isBroken } = selected;
  const formKey = useFormKey(selected);
  const kind = format.catalog.kindOf(layer.type);
  const base = format.structure.pathOf(json.root, address);
  const definition = nodeAt(json.root, base);
  const sections = definition?.kind === 'object' ? buildForm(format.catalog, kind.schema, definition) : [];
  const { events, data } = format.authoring.logic(json.root, address);

  const tabs = [
    { name: 'Properties', sections: sections.filter(({ isData }) => !isData), lists: [] },
    { name: 'Events', sections: [], lists: events },
    { name: 'Data', sections: sections.filter(({ isData }) => isData), lists: data },
  ].filter((tab) => tab.name === 'Properties' || tab.sections.length + tab.lists.length > 0);
  const activeTab = tabs.find(({ name }) => name === wanted) ?? tabs[0];
  const fieldPaths = new Set(sections.flatMap(({ fields }) => fields.map(({ path }) => JSON.stringify(path))));
  const lockedWithoutField = lockedPartsOfLayer(format, json.root, address, layer).filter(
    ({ path }) => path.length === 0 || !fieldPaths.has(JSON.stringify(path)),
  );
  const hasLockedKey = (lockOf(definition)?.role ?? 'value') !== 'value' || codeIn(layer.id) !== undefined;
  const eventCount = events.flatMap(({ items }) => items).length;

  return (
    <Tabs.Root className="tabs" value={activeTab?.name} onValueChange={onChoose}>
      <header className="panel-header side-header">
        <Tabs.List className="tab-list" aria-label="Layer settings">
          {tabs.map(({ name }) => (
            <Tabs.Trigger key={name} className="tab" value={name}>
              {name}
              {name === 'Events' && eventCount > 0 && <span className="count">{eventCount}</span>}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <span className="kind" title={`${kind.title}. ${kind.description}`}>
          <GlyphIcon glyph={kind.glyph} />
          <span>{withoutCodeMarks(kind.title)}</span>
        </span>
      </header>
      <Tabs.Content
        key={`${formKey} ${activeTab?.name}`}
        className="form-scroller"
        value={activeTab?.name ?? ''}
        tabIndex={-1}
        data-shares-history
      >
        <fieldset className="form" disabled={isBroken}>
          {activeTab?.name === 'Properties' && format.structure.keys && !hasLockedKey && (
            <div className="form-section">
              <KeyField selected={selected} />
            </div>
          )}
          {activeTab?.name === 'Properties' && <LockedParts parts={lockedWithoutField} />}
          {activeTab?.sections.map((section, index) => (
            <Section key={section.title} section={section} isFirst={index <= 1}>
              <Fields selected={selected} base={base} fields={section.fields} />
            </Section>
          ))}
          {activeTab?.lists.map((list) => (
            <LogicListView key={list.title + list.addLabel} list={list} selected={selected} />
          ))}
        </fieldset>
      </Tabs.Content>
    </Tabs.Root>
  );
}

/** Changes when another layer is selected. One that is moved or renamed keeps its form, with its open sections. */
function useFormKey(selected: SelectedLayer): number {
  const [{ previous, key }, setForm] = useState({ previous: selected, key: 0 });
  if (previous === selected) return key;
  const hasMoved = previous.json !== selected.json && previous.layer.id === selected.layer.id;
  const isSameLayer =
    previous.file === selected.file && (hasMoved || isSameAddress(previous.address, selected.address));
  const next = isSameLayer ? key : key + 1;
  setForm({ previous: selected, key: next });
  return next;
}

/** A section with nothing set starts closed, unless it comes first. */
function Section({
  section: { title, fields },
  isFirst,
  children,
}: {
  section: FormSection;
  isFirst: boolean;
  children: ReactNode;
}): ReactNode {
  const used = fields.filter(
    ({ value, depth, control }) => value !== undefined && depth === 0 && control !== 'new-key',
  ).length;
  const [isOpen, setOpen] = useState(used > 0 || isFirst);
  if (title === '') return <div className="form-section">{children}</div>;

  return (
    <div className="form-section" role="group" aria-label={title}>
      <button type="button" className="section-title" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {title}
        {!isOpen && used > 0 && <span className="count">{used}</span>}
        <ChevronRight />
      </button>
      {isOpen && children}
    </div>
  );
}
