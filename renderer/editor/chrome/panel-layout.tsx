import { type ReactNode, useEffect, useState } from 'react';
import { Group, Panel as Pane, Separator, usePanelRef } from 'react-resizable-panels';
import { useStore } from 'zustand';
import { CanvasPanel } from '../canvas/canvas-panel';
import { CodePanel } from '../code/code-panel';
import { useOpenProject, useWorkbench } from '../context';
import { InspectorPanel } from '../inspector/inspector-panel';
import { PropertiesPanel } from '../properties/properties-panel';
import { Panel } from '../ui/panel';
import { SidePanel } from './side-panel';

const HEADER_HEIGHT = 36;
const TABLE_HEIGHT = 260;

export function PanelLayout(): ReactNode {
  return (
    <Split id="rows" orientation="vertical">
      <Pane id="main" minSize={240}>
        <Split id="columns" orientation="horizontal">
          <Pane id="layers" defaultSize={248} minSize={184} groupResizeBehavior="preserve-pixel-size">
            <Panel name="Layers">
              <SidePanel />
            </Panel>
          </Pane>
          <Separator className="splitter" aria-label="Resize Layers" />
          <Pane id="work" minSize={400}>
            <Split id="canvas-and-code" orientation="horizontal">
              <Pane id="canvas" defaultSize="50%" minSize={220}>
                <Panel name="Canvas">
                  <CanvasPanel />
                </Panel>
              </Pane>
              <Separator className="splitter" aria-label="Resize Canvas" />
              <CodePane />
            </Split>
          </Pane>
          <Separator className="splitter" aria-label="Resize Properties" />
          <Pane id="properties" defaultSize={288} minSize={256} groupResizeBehavior="preserve-pixel-size">
            <Panel name="Properties">
              <PropertiesPanel />
            </Panel>
          </Pane>
        </Split>
      </Pane>
      <Separator className="splitter" aria-label="Resize Inspector" />
      <InspectorPane />
    </Split>
  );
}

/** Panes that remember the sizes that the user gave them. */
function Split(props: { id: string; orientation: 'horizontal' | 'vertical'; children: ReactNode }): ReactNode {
  const workbench = useWorkbench();
  const [remembered] = useState(workbench.hostState?.preferences.layouts[props.id]);
  return (
    <Group
      {...props}
      defaultLayout={remembered}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (isUserInteraction) workbench.prefer(({ layouts }) => ({ layouts: { ...layouts, [props.id]: layout } }));
      }}
    />
  );
}

/** Closing it gives its room to the canvas. */
function CodePane(): ReactNode {
  const { panels } = useOpenProject();
  const isOpen = useStore(panels, (state) => state.isCodeOpen);
  const pane = usePanelRef();
  useEffect(() => (isOpen ? pane.current?.expand() : pane.current?.collapse()), [isOpen, pane]);

  return (
    <Pane
      id="code"
      panelRef={pane}
      minSize={180}
      collapsible
      inert={!isOpen}
      onResize={({ inPixels }) => panels.setState({ isCodeOpen: inPixels > 0 })}
    >
      <Panel name="Code">
        <CodePanel />
      </Panel>
    </Pane>
  );
}

function InspectorPane(): ReactNode {
  const { panels } = useOpenProject();
  const isOpen = useStore(panels, (state) => state.isInspectorOpen);
  const pane = usePanelRef();
  useEffect(() => (isOpen ? pane.current?.expand() : pane.current?.collapse()), [isOpen, pane]);
  const needsRoom = useStore(panels, (state) => state.inspectorTab === 'Translations');
  useEffect(() => {
    if (needsRoom && (pane.current?.getSize().inPixels ?? 0) < TABLE_HEIGHT) pane.current?.resize(TABLE_HEIGHT);
  }, [needsRoom, pane]);

  return (
    <Pane
      id="inspector"
      panelRef={pane}
      defaultSize={156}
      minSize={110}
      collapsible
      collapsedSize={HEADER_HEIGHT}
      groupResizeBehavior="preserve-pixel-size"
      onResize={({ inPixels }) => panels.setState({ isInspectorOpen: inPixels > HEADER_HEIGHT + 2 })}
    >
      <Panel name="Inspector">
        <InspectorPanel />
      </Panel>
    </Pane>
  );
}
