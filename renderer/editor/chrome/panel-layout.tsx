import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { Group, Panel as Pane, Separator, usePanelRef } from 'react-resizable-panels';
import { useStore } from 'zustand';
import { CanvasPanel } from '../canvas/canvas-panel';
import { CodePanel } from '../code/code-panel';
import { useHost, useOpenProject, useWorkbench } from '../context';
import { InspectorPanel } from '../inspector/inspector-panel';
import { PropertiesPanel } from '../properties/properties-panel';
import { Panel } from '../ui/panel';
import type { InspectorTab } from '../workbench';
import { SidePanel } from './side-panel';

const HEADER_HEIGHT = 36;
const TABLE_HEIGHT = 260;
const [LEAST_CANVAS, LEAST_CODE] = [220, 180];
const ROOMY_TABS: readonly InspectorTab[] = [
  'Element',
  'State',
  'Actions',
  'Network',
  'Console',
  'Flows',
  'Stream',
  'Catalog',
  'Translations',
];

export function PanelLayout(): ReactNode {
  const isAtRight = useHost(({ preferences }) => preferences.dock) === 'right';
  const [hasRoomForCode, setRoomForCode] = useState(true);
  return (
    <Split id={isAtRight ? 'docked-right' : 'rows'} orientation={isAtRight ? 'horizontal' : 'vertical'}>
      <Pane id="main" minSize={isAtRight ? 720 : 240}>
        <Split id="columns" orientation="horizontal">
          <Pane id="layers" defaultSize={248} minSize={184} groupResizeBehavior="preserve-pixel-size">
            <Panel name="Layers">
              <SidePanel />
            </Panel>
          </Pane>
          <Separator className="splitter" aria-label="Resize Layers" />
          <Pane
            id="work"
            minSize={isAtRight ? 260 : LEAST_CANVAS + LEAST_CODE}
            onResize={({ inPixels }) => setRoomForCode(inPixels > LEAST_CANVAS + LEAST_CODE)}
          >
            <Split id="canvas-and-code" orientation="horizontal">
              <Pane id="canvas" defaultSize="50%" minSize={LEAST_CANVAS}>
                <Panel name="Canvas">
                  <CanvasPanel />
                </Panel>
              </Pane>
              <Separator className="splitter" aria-label="Resize Canvas" />
              <CodePane hasRoom={hasRoomForCode} />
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
      <InspectorPane key={String(isAtRight)} isAtRight={isAtRight} />
    </Split>
  );
}

/** Panes that remember the sizes that the user gave them. */
function Split(props: { id: string; orientation: 'horizontal' | 'vertical'; children: ReactNode }): ReactNode {
  const workbench = useWorkbench();
  const remembered = useMemo(() => workbench.hostState?.preferences.layouts[props.id], [workbench, props.id]);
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
function CodePane({ hasRoom }: { hasRoom: boolean }): ReactNode {
  const workbench = useWorkbench();
  const { panels } = useOpenProject();
  const isOpen = useStore(panels, (state) => state.isCodeOpen);
  const pane = usePanelRef();
  // In a narrow window, an inspector at the right pushes the code out. Whichever was asked for last gets the room.
  const show = useEffectEvent(() => (hasRoom ? pane.current?.expand() : workbench.prefer(() => ({ dock: 'bottom' }))));
  useEffect(() => (isOpen ? show() : pane.current?.collapse()), [isOpen, pane]);
  useEffect(() => void (hasRoom && pane.current?.expand()), [hasRoom, pane]);

  return (
    <Pane
      id="code"
      panelRef={pane}
      minSize={LEAST_CODE}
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

function InspectorPane({ isAtRight }: { isAtRight: boolean }): ReactNode {
  const { panels } = useOpenProject();
  const isOpen = useStore(panels, (state) => state.isInspectorOpen);
  const pane = usePanelRef();
  useEffect(() => (isOpen ? pane.current?.expand() : pane.current?.collapse()), [isOpen, pane]);
  const needsRoom = useStore(panels, (state) => !isAtRight && ROOMY_TABS.includes(state.inspectorTab));
  useEffect(() => {
    if (needsRoom && (pane.current?.getSize().inPixels ?? 0) < TABLE_HEIGHT) pane.current?.resize(TABLE_HEIGHT);
  }, [needsRoom, pane]);

  return (
    <Pane
      id={isAtRight ? 'inspector-at-right' : 'inspector'}
      panelRef={pane}
      defaultSize={isAtRight ? 420 : 156}
      minSize={isAtRight ? 320 : 110}
      collapsible
      collapsedSize={isAtRight ? 0 : HEADER_HEIGHT}
      groupResizeBehavior="preserve-pixel-size"
      onResize={({ inPixels }) => panels.setState({ isInspectorOpen: inPixels > HEADER_HEIGHT + 2 })}
    >
      <Panel name="Inspector">
        <InspectorPanel />
      </Panel>
    </Pane>
  );
}
