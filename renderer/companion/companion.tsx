import { type CSSProperties, type ReactNode, useEffect } from 'react';
import { useStore } from 'zustand';
import type { NodeRef } from '#shared/protocol/design';
import type { Appearance } from '#shared/protocol/device';
import { FaultBoundary } from '../common/fault-boundary';
import { selectorFor } from './nodes';
import type { Session } from './session';

export function Companion({ session }: { session: Session }): ReactNode {
  const { connection, run, idle, revision, device, appearance, mode, selected, alsoSelected, windowWidth } = useStore(
    session.shown,
  );
  const style = appearance.screen && standIn(appearance.screen, windowWidth);

  return (
    <main className="device" data-scheme={device.colorScheme} data-mode={mode} style={style}>
      <FaultBoundary version={revision} fallback={(message) => <Idle>The preview failed: {message}</Idle>}>
        {run ? <run.Screen /> : <Idle>{idle}</Idle>}
      </FaultBoundary>
      {selected && <Outline node={selected} others={alsoSelected} />}
      {connection === 'lost' && (
        <p className="notice" role="status">
          Not connected to Tendril. Trying again…
        </p>
      )}
    </main>
  );
}

/** The page scales itself, because tools that drive a browser lose their aim in a frame that is scaled from outside. */
function standIn({ width, height, safeArea }: NonNullable<Appearance['screen']>, windowWidth: number): CSSProperties {
  const { top, bottom, sides = 0 } = safeArea;
  const edges = Object.entries({ top, bottom, left: sides, right: sides });
  const insets = Object.fromEntries(edges.map(([edge, inset]) => [`--safe-${edge}`, `${inset}px`]));
  return { ...insets, width, height, scale: windowWidth / width, transformOrigin: '0 0' };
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

  const chosen = `:is(${[node, ...others].map(selectorFor).join(', ')})`;
  const rules = `
    ${chosen}, ${chosen}[data-node-boxless] > * { outline: 2px solid var(--selection) !important; outline-offset: -1px; }
    [data-mode='design'] ${chosen}:not([data-node-boxless])::before { content: ''; }`;
  return <style>{rules}</style>;
}
