import { Check, Copy, RefreshCw } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { encode } from 'uqr';
import { appUrlForPhone } from '#shared/protocol/canvas-app';
import { type AddressOption, type Sharing, spacedCode } from '#shared/protocol/sharing';
import { useAccess, useWorkbench } from '../../state/context';
import { IconButton } from '../../ui/icon-button';
import { Select } from '../../ui/select';

const KINDS: Record<AddressOption['kind'], string> = {
  wifi: 'Wi-Fi',
  ethernet: 'Network',
  other: 'Network',
  vpn: 'VPN',
  virtual: 'Virtual',
  loopback: 'This computer only',
};

export function Pairing({ sharing }: { sharing: Sharing }): ReactNode {
  const { app } = useAccess();
  const [opensApp, setOpensApp] = useState(true);
  const appUrl = app && app.status !== 'blocked' ? appUrlForPhone(app.url, sharing.url) : undefined;
  return (
    <div className="pairing">
      <QrCode text={opensApp && appUrl ? appUrl : sharing.url} />
      {appUrl && (
        <label className="share-link">
          <span className="muted">QR code</span>
          <Select value={opensApp ? 'app' : 'companion'} onChange={({ target }) => setOpensApp(target.value === 'app')}>
            <option value="app">Opens your app</option>
            <option value="companion">Opens the built-in preview</option>
          </Select>
        </label>
      )}
      <p className="muted">
        {sharing.isLoopback ? 'Only this computer can reach this. Open ' : 'Scan this with a phone’s camera. Or open '}
        <strong>{new URL(sharing.url).host}</strong> in a browser and type:
      </p>
      <TypedCode code={sharing.code} />
      <AddressChoice sharing={sharing} />
      <Copyable label="Companion address" name="Browser" text={sharing.url} />
      {appUrl && <Copyable label="App address" name="Web app" text={appUrl} />}
      <Copyable label="Package address" name="Native app" text={sharing.packageUrl} />
    </div>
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

function TypedCode({ code: { status, digits, expiresAt } }: { code: Sharing['code'] }): ReactNode {
  const { host } = useWorkbench();
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.max(0, Math.floor((expiresAt - now) / 1000));
  const notes = {
    open: `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')} left`,
    expired: 'Expired',
    locked: 'Locked',
  };

  return (
    <div className="typed-code" data-status={status}>
      <output aria-label="Pairing code">{spacedCode(digits)}</output>
      <span className={status === 'open' ? 'grow muted' : 'grow error'}>{notes[status]}</span>
      <IconButton icon={RefreshCw} label="New code" onClick={() => host.notify('renewCode', {})} />
    </div>
  );
}

function AddressChoice({ sharing: { url, addresses } }: { sharing: Sharing }): ReactNode {
  const { host, overlays } = useWorkbench();
  const current = addresses.find(({ address }) => address === new URL(url).hostname);
  return (
    <label className="share-link">
      <span className="muted">Address</span>
      <Select
        aria-label="Network address"
        value={current?.adapter ?? ''}
        onChange={({ target }) => overlays.attempt(() => host.call('chooseAdapter', { adapter: target.value }))}
      >
        {!current && <option value="">{new URL(url).hostname}</option>}
        {addresses.map(({ adapter, address, kind }) => (
          <option key={adapter + address} value={adapter}>
            {KINDS[kind]} · {address}
            {kind !== 'loopback' && ` (${adapter})`}
          </option>
        ))}
      </Select>
    </label>
  );
}

function Copyable({ label, name, text }: { label: string; name: string; text: string }): ReactNode {
  const { overlays } = useWorkbench();
  const [copied, setCopied] = useState<string>();
  const copy = (): void => overlays.attempt(() => navigator.clipboard.writeText(text).then(() => setCopied(text)));
  return (
    <div className="share-link">
      <span className="muted">{name}</span>
      <input className="input" readOnly aria-label={label} value={text} onFocus={({ target }) => target.select()} />
      <IconButton icon={copied === text ? Check : Copy} label={`Copy for a ${name.toLowerCase()}`} onClick={copy} />
    </div>
  );
}
