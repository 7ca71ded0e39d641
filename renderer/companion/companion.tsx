import { type ReactNode, useEffect, useLayoutEffect } from 'react';
import { useStore } from 'zustand';
import type { NodeRef } from '#shared/protocol/design';
import type { Appearance } from '#shared/protocol/device';
import { ErrorBoundary } from '../common/error-boundary';
import { selectorFor } from '../common/page/nodes';
import { NativeHint } from './native-hint';
import type { Session } from './session';
import type { ViewState } from './view-state';

export function Companion({ session }: { session: Session }): ReactNode {
  const viewState = useStore(session.viewState);
  const { connection, run, idleMessage, revision, device, appearance, mode, isPicking, selected, alsoSelected } =
    viewState;
  const { screen } = appearance;
  useLayoutEffect(() => {
    document.body.style.cssText = screen ? simulatedScreenCss(screen, viewState.windowWidth) : '';
  }, [screen, viewState.windowWidth]);
  const notice = noticeFor(viewState);

  return (
    <main className="device" data-scheme={device.colorScheme} data-mode={isPicking ? 'pick' : mode}>
      <div className="device-screen">
        <ErrorBoundary resetKey={revision} fallback={(message) => <Idle>The preview failed: {message}</Idle>}>
          {run ? <run.Screen /> : <Idle>{connection === 'revoked' ? <Unpaired /> : idleMessage}</Idle>}
        </ErrorBoundary>
      </div>
      {selected && <Outline node={selected} others={alsoSelected} />}
      {run && viewState.surface === 'native' && !notice && <NativeHint />}
      {notice && (
        <p className={`notice ${notice.tone}`} role={notice.tone === 'fault' ? 'alert' : 'status'}>
          {notice.text}
        </p>
      )}
    </main>
  );
}

function noticeFor({ connection, fault, isPaused }: ViewState): { tone: string; text: string } | undefined {
  if (connection === 'lost') return { tone: 'lost', text: 'Not connected to Tendril. Trying again…' };
  if (fault !== undefined) return { tone: 'fault', text: fault };
  return isPaused ? { tone: 'paused', text: 'Paused. Edits will show when you resume.' } : undefined;
}

function Unpaired(): ReactNode {
  return (
    <span>
      This device is no longer paired. Scan the code in Tendril, or <a href="/">type a code</a>.
    </span>
  );
}

/**
 * The body's CSS for a simulated screen. The page scales itself, because browser automation computes wrong coordinates
 * in a frame that is scaled from outside. The body is scaled, since libraries put their menus and dialogs there.
 */
function simulatedScreenCss(
  { width, height, safeArea }: NonNullable<Appearance['screen']>,
  windowWidth: number,
): string {
  const { top, bottom, sides = 0 } = safeArea;
  const insets = Object.entries({ top, bottom, left: sides, right: sides }).map(
    ([edge, inset]) => `--safe-${edge}: ${inset}px;`,
  );
  return `${insets.join(' ')} width: ${width}px; height: ${height}px; --zoom: ${windowWidth / width}; transform: scale(var(--zoom));`;
}

function Idle({ children }: { children: ReactNode }): ReactNode {
  return <p className="idle">{children}</p>;
}

/** A style rule follows the node through every scroll and reflow, with nothing to measure. */
function Outline({ node, others }: { node: NodeRef; others: readonly NodeRef[] }): ReactNode {
  const selector = selectorFor(node);
  useEffect(() => {
    document.querySelector(selector)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [selector]);

  const selection = `:is(${[node, ...others].map(selectorFor).join(', ')})`;
  const rules = `
    ${selection}, ${selection}[data-node-boxless] > * { outline: 2px solid var(--selection) !important; outline-offset: -1px; }
    [data-mode='design'] ${selection}:not([data-node-boxless], [data-node-foreign])::before { content: ''; }`;
  return <style>{rules}</style>;
}
