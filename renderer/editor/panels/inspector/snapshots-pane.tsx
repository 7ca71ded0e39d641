import { Camera, Send, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { parseSnapshots } from '#shared/package/snapshots';
import type { StateSnapshot } from '#shared/protocol/inspection';
import { CommandButton } from '../../commands/command-controls';
import { editSideFile } from '../../state/connection/side-files';
import { useAccess, useOpenProject, useWorkbench } from '../../state/context';
import { confirm } from '../../ui/dialogs/confirm';
import { IconButton } from '../../ui/icon-button';
import { DetailsPane } from '../../ui/details-pane';

export function SnapshotsPane(): ReactNode {
  const workbench = useWorkbench();
  const { overlays } = workbench;
  const { devices, canvas } = useOpenProject();
  const text = useAccess().sideTexts['snapshots.json'];
  const { snapshots, problem } = useMemo(() => parseSnapshots(text), [text]);

  const sendToAll = (name: string, values: StateSnapshot): void => {
    canvas.broadcast({ type: 'restore', name, values });
    for (const { id } of workbench.hostState?.sharing?.devices ?? [])
      devices.send(id, { type: 'restore', name, values });
  };
  const remove = async (name: string): Promise<void> => {
    const question = { title: `Delete the snapshot “${name}”?`, detail: 'This cannot be undone.' };
    if (!(await confirm(overlays, { ...question, answers: ['Delete'] }))) return;
    await editSideFile(workbench, 'snapshots.json', [{ op: 'remove', path: ['snapshots', name] }]);
  };

  return (
    <DetailsPane title="Snapshots" tools={<CommandButton id="save-snapshot" icon={Camera} />}>
      {problem !== undefined && <p className="error">snapshots.json is invalid. {problem}</p>}
      {problem === undefined && snapshots.size === 0 && (
        <p className="muted">Save states such as empty, loading and error, to bring any device to them with a click.</p>
      )}
      {Array.from(snapshots, ([name, values]) => (
        <div key={name} className="pane-row">
          <button
            type="button"
            className="button quiet grow"
            title="Send to the inspected device"
            onClick={() => devices.send(devices.inspected, { type: 'restore', name, values })}
          >
            <span className="clipped">{name}</span>
          </button>
          <IconButton icon={Send} label={`Send ${name} to all devices`} onClick={() => sendToAll(name, values)} />
          <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => overlays.attempt(() => remove(name))} />
        </div>
      ))}
    </DetailsPane>
  );
}
