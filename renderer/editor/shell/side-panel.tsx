import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { useDocument, useFileName, useOpenProject } from '../state/context';
import { FilesPanel } from '../panels/files/files-panel';
import { Palette } from '../panels/insert/palette';
import { LayersPanel } from '../panels/layers/layers-panel';
import type { SideTab } from '../state/workbench';

const TABS: readonly SideTab[] = ['Layers', 'Insert', 'Files'];

export function SidePanel(): ReactNode {
  const { panels } = useOpenProject();
  const tab = useStore(panels, (state) => state.sideTab);
  const file = useDocument(({ project, activeFile }) => (project.sources.size > 1 ? activeFile : undefined));
  const fileName = useFileName();

  return (
    <Tabs.Root
      className="tabs"
      value={tab}
      onValueChange={(sideTab) => panels.setState({ sideTab: sideTab as SideTab })}
    >
      <header className="panel-header side-header">
        <Tabs.List className="tab-list" aria-label="Sidebar">
          {TABS.map((name) => (
            <Tabs.Trigger key={name} className="tab" value={name}>
              {name}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {file !== undefined && tab !== 'Files' && <span className="muted">{fileName(file)}</span>}
      </header>
      <Tabs.Content className="tab-content side-content" value={tab} tabIndex={-1}>
        {tab === 'Insert' && <Palette />}
        {/* The tree stays in view under the palette, to be dragged onto. */}
        {tab === 'Files' ? <FilesPanel /> : <LayersPanel hasSearch={tab === 'Layers'} />}
      </Tabs.Content>
    </Tabs.Root>
  );
}
