import { Tooltip } from 'radix-ui';
import { type ReactNode, useEffect, useLayoutEffect } from 'react';
import { useStore } from 'zustand';
import { windowTitle } from '#shared/protocol/editor';
import { ConnectionBanner, OverlayLayer } from './notices';
import { PanelLayout } from './panel-layout';
import { Toolbar } from './toolbar';
import { Welcome } from './welcome';
import { WorkspaceStart } from './workspace-start';
import { publishMenus } from '../commands/shortcuts';
import { ProjectContext, useHost, useWorkbench, useWorkspace } from '../state/context';
import { DragLabel } from './drag-label';
import { RecoveryBanners } from './recovery-banners';
import { PanelErrorBoundary } from './panel';
import { useTheme } from '../state/use-theme';

export function App(): ReactNode {
  const workbench = useWorkbench();
  const open = useStore(workbench.state, (state) => state.open);
  const isReady = useStore(workbench.state, (state) => state.host !== undefined);
  const isOpening = useHost(({ status }) => status !== undefined);

  return (
    <Tooltip.Provider delayDuration={500}>
      <WindowEffects />
      <ConnectionBanner />
      {isReady && !open && !isOpening && <Start />}
      {isReady && open && (
        <ProjectContext key={open.document.id} value={open}>
          <PanelErrorBoundary name="The toolbar">
            <Toolbar />
          </PanelErrorBoundary>
          <RecoveryBanners />
          <main className="panels">
            <PanelLayout />
          </main>
          <DragLabel />
        </ProjectContext>
      )}
      <OverlayLayer />
    </Tooltip.Provider>
  );
}

function Start(): ReactNode {
  const workspace = useWorkspace();
  return workspace ? <WorkspaceStart workspace={workspace} /> : <Welcome />;
}

/** Syncs the window's theme, title and native menus, and warns before closing with unsaved edits. */
function WindowEffects(): ReactNode {
  const workbench = useWorkbench();
  const theme = useTheme();
  const status = useHost((host) => host.status);
  const isDesktop = useHost((host) => host.isDesktop);

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  useEffect(() => {
    if (isDesktop) return publishMenus(workbench);
    // The desktop shell shows its own prompt, with an option to save.
    const warn = (event: BeforeUnloadEvent): void => {
      if (workbench.hasUnsavedWork) event.preventDefault();
    };
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [isDesktop, workbench]);

  useEffect(() => {
    document.title = windowTitle(status);
  }, [status]);
  return null;
}
