import { Globe, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAccess, useWorkbench } from '../../state/context';
import { IconButton } from '../../ui/icon-button';

/** Asks whether to allow each host that the running module was blocked from reaching. */
export function HostPrompt(): ReactNode {
  const { host, overlays } = useWorkbench();
  const [dismissed, setDismissed] = useState<readonly string[]>([]);
  const wanted = useAccess().wantedHosts.filter((name) => !dismissed.includes(name));
  const [first] = wanted;
  if (first === undefined) return null;

  return (
    <div className="host-prompt" role="group" aria-label="Blocked host">
      <Globe />
      <p className="grow">
        This module wants to reach <strong>{first}</strong>
        {wanted.length > 1 && <span className="muted"> and {wanted.length - 1} more</span>}
      </p>
      <button
        type="button"
        className="button"
        onClick={() => overlays.attempt(() => host.call('allowHosts', { hosts: [first], on: true }))}
      >
        Allow
      </button>
      <IconButton icon={X} label="Not now" onClick={() => setDismissed([...dismissed, first])} />
    </div>
  );
}
