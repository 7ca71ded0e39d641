import './inspector.css';
import { Ban, ChevronDown, ChevronUp } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { isError } from '#shared/formats/finding';
import { classNames } from '../../common/class-names';
import { CommandButton } from '../commands/command-controls';
import { CANVAS, EMPTY_REPORT } from '../connection/devices';
import { useHost, useOpenProject } from '../context';
import { IconButton } from '../ui/icon-button';
import { Select } from '../ui/select';
import type { InspectorTab } from '../workbench';
import { ActionsTab } from './actions-tab';
import { ProblemsTab } from './problems-tab';
import { StateTab } from './state-tab';

const TABS: readonly InspectorTab[] = ['Problems', 'State', 'Actions'];

export function InspectorPanel(): ReactNode {
  const { panels, problems, devices } = useOpenProject();
  const { inspectorTab, isInspectorOpen } = useStore(panels);
  const list = useStore(problems, (state) => state.list);
  const inspected = useStore(devices.state, (state) => state.inspected);
  const report = useStore(devices.state, ({ reports }) => reports.get(inspected) ?? EMPTY_REPORT);
  const show = (tab: string): void => {
    panels.setState({ inspectorTab: TABS.find((name) => name === tab) ?? 'Problems', isInspectorOpen: true });
  };

  return (
    <Tabs.Root className="tabs" value={inspectorTab} onValueChange={show}>
      <header className="panel-header inspector-header">
        <Tabs.List className="tab-list grow" aria-label="Inspector tabs">
          {TABS.map((tab) => (
            <Tabs.Trigger key={tab} className="tab" value={tab} onClick={() => show(tab)}>
              {tab}
              {tab === 'Problems' && list.length > 0 && (
                <span className={classNames('count', list.some(isError) ? 'error' : 'warning')}>{list.length}</span>
              )}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {inspectorTab === 'Actions' && (
          <IconButton icon={Ban} label="Clear log" onClick={() => devices.clearActions(inspected)} />
        )}
        <DeviceChoice inspected={inspected} />
        <CommandButton id="toggle-inspector" icon={isInspectorOpen ? ChevronDown : ChevronUp} />
      </header>
      {isInspectorOpen && (
        <Tabs.Content key={inspectorTab} className="tab-content inspector-content" value={inspectorTab}>
          {inspectorTab === 'Problems' && <ProblemsTab problems={list} />}
          {inspectorTab === 'State' && <StateTab device={inspected} scopes={report.scopes} />}
          {inspectorTab === 'Actions' && <ActionsTab actions={report.actions} />}
        </Tabs.Content>
      )}
    </Tabs.Root>
  );
}

function DeviceChoice({ inspected }: { inspected: string }): ReactNode {
  const { devices } = useOpenProject();
  const phones = useHost(({ sharing }) => sharing?.devices) ?? [];
  return (
    <label className="device-choice muted">
      Inspecting
      <Select value={inspected} onChange={(event) => devices.inspect(event.target.value)}>
        <option value={CANVAS}>Canvas</option>
        {phones.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
    </label>
  );
}
