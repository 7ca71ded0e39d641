import './palette.css';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { paletteFor, type PaletteItem } from '#shared/formats/interface/authoring';
import { useDocument, useOpenProject, useWorkbench } from '../../state/context';
import { insertLayer } from '../../state/document/layer-edits';
import { newLayerPayload } from '../../state/drag/drag-payload';
import { GlyphIcon } from '../../ui/glyph-icon';
import { roveFocus } from '../../ui/rove-focus';
import { SearchBox } from '../../ui/search-box';
import { filterByQuery } from '../../ui/search';

export function Palette(): ReactNode {
  const { overlays } = useWorkbench();
  const { document: store, drags } = useOpenProject();
  const [query, setQuery] = useState('');
  const file = useDocument((state) => state.activeFile);
  const items = filterByQuery(
    paletteFor(store.format.authoring.palette, file),
    query,
    ({ title, type, description }) => [title, type, description],
  );
  const groupOf = ({ group }: PaletteItem): string => (query.trim() === '' ? group : 'Matches');
  const insert = (item: PaletteItem): void => overlays.attempt(() => insertLayer(store, item));

  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key !== 'Enter' || !items[0] || query.trim() === '') return;
    insert(items[0]);
    setQuery('');
  };

  return (
    <div className="palette" role="group" aria-label="Palette">
      <div className="side-tools">
        <SearchBox label="Find a component" value={query} onChange={setQuery} onKeyDown={onKeyDown} />
      </div>
      <div className="palette-groups" onKeyDown={roveFocus}>
        {items.length === 0 && <p className="muted side-hint">Nothing matches. Try “text”, “list” or “card”.</p>}
        {[...new Set(items.map(groupOf))].map((group) => (
          <div key={group} className="palette-group" role="group" aria-label={group}>
            <h3 className="side-title">{group}</h3>
            {items
              .filter((item) => groupOf(item) === group)
              .map((item) => (
                <button
                  key={item.id}
                  type="button"
                  title={item.description}
                  tabIndex={item === items[0] ? 0 : -1}
                  onClick={() => insert(item)}
                  onPointerDown={(event) => event.button === 0 && drags.startDrag(event, newLayerPayload(store, item))}
                >
                  <GlyphIcon glyph={item.glyph} />
                  <span>{item.title}</span>
                </button>
              ))}
          </div>
        ))}
      </div>
    </div>
  );
}
