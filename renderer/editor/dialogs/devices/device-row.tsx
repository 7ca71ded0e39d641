import { AppWindow, Pause, Play, RotateCcw, ScanSearch, Smartphone, Unlink } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { DeviceOverrides, ListedDevice } from '#shared/protocol/sharing';
import { offeredLocales } from '../../state/canvas/view-settings';
import { useWorkbench } from '../../state/context';
import { CommitInput } from '../../ui/commit-input';
import { IconButton } from '../../ui/icon-button';
import { languageName } from '../../ui/language-name';
import { Select } from '../../ui/select';

type Choose = (choice: keyof DeviceOverrides, value: string) => void;

interface Props {
  readonly device: ListedDevice;
  readonly isConnected: boolean;
  readonly onInspect: () => void;
}

function statusOf({ isPaused, isCurrent, report }: ListedDevice): { text: string; tone: string } {
  if (isPaused) return { text: isCurrent ? 'Paused' : 'Paused, behind', tone: 'warning' };
  if (!isCurrent) return { text: 'Updating…', tone: 'muted' };
  return report?.isValid === false ? { text: 'Rejected it', tone: 'error' } : { text: 'Up to date', tone: 'fine' };
}

function describeDevice({ kind, model, screen, locale, roundTripMs }: ListedDevice): string {
  const size = screen && `${screen.width}×${screen.height}${screen.scale ? ` @${screen.scale}x` : ''}`;
  const roundTrip = roundTripMs !== undefined && `${roundTripMs} ms`;
  return [kind === 'native' && 'Native app', model, size, locale, roundTrip].filter(Boolean).join(' · ');
}

export function DeviceRow({ device, isConnected, onInspect }: Props): ReactNode {
  const { host, open, overlays } = useWorkbench();
  const { id, name, kind, isPaused, report } = device;
  const [isRevoking, setRevoking] = useState(false);
  const choose: Choose = (choice, value) => host.notify('setDevice', { id, choice, value: value || undefined });
  const status = isConnected ? statusOf(device) : { text: 'Away', tone: 'muted' };
  const inspect = (): void => {
    open?.devices.inspect(id);
    open?.panels.setState({ isInspectorOpen: true, inspectorTab: 'State' });
    onInspect();
  };
  const restart = (): void => {
    open?.flows.assertIdle();
    open?.devices.send(id, { type: 'restart' });
  };
  const pause = (
    <IconButton
      icon={isPaused ? Play : Pause}
      label={isPaused ? 'Resume' : 'Pause'}
      onClick={() => host.notify('pauseDevice', { id, on: !isPaused })}
    />
  );

  return (
    <li className="device-row" aria-label={name}>
      {kind === 'native' ? <AppWindow /> : <Smartphone />}
      <div className="device-line">
        <CommitInput
          aria-label="Device name"
          maxLength={80}
          value={name}
          onCommit={(typed) => typed && choose('name', typed)}
        />
        <span className={`device-status ${status.tone}`}>{status.text}</span>
        {isConnected && kind === 'native' && pause}
        <IconButton icon={Unlink} label="Revoke…" onClick={() => setRevoking(true)} />
      </div>
      <p className="muted clipped">{describeDevice(device)}</p>
      {isRevoking && (
        <div className="device-line">
          <span className="grow">It will have to pair again, with a new code.</span>
          <button type="button" className="button" onClick={() => setRevoking(false)}>
            Keep
          </button>
          <button type="button" className="button error" autoFocus onClick={() => host.notify('revokeDevice', { id })}>
            Revoke
          </button>
        </div>
      )}
      {isConnected && !isRevoking && kind === 'browser' && (
        <div className="device-line">
          <Overrides device={device} choose={choose} />
          <span className="grow" />
          {pause}
          <IconButton icon={RotateCcw} label="Restart" onClick={() => overlays.attempt(restart)} />
          <IconButton icon={ScanSearch} label="Inspect" onClick={inspect} />
        </div>
      )}
      {report?.text && (
        <pre className="device-report" tabIndex={0}>
          {report.text}
        </pre>
      )}
    </li>
  );
}

function Overrides({ device, choose }: { device: ListedDevice; choose: Choose }): ReactNode {
  const project = useWorkbench().open?.document.project;
  const { colorScheme = '', shownLocale = '' } = device;
  const locales = new Set([...(project ? offeredLocales(project) : []), shownLocale].filter(Boolean));
  return (
    <>
      <Select aria-label="Theme" value={colorScheme} onChange={({ target }) => choose('colorScheme', target.value)}>
        <option value="">Its own theme</option>
        <option value="light">Light</option>
        <option value="dark">Dark</option>
      </Select>
      <Select aria-label="Language" value={shownLocale} onChange={({ target }) => choose('shownLocale', target.value)}>
        <option value="">Its own language</option>
        {[...locales].map((locale) => (
          <option key={locale} value={locale}>
            {languageName(locale) ?? locale}
          </option>
        ))}
      </Select>
    </>
  );
}
