import { SearchX } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { type Address, allLayers, isSameAddress, type Layer, type Outline } from '#shared/formats/interface/outline';
import { useDocument, useOpenProject } from '../../state/context';
import { GlyphIcon } from '../../ui/glyph-icon';
import { EmptyState } from '../../ui/empty-state';
import { filterByQuery } from '../../ui/search';

const MAX_RESULTS = 200;

export function findLayers(outline: Outline, query: string): { layer: Layer; address: Address }[] {
  return filterByQuery([...allLayers(outline)], query, ({ layer }) => [layer.id, layer.summary, layer.type]).slice(
    0,
    MAX_RESULTS,
  );
}

export function LayerSearch({ file, outline, query }: { file: string; outline: Outline; query: string }): ReactNode {
  const store = useOpenProject().document;
  const selection = useDocument((state) => state.selection);
  const found = useMemo(() => findLayers(outline, query), [outline, query]);
  if (found.length === 0)
    return <EmptyState icon={SearchX}>No layer has that in its name, its text or its type.</EmptyState>;

  return (
    <ul className="found-layers" aria-label="Layers found">
      {found.map(({ layer, address }, index) => (
        <li key={index}>
          <button
            type="button"
            className="side-row"
            aria-current={selection && isSameAddress(selection.address, address)}
            onClick={() => store.select({ file, address })}
          >
            <GlyphIcon glyph={store.format.catalog.kindOf(layer.type).glyph} />
            <span>{layer.id || store.format.catalog.kindOf(layer.type).title}</span>
            <span className="muted grow">{layer.summary || layer.type}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
