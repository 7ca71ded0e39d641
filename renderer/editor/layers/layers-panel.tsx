import './layers.css';
import { Layers, Plus } from 'lucide-react';
import { ContextMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { CommandButton, CommandItems } from '../commands/command-controls';
import { LAYER_COMMANDS } from '../commands/edit-commands';
import { useDocument, useFileName, useOpenProject } from '../context';
import { outlinedFile } from '../document/selection';
import { Empty } from '../ui/panel';
import { LayerTree } from './layer-tree';

export function LayersPanel(): ReactNode {
  const { format } = useOpenProject().document;
  const project = useDocument((state) => state.project);
  const file = useDocument((state) => state.activeFile);
  const fileName = useFileName();
  const outlined = outlinedFile(project, format, file);
  const hasLayers = outlined?.outline.slots.some(({ layers }) => layers.length > 0) ?? false;
  const isBroken = project.sources.get(file)?.problem !== undefined;

  return (
    <>
      <header className="panel-header">
        <h2>Layers</h2>
        <span className="muted grow">{project.sources.size > 1 && fileName(file)}</span>
        <CommandButton id="add" icon={Plus} label="Add layer" isDisabled={!hasLayers} />
      </header>
      {isBroken && hasLayers && (
        <p className="panel-note">This is the last good version. Mend the code to edit layers and properties again.</p>
      )}
      {outlined && hasLayers ? (
        <ContextMenu.Root modal={false}>
          <ContextMenu.Trigger className="tree-holder">
            <LayerTree key={file} file={file} outline={outlined.outline} />
          </ContextMenu.Trigger>
          <ContextMenu.Portal>
            <ContextMenu.Content className="menu">
              <CommandItems groups={LAYER_COMMANDS} parts={ContextMenu} />
            </ContextMenu.Content>
          </ContextMenu.Portal>
        </ContextMenu.Root>
      ) : (
        <Empty icon={Layers}>
          {isBroken
            ? 'Mend the code to see its layers.'
            : 'This file has no layers. Choose a screen’s tab above the code.'}
        </Empty>
      )}
    </>
  );
}
