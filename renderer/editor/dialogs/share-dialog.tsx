import { Check, Copy, Smartphone } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { encode } from 'uqr';
import type { Sharing } from '#shared/protocol/editor';
import { useHost, useWorkbench } from '../context';
import { IconButton } from '../ui/icon-button';
import { Modal } from './modal';

export function ShareDialog({ close }: { close: () => void }): ReactNode {
  const { host, overlays } = useWorkbench();
  const sharing = useHost((state) => state.sharing);
  const stop = (): void => {
    close();
    overlays.attempt(() => host.call('share', { on: false }));
  };

  return (
    <Modal title="Connect a device" className="share-dialog" onDismiss={close}>
      {sharing ? <Pairing sharing={sharing} /> : <p className="muted">Sharing has stopped.</p>}
      <footer className="dialog-buttons">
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

function Pairing({ sharing: { url, isLoopback, devices } }: { sharing: Sharing }): ReactNode {
  const { overlays } = useWorkbench();
  const [isCopied, setCopied] = useState(false);
  const copy = (): void => overlays.attempt(() => navigator.clipboard.writeText(url).then(() => setCopied(true)));

  return (
    <>
      <p className="muted">
        {isLoopback
          ? 'Only this computer and its simulators can reach this address. For a phone, share on a Wi-Fi address.'
          : 'Scan this with the camera of a phone on the same network. It follows every edit, with nothing to install.'}
      </p>
      <QrCode text={url} />
      <div className="share-link">
        <input
          className="input"
          readOnly
          aria-label="Companion address"
          value={url}
          onFocus={({ target }) => target.select()}
        />
        <IconButton icon={isCopied ? Check : Copy} label="Copy address" onClick={copy} />
      </div>
      <ul className="share-devices" aria-label="Connected devices" aria-live="polite">
        {devices.map(({ id, name, isCurrent }) => (
          <li key={id}>
            <Smartphone />
            {name}
            <span className="muted">{isCurrent ? 'Up to date' : 'Updating…'}</span>
          </li>
        ))}
        {devices.length === 0 && <li className="muted">Waiting for a device…</li>}
      </ul>
    </>
  );
}

function QrCode({ text }: { text: string }): ReactNode {
  const { size, data } = useMemo(() => encode(text, { border: 4, ecc: 'M' }), [text]);
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      className="qr-code"
      role="img"
      aria-label="QR code"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
    >
      <path d={squares.join('')} />
    </svg>
  );
}
