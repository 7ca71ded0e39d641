import { type ReactNode, useEffect, useState } from 'react';
import type { CanvasApp } from '#shared/protocol/canvas-app';
import { useWorkbench } from '../../state/context';

/** A development server compiles a page on its first request, which takes a while. */
const CONNECT_WAIT_MS = 8000;

/** Says why the app is not on the canvas, and offers the built-in preview. */
export function AppNotice({ app, isConnected }: { app: CanvasApp; isConnected: boolean }): ReactNode {
  const { host, overlays } = useWorkbench();
  const { status } = app;
  const [isOverdue, setOverdue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setOverdue(status === 'running'), CONNECT_WAIT_MS);
    return () => clearTimeout(timer);
  }, [status]);
  if (status === 'checking' || (status === 'running' && (isConnected || !isOverdue))) return null;

  const appHost = new URL(app.url).host;
  const [title, advice] = {
    blocked: [`Show ${appHost} on the canvas?`, 'It is not on this computer, and it will receive this design.'],
    stopped: ['Your app is not running', `Start it at ${appHost}, and it will appear here.`],
    running: ['This page has not connected', 'Run “tendril connect” in your app, and use the address that it prints.'],
  }[status];
  const allow = (): Promise<unknown> => host.call('allowHosts', { hosts: [appHost], on: true });

  return (
    <div className="app-notice" data-status={status} role="status" aria-label="Your app">
      <strong>{title}</strong>
      <p className="muted">{advice}</p>
      {status === 'blocked' && (
        <button type="button" className="button primary" onClick={() => overlays.attempt(allow)}>
          Allow
        </button>
      )}
      <button
        type="button"
        className="button"
        onClick={() => overlays.attempt(() => host.call('chooseApp', { url: '' }))}
      >
        Use Built-in Preview
      </button>
    </div>
  );
}
