import { Zap } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { ActionKind, Catalog, ComponentKind } from '#shared/formats/interface/catalog';
import { type Field, buildForm, type FormSection } from '#shared/formats/forms/form';
import { useOpenProject } from '../../state/context';
import { GlyphIcon } from '../../ui/glyph-icon';
import { DetailsPane, WithDetailsPane } from '../../ui/details-pane';
import { matchesFilter, NoMatch } from './log';

interface Entry {
  readonly kind: ActionKind | ComponentKind;
  readonly sections: readonly FormSection[];
}

const VALUE_DESCRIPTIONS: Partial<Record<Field['control'], string>> = {
  text: 'Text',
  number: 'A number',
  switch: 'On or off',
  list: 'A list',
};

function entriesOf(catalog: Catalog): Entry[] {
  return [...catalog.kinds, ...catalog.actions].map((kind) => ({
    kind,
    sections: buildForm(catalog, kind.schema, { kind: 'object', width: 0, entries: [] }).map((section) => ({
      ...section,
      fields: section.fields.filter(({ control }) => control !== 'group' && control !== 'new-key'),
    })),
  }));
}

export function CatalogTab({ filter }: { filter: string }): ReactNode {
  const { catalog } = useOpenProject().document.format;
  const entries = useMemo(() => entriesOf(catalog), [catalog]);
  const [selected, setSelected] = useState<Entry>();
  const visible = entries.filter(({ kind, sections }) =>
    matchesFilter(filter, kind.title, kind.type, kind.description, ...(sections[0]?.fields.map(keyOf) ?? [])),
  );
  const current = visible.find((entry) => entry === selected) ?? visible[0];
  if (!current) return <NoMatch />;

  return (
    <WithDetailsPane side={<EntryDetails entry={current} />}>
      <ul aria-label="Components and actions">
        {visible.map((entry, index) => (
          <li key={index}>
            <button
              type="button"
              className="log-row"
              aria-current={entry === current}
              onClick={() => setSelected(entry)}
            >
              {'glyph' in entry.kind ? <GlyphIcon glyph={entry.kind.glyph} /> : <Zap className="bound" />}
              <span className="catalog-title clipped">{entry.kind.title}</span>
              <span className="catalog-title clipped mono muted">{entry.kind.type}</span>
              <span className="grow clipped muted">{entry.kind.description}</span>
            </button>
          </li>
        ))}
      </ul>
    </WithDetailsPane>
  );
}

function keyOf({ path }: Field): string {
  return String(path.at(-1));
}

function describe({ path, label, help, choices, control, isRequired }: Field): string {
  const accepted = choices.length > 0 ? choices.slice(0, 24).join(', ') : VALUE_DESCRIPTIONS[control];
  return [`${label}${isRequired ? ' (required)' : ''}`, path.join('.'), accepted, help].filter(Boolean).join('\n');
}

function EntryDetails({ entry: { kind, sections } }: { entry: Entry }): ReactNode {
  return (
    <DetailsPane title={kind.title} label="Catalog entry">
      <p className="muted">{kind.description}</p>
      {sections.map(({ title, fields }) => (
        <div key={title} className="excerpt">
          <span className="muted">{title || 'Properties'}</span>
          <span className="chips">
            {fields.map((field) => (
              <span
                key={field.path.join()}
                className={field.isRequired ? 'chip' : 'chip is-optional'}
                title={describe(field)}
              >
                {field.depth > 0 ? field.path.slice(-2).join('.') : keyOf(field)}
              </span>
            ))}
          </span>
        </div>
      ))}
    </DetailsPane>
  );
}
