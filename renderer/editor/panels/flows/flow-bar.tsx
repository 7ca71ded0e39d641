import { ArrowDownUp, Circle, type LucideIcon, MonitorSmartphone, Play, Square, Type, Variable } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Flow } from '#shared/flows/flows-file';
import { runCommand } from '../../commands/registry';
import { useHost, useOpenProject, useWorkbench } from '../../state/context';
import { CommitInput } from '../../ui/commit-input';
import { recordFlow, renameFlow, replayFlows } from '../../commands/flow-actions';

export function FlowBar({ name, flow }: { name: string; flow: Flow }): ReactNode {
  const [workbench, open] = [useWorkbench(), useOpenProject()];
  const { recording, isReplaying } = useStore(open.flows.state);
  const isPicking = useStore(open.devices.state, (state) => state.isPicking);
  const hasPhones = useHost(({ sharing }) => sharing?.devices.some(({ kind }) => kind !== 'native'));
  const only = new Map([[name, flow]]);

  const button = (label: string, Icon: LucideIcon, task: () => unknown, isPressed?: boolean): ReactNode => (
    <button type="button" className="button" aria-pressed={isPressed} onClick={() => workbench.overlays.attempt(task)}>
      <Icon className={Icon === Circle ? 'record-dot' : undefined} />
      {label}
    </button>
  );
  const command = (id: string) => (): void => runCommand(workbench, id);

  if (recording) {
    return (
      <div className="flow-bar">
        <Circle className="record-dot" />
        <strong className="grow clipped" role="status">
          {isPicking ? 'Tap the text that must show' : 'Recording'}
        </strong>
        {button('Check text', Type, command('check-text'), isPicking)}
        {button('Check state', Variable, command('check-state'))}
        {button('Check request', ArrowDownUp, command('check-request'))}
        {button('Done', Square, command('stop-flow'))}
      </div>
    );
  }
  return (
    <div className="flow-bar">
      <CommitInput
        aria-label="Flow name"
        value={name}
        disabled={isReplaying}
        onCommit={(to) => workbench.overlays.attempt(() => renameFlow(open, workbench, name, to))}
      />
      {isReplaying ? (
        button('Stop', Square, command('stop-flow'))
      ) : (
        <>
          {button('Record more', Circle, () => recordFlow(open, workbench, name))}
          {button('Replay', Play, () => replayFlows(open, workbench, only))}
          {hasPhones && button('On all devices', MonitorSmartphone, () => replayFlows(open, workbench, only, true))}
        </>
      )}
    </div>
  );
}
