import './inspector.css';
import { Ban, ChevronDown, ChevronUp } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Severity } from '#shared/formats/finding';
import { CANVAS } from '../canvas/canvas-store';
import { CommandButton } from '../commands/command-controls';
import { runCommand } from '../commands/registry';
import { EMPTY_REPORT } from '../connection/devices';
import { useHost, useOpenProject, useWorkbench } from '../context';
import { TranslationsTab, TranslationsTools } from '../translations/translations-tab';
import { IconButton } from '../ui/icon-button';
import { Select } from '../ui/select';
import type { InspectorTab } from '../workbench';
import { ActionsTab } from './actions-tab';
import { AuditTab, AuditTools } from './audit-tab';
import { ConsoleTab } from './console-tab';
import { ProblemsTab, ProblemsTools } from './problems-tab';
import { StateTab } from './state-tab';

interface TabParts {
  readonly content: ReactNode;
  readonly tools?: ReactNode;
  readonly severities?: readonly Severity[];
}

export function InspectorPanel(): ReactNode {
  const workbench = useWorkbench();
  const { panels, problems, devices, canvas } = useOpenProject();
  const { inspectorTab, isInspectorOpen } = useStore(panels);
  const findings = useStore(problems, (state) => state.list);
  const notes = useStore(canvas.state, (state) => state.notes);
  const inspected = useStore(devices.state, (state) => state.inspected);
  const report = useStore(devices.state, ({ reports }) => reports.get(inspected) ?? EMPTY_REPORT);
  const clearing = (log: 'actions' | 'messages'): ReactNode => (
    <IconButton icon={Ban} label="Clear log" onClick={() => devices.clear(inspected, log)} />
  );
  const sendEvent = report.hostEvents.length > 0 && (
    <button type="button" className="button quiet" onClick={() => runCommand(workbench, 'send-event')}>
      Send event…
    </button>
  );

  const tabs: Record<InspectorTab, TabParts> = {
    Problems: {
      content: <ProblemsTab />,
      tools: <ProblemsTools />,
      severities: [...findings.map(({ severity }) => severity), ...notes.map(() => 'note' as const)],
    },
    State: { content: <StateTab device={inspected} scopes={report.scopes} /> },
    Actions: {
      content: <ActionsTab actions={report.actions} />,
      tools: (
        <>
          {sendEvent}
          {clearing('actions')}
        </>
      ),
    },
    Console: {
      content: <ConsoleTab messages={report.messages} />,
      tools: clearing('messages'),
      severities: report.messages.map(({ level }) => level),
    },
    Audit: { content: <AuditTab />, tools: <AuditTools /> },
    Translations: { content: <TranslationsTab />, tools: <TranslationsTools /> },
  };
  const show = (tab: string): void => panels.setState({ inspectorTab: tab as InspectorTab, isInspectorOpen: true });

  return (
    <Tabs.Root className="tabs" value={inspectorTab} onValueChange={show}>
      <header className="panel-header inspector-header">
        <Tabs.List className="tab-list grow" aria-label="Inspector tabs">
          {Object.entries(tabs).map(([tab, { severities = [] }]) => (
            <Tabs.Trigger key={tab} className="tab" value={tab} onClick={() => show(tab)}>
              {tab}
              {severities.length > 0 && <span className={`count ${worstOf(severities)}`}>{severities.length}</span>}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {tabs[inspectorTab].tools}
        <DeviceChoice inspected={inspected} />
        <CommandButton id="toggle-inspector" icon={isInspectorOpen ? ChevronDown : ChevronUp} />
      </header>
      {isInspectorOpen && (
        <Tabs.Content key={inspectorTab} className="tab-content inspector-content" value={inspectorTab}>
          {tabs[inspectorTab].content}
        </Tabs.Content>
      )}
    </Tabs.Root>
  );
}

function worstOf(severities: readonly Severity[]): Severity {
  return (['error', 'warning'] as const).find((severity) => severities.includes(severity)) ?? 'note';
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
