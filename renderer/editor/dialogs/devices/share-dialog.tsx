import './devices.css';
import type { ReactNode } from 'react';
import { CANVAS, type Sharing } from '#shared/protocol/sharing';
import { useHost, useWorkbench } from '../../state/context';
import { Modal } from '../../ui/dialogs/modal';
import { Select } from '../../ui/select';
import { DeviceRow } from './device-row';
import { Pairing } from './pairing';
import { NativeCompanionHelp, Troubleshooting } from './troubleshooting';

export function ShareDialog({ close }: { close: () => void }): ReactNode {
  const { host, overlays } = useWorkbench();
  const sharing = useHost((state) => state.sharing);
  const stop = (): void => {
    close();
    overlays.attempt(() => host.call('share', { on: false }));
  };

  return (
    <Modal title="Devices" className="share-dialog" onDismiss={close}>
      {sharing && (
        <div className="share-columns">
          <Pairing sharing={sharing} />
          <DeviceLists sharing={sharing} close={close} />
        </div>
      )}
      <footer className="dialog-buttons">
        {sharing && sharing.devices.length > 0 && <MirrorChoice sharing={sharing} />}
        <button type="button" className="button" onClick={stop}>
          Stop sharing
        </button>
        <button type="button" className="button primary" autoFocus onClick={() => close()}>
          Done
        </button>
      </footer>
    </Modal>
  );
}

function DeviceLists({ sharing, close }: { sharing: Sharing; close: () => void }): ReactNode {
  const { devices, away } = sharing;
  return (
    <div className="share-lists">
      <ul aria-label="Connected devices">
        {devices.map((device) => (
          <DeviceRow key={device.id} device={device} isConnected onInspect={close} />
        ))}
        {devices.length === 0 && <li className="share-waiting muted">Waiting for a device…</li>}
      </ul>
      {away.length > 0 && (
        <ul aria-label="Paired devices that are away">
          {away.map((device) => (
            <DeviceRow key={device.id} device={device} isConnected={false} onInspect={close} />
          ))}
        </ul>
      )}
      <Troubleshooting sharing={sharing} />
      <NativeCompanionHelp />
    </div>
  );
}

function MirrorChoice({ sharing: { devices, away, leader = '' } }: { sharing: Sharing }): ReactNode {
  const { host } = useWorkbench();
  const candidates = [...devices, ...away.filter(({ id }) => id === leader)].filter(({ kind }) => kind === 'browser');
  return (
    <label className="mirror-choice grow" title="What you do on one device repeats on all the others">
      Mirror
      <Select value={leader} onChange={({ target }) => host.notify('setLeader', { id: target.value || undefined })}>
        <option value="">Off</option>
        {[{ id: CANVAS, name: 'Canvas' }, ...candidates].map(({ id, name }) => (
          <option key={id} value={id}>
            All follow {name}
          </option>
        ))}
      </Select>
    </label>
  );
}
