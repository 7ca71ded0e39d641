import { LifeBuoy } from 'lucide-react';
import type { ReactNode } from 'react';
import { useHost, useWorkbench } from '../state/context';
import { confirm } from '../ui/dialogs/confirm';
import { formatDateTime } from '../ui/format-time';

/** Lists the unsaved work left by earlier runs of Tendril, to restore or discard. */
export function UnsavedWorkList(): ReactNode {
  const { host, overlays } = useWorkbench();
  const abandoned = useHost(({ recovery }) => recovery.abandoned) ?? [];
  if (abandoned.length === 0) return null;

  const discard = async (id: string, name: string): Promise<void> => {
    const question = { title: `Discard the unsaved work in ${name}?`, detail: 'This cannot be undone.' };
    if (await confirm(overlays, { ...question, answers: ['Discard'] })) await host.call('discardWork', { id });
  };
  return (
    <section className="unsaved-work" aria-label="Unsaved work">
      {abandoned.map(({ id, name, time, path }) => (
        <div key={id} className="banner" title={path}>
          <LifeBuoy />
          <span className="grow">
            <strong>{name}</strong> has unsaved work from {formatDateTime(time)}.
          </span>
          <button type="button" className="button quiet" onClick={() => overlays.attempt(() => discard(id, name))}>
            Discard…
          </button>
          <button
            type="button"
            className="button"
            onClick={() => overlays.attempt(() => host.call('reopenWork', { id }))}
          >
            Restore
          </button>
        </div>
      ))}
    </section>
  );
}
