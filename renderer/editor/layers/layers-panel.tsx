import './layers.css';
import { Layers, Plus } from 'lucide-react';
import { ContextMenu } from 'radix-ui';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { CommandButton, CommandItems } from '../commands/command-controls';
import { LAYER_COMMANDS } from '../commands/layer-commands';
import { useDocument, useOpenProject } from '../context';
import { outlinedFile } from '../document/selection';
import { Empty } from '../ui/panel';
import { SearchBox } from '../ui/search-box';
import { findLayers, LayerSearch } from './layer-search';
import { LayerTree } from './layer-tree';

export function LayersPanel({ hasSearch }: { hasSearch: boolean }): ReactNode {
  const store = useOpenProject().document;
  const project = useDocument((state) => state.project);
  const file = useDocument((state) => state.activeFile);
  const [query, setQuery] = useState('');
  const outline = outlinedFile(project, store.format, file)?.outline;
  const isBroken = project.sources.get(file)?.problem !== undefined;

  if (!outline?.slots.some(({ layers }) => layers.length > 0)) {
    return (
      <Empty icon={Layers}>
        {isBroken ? 'Mend the code to see its layers.' : 'This file has no layers. Choose a screen under Files.'}
      </Empty>
    );
  }

  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const [first] = key === 'Enter' ? findLayers(outline, query) : [];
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
        <p className="panel-note">This is the last good version. Mend the code to edit layers and properties again.</p>
      )}
      {query.trim() !== '' ? (
        <LayerSearch file={file} outline={outline} query={query} />
      ) : (
        <ContextMenu.Root modal={false}>
          <ContextMenu.Trigger className="tree-holder">
            <LayerTree key={file} file={file} outline={outline} />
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
