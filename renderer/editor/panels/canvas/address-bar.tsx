import { Globe } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { useStore } from 'zustand';
import { CANVAS } from '#shared/protocol/sharing';
import { useOpenProject } from '../../state/context';
import { CommitInput } from '../../ui/commit-input';

/** For a project whose screens have addresses. */
export function AddressBar(): ReactNode {
  const { devices, canvas } = useOpenProject();
  const page = useStore(devices.state, ({ reports }) => reports.get(CANVAS)?.page);
  const listId = useId();
  if (!page) return null;
  return (
    <div className="address-bar">
      <Globe className="muted" />
      <CommitInput
        aria-label="Address"
        list={listId}
        value={page.address}
        onCommit={(address) => canvas.broadcast({ type: 'go', address })}
      />
      <datalist id={listId}>
        {page.others.map((address, index) => (
          <option key={index} value={address} />
        ))}
      </datalist>
      <output className="muted clipped" aria-label="Page title" title={page.title}>
        {page.title}
      </output>
    </div>
  );
}
