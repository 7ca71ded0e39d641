import './layers.css';
import { Layers, Plus } from 'lucide-react';
import { ContextMenu } from 'radix-ui';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { Outline } from '#shared/formats/interface/outline';
import { CommandButton, CommandItems } from '../../commands/command-controls';
import { LAYER_COMMANDS } from '../../commands/layer-commands';
import { useDocument, useOpenProject } from '../../state/context';
import { outlinedFile } from '../../state/document/selection';
import { EmptyState } from '../../ui/empty-state';
import { SearchBox } from '../../ui/search-box';
import { findLayers, LayerSearch } from './layer-search';
import { LayerTree } from './layer-tree';

function useOutline(): Outline | undefined {
  const { format } = useOpenProject().document;
  return useDocument(({ project, activeFile }) => outlinedFile(project, format, activeFile)?.outline);
}

/** Only the tree and the search results re-render on each edit. */
export function LayersPanel({ hasSearch }: { hasSearch: boolean }): ReactNode {
  const store = useOpenProject().document;
  const file = useDocument((state) => state.activeFile);
  const isBroken = useDocument(({ project }) => project.sources.get(file)?.problem !== undefined);
  const hasLayers = useDocument(({ project }) =>
    outlinedFile(project, store.format, file)?.outline.slots.some(({ layers }) => layers.length > 0),
  );
  const takesLayers = useDocument(({ project }) =>
    outlinedFile(project, store.format, file)?.outline.slots.some(({ isFixed }) => !isFixed),
  );
  const [query, setQuery] = useState('');

  if (!hasLayers) {
    const advice = takesLayers ? 'Add one from Insert.' : 'Choose a screen under Files.';
    return (
      <EmptyState icon={Layers}>
        {isBroken ? 'Fix the syntax error to see the layers.' : `This file has no layers. ${advice}`}
      </EmptyState>
    );
  }

  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const outline = outlinedFile(store.project, store.format, file)?.outline;
    const [first] = outline && key === 'Enter' ? findLayers(outline, query) : [];
    if (first) store.select({ file, address: first.address });
    if (first || key === 'Escape') setQuery('');
  };

  return (
    <>
      {hasSearch && (
        <div className="side-tools">
          <SearchBox label="Find a layer" value={query} onChange={setQuery} onKeyDown={onKeyDown} />
          <CommandButton id="add" icon={Plus} label="Add layer" />
        </div>
      )}
      {isBroken && (
        <p className="panel-note">
          This is the last good version. Fix the syntax error to edit layers and properties again.
        </p>
      )}
      {query.trim() !== '' ? (
        <CurrentSearch file={file} query={query} />
      ) : (
        <ContextMenu.Root modal={false}>
          <ContextMenu.Trigger className="tree-holder">
            <CurrentTree key={file} file={file} />
          </ContextMenu.Trigger>
          <ContextMenu.Portal>
            <ContextMenu.Content className="menu" collisionPadding={8}>
              <CommandItems groups={LAYER_COMMANDS} parts={ContextMenu} />
            </ContextMenu.Content>
          </ContextMenu.Portal>
        </ContextMenu.Root>
      )}
    </>
  );
}

function CurrentTree({ file }: { file: string }): ReactNode {
  const outline = useOutline();
  return outline && <LayerTree file={file} outline={outline} />;
}

function CurrentSearch({ file, query }: { file: string; query: string }): ReactNode {
  const outline = useOutline();
  return outline && <LayerSearch file={file} outline={outline} query={query} />;
}
