import './code.css';
import { Tabs } from 'radix-ui';
import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { useDocument, useFileName, useHost, useOpenProject } from '../../state/context';

const CodeView = lazy(() => import('./code-view'));
const MAX_WAIT_MS = 1500;

/** Monaco is most of the editor's script, and would hold up the canvas if it loaded first. */
function useShouldLoadMonaco(): boolean {
  const hasDrawn = useStore(useOpenProject().canvas.state, (state) => state.hasDrawn);
  const [hasWaited, setWaited] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setWaited(true), MAX_WAIT_MS);
    return () => clearTimeout(timer);
  }, []);
  return hasDrawn || hasWaited;
}

export function CodePanel(): ReactNode {
  const store = useOpenProject().document;
  // Sorted, so that a file that comes back by undo has the place that it had.
  const paths = useDocument(
    useShallow(({ project }) => [...new Set([project.entry, ...[...project.sources.keys()].sort()])]),
  );
  const active = useDocument((state) => state.activeFile);
  const unsaved = useHost(({ status }) => status?.unsaved) ?? [];
  const fileName = useFileName();
  const shouldLoad = useShouldLoadMonaco();
  const baseName = (path: string): string => fileName(path).split('/').at(-1) ?? path;
  const isAmbiguous = (path: string): boolean =>
    paths.some((other) => other !== path && baseName(other) === baseName(path));
  const inFolder = (path: string): number => Number(path.includes('/'));

  return (
    <Tabs.Root className="tabs" value={active} onValueChange={(path) => store.showFile(path)}>
      <Tabs.List
        className="panel-header tab-list"
        aria-label="Files"
        onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
      >
        {paths
          .toSorted((first, second) => inFolder(first) - inFolder(second))
          .map((path) => (
            <Tabs.Trigger
              key={path}
              className="tab"
              value={path}
              title={fileName(path)}
              ref={path === active ? reveal : undefined}
            >
              {isAmbiguous(path) ? path : baseName(path)}
              {unsaved.includes(path) && <span className="unsaved-dot" role="img" aria-label="unsaved" />}
            </Tabs.Trigger>
          ))}
      </Tabs.List>
      <Tabs.Content className="tab-content" value={active} tabIndex={-1}>
        <Suspense>{shouldLoad && <CodeView />}</Suspense>
      </Tabs.Content>
    </Tabs.Root>
  );
}

function reveal(tab: HTMLElement | null): void {
  tab?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}
