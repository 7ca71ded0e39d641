import { type ReactNode, useEffect, useMemo } from 'react';
import { Group, Panel as Pane, Separator, usePanelRef } from 'react-resizable-panels';
import { useStore } from 'zustand';
import { CanvasPanel } from '../panels/canvas/canvas-panel';
import { CodePanel } from '../panels/code/code-panel';
import { useHost, useOpenProject, useWorkbench } from '../state/context';
import { InspectorPanel } from '../panels/inspector/inspector-panel';
import { PropertiesPanel } from '../panels/properties/properties-panel';
import { ROW_HEIGHT } from '../panels/specs/spec-list';
import { SpecsPanel } from '../panels/specs/specs-panel';
import { Panel } from './panel';
import type { InspectorTab } from '../state/workbench';
import { SidePanel } from './side-panel';

const HEADER_HEIGHT = 36;
/** The last row is cut in half, to show that the list scrolls. */
const SPECS_HEIGHT = HEADER_HEIGHT + 7.5 * ROW_HEIGHT;
const TABLE_HEIGHT = 260;
/** Below this width, the canvas and the code would both be too narrow to use. */
const MIN_WIDTH_FOR_BOTH = 600;
const TALL_TABS: readonly InspectorTab[] = [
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
  const { panels } = useOpenProject();
  return (
    <Split id={isAtRight ? 'docked-right' : 'rows'} orientation={isAtRight ? 'horizontal' : 'vertical'}>
      <Pane id="main" minSize={isAtRight ? 720 : 240}>
        <Split id="columns" orientation="horizontal">
          <Pane id="layers" defaultSize={248} minSize={184} groupResizeBehavior="preserve-pixel-size">
            <SideColumn />
          </Pane>
          <Separator className="splitter" aria-label="Resize Layers" />
          <Pane
            id="work"
            minSize={isAtRight ? 260 : 400}
            onResize={({ inPixels }) =>
              panels.setState({ isCodeAutoHidden: isAtRight && inPixels < MIN_WIDTH_FOR_BOTH })
            }
          >
            <Split
              id="canvas-and-code"
              orientation="horizontal"
              onDragged={({ code = 0 }) => panels.setState({ isCodeOpen: code > 0 })}
            >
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
      <InspectorPane key={String(isAtRight)} isAtRight={isAtRight} />
    </Split>
  );
}

/** In a workspace, the list of specs is above the layers. */
function SideColumn(): ReactNode {
  const isWorkspace = useStore(useWorkbench().specs.state, ({ workspace }) => workspace !== undefined);
  const layers = (
    <Panel name="Layers">
      <SidePanel />
    </Panel>
  );
  if (!isWorkspace) return layers;
  return (
    <Split id="specs-and-layers" orientation="vertical">
      <Pane id="specs" defaultSize={SPECS_HEIGHT} minSize={HEADER_HEIGHT} groupResizeBehavior="preserve-pixel-size">
        <Panel name="Specs">
          <SpecsPanel />
        </Panel>
      </Pane>
      <Separator className="splitter" aria-label="Resize Specs" />
      <Pane id="outline" minSize={120}>
        {layers}
      </Pane>
    </Split>
  );
}

interface SplitProps {
  readonly id: string;
  readonly orientation: 'horizontal' | 'vertical';
  readonly onDragged?: (shares: Record<string, number>) => void;
  readonly children: ReactNode;
}

/** Panes that remember the sizes that the user gave them. */
function Split({ onDragged, ...props }: SplitProps): ReactNode {
  const workbench = useWorkbench();
  const remembered = useMemo(() => workbench.hostState?.preferences.layouts[props.id], [workbench, props.id]);
  return (
    <Group
      {...props}
      defaultLayout={remembered}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (!isUserInteraction) return;
        workbench.updatePreferences(({ layouts }) => ({ layouts: { ...layouts, [props.id]: layout } }));
        onDragged?.(layout);
      }}
    />
  );
}

/** Collapsing the code pane gives its space to the canvas. */
function CodePane(): ReactNode {
  const workbench = useWorkbench();
  const { panels } = useOpenProject();
  const isShown = useStore(panels, (state) => state.isCodeOpen && !state.isCodeAutoHidden);
  const target = useStore(panels, (state) => state.codeTarget);
  const pane = usePanelRef();
  useEffect(() => (isShown ? pane.current?.expand() : pane.current?.collapse()), [isShown, pane]);
  useEffect(() => {
    if (target && panels.getState().isCodeAutoHidden) workbench.updatePreferences(() => ({ dock: 'bottom' }));
  }, [target, panels, workbench]);

  return (
    <Pane id="code" panelRef={pane} minSize={180} collapsible inert={!isShown}>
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
  const needsRoom = useStore(panels, (state) => !isAtRight && TALL_TABS.includes(state.inspectorTab));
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
