import './inspector.css';
import './details.css';
import {
  Ban,
  ChevronDown,
  ChevronUp,
  PanelBottom,
  PanelRight,
  RotateCcw,
  SquareDashedMousePointer,
  X,
} from 'lucide-react';
import { Tabs } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import type { Severity } from '#shared/formats/diagnostics/diagnostic';
import { CANVAS } from '#shared/protocol/sharing';
import type { ProblemCounts } from '#shared/protocol/workspace';
import { CommandButton } from '../../commands/command-controls';
import type { LogName } from '../../state/devices/device-report';
import { useHost, useOpenProject, useWorkspace } from '../../state/context';
import { otherSpecs, totalCounts } from '../../state/workspace/spec-rows';
import { FlowsTab } from '../flows/flows-tab';
import { TranslationsTab, TranslationsTools } from '../translations/translations-tab';
import { IconButton } from '../../ui/icon-button';
import { SearchBox } from '../../ui/search-box';
import { Select } from '../../ui/select';
import type { InspectorTab } from '../../state/workbench';
import { ActionsTab, ActionsTools } from './actions-tab';
import { AuditTab, AuditTools } from './audit-tab';
import { CatalogTab } from './catalog-tab';
import { ConsoleTab } from './console-tab';
import { ElementTab } from './element-tab';
import { useReport } from './log';
import { NetworkTab } from './network-tab';
import { ProblemsTab, ProblemsTools } from './problems-tab';
import { StateTab } from './state-tab';
import { StreamTab } from './stream-tab';

interface TabParts {
  readonly Content: (props: { filter: string }) => ReactNode;
  readonly Tools?: () => ReactNode;
  readonly Badge?: () => ReactNode;
  readonly log?: LogName;
  readonly isFiltered?: boolean;
}

const TABS: Record<InspectorTab, TabParts> = {
  Problems: { Content: ProblemsTab, Tools: ProblemsTools, Badge: ProblemCount },
  Element: { Content: ElementTab, isFiltered: true },
  State: { Content: StateTab, isFiltered: true },
  Actions: { Content: ActionsTab, Tools: ActionsTools, log: 'actions', isFiltered: true },
  Network: { Content: NetworkTab, log: 'calls', isFiltered: true },
  Console: { Content: ConsoleTab, Badge: MessageCount, log: 'messages', isFiltered: true },
  Flows: { Content: FlowsTab },
  Stream: { Content: StreamTab, log: 'stream', isFiltered: true },
  Catalog: { Content: CatalogTab, isFiltered: true },
  Audit: { Content: AuditTab, Tools: AuditTools },
  Translations: { Content: TranslationsTab, Tools: TranslationsTools },
};

export function InspectorPanel(): ReactNode {
  const { panels, devices, document: store } = useOpenProject();
  const tabs = Object.entries(TABS).filter(([name]) => name !== 'Translations' || store.format.references.texts);
  const tab = useStore(panels, (state) => state.inspectorTab);
  const isOpen = useStore(panels, (state) => state.isInspectorOpen);
  const isPicking = useStore(devices.state, (state) => state.isPicking);
  const isAtRight = useHost(({ preferences }) => preferences.dock) === 'right';
  const [filters, setFilters] = useState<Partial<Record<InspectorTab, string>>>({});
  const { Content, Tools, log, isFiltered } = TABS[tab];
  const filter = filters[tab] ?? '';
  const show = (name: string): void => panels.setState({ inspectorTab: name as InspectorTab, isInspectorOpen: true });
  const toggleIcon = isOpen ? ChevronDown : ChevronUp;

  return (
    <Tabs.Root
      className={isAtRight ? 'tabs is-at-right' : 'tabs'}
      style={isAtRight && !isOpen ? { display: 'none' } : undefined}
      value={tab}
      onValueChange={show}
    >
      <header className="panel-header inspector-header">
        <CommandButton id="pick" icon={SquareDashedMousePointer} isPressed={isPicking} />
        <Tabs.List className="tab-list grow" aria-label="Inspector tabs">
          {tabs.map(([name, { Badge }]) => (
            <Tabs.Trigger key={name} className="tab" value={name} onClick={() => show(name)}>
              {name}
              {Badge && <Badge />}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <div className="inspector-tools">
          {isFiltered && (
            <SearchBox label="Filter" value={filter} onChange={(typed) => setFilters({ ...filters, [tab]: typed })} />
          )}
          {Tools && <Tools />}
          {log && <IconButton icon={Ban} label="Clear log" onClick={() => devices.clear(log)} />}
        </div>
        <DeviceChoice />
        <CommandButton id="restart-inspected" icon={RotateCcw} />
        <CommandButton
          id="toggle-dock"
          icon={isAtRight ? PanelBottom : PanelRight}
          label={isAtRight ? 'Dock at the bottom' : 'Dock at the right'}
        />
        <CommandButton id="toggle-inspector" icon={isAtRight ? X : toggleIcon} />
      </header>
      {isOpen && (
        <Tabs.Content key={tab} className="tab-content inspector-content" value={tab}>
          <Content filter={filter} />
        </Tabs.Content>
      )}
    </Tabs.Root>
  );
}

function Count({ severities, more }: { severities: readonly Severity[]; more?: ProblemCounts }): ReactNode {
  const isPresent = (severity: Severity): boolean => severities.includes(severity) || Boolean(more?.[severity]);
  const worst = (['error', 'warning'] as const).find(isPresent) ?? 'note';
  const total = severities.length + (more ? more.error + more.warning + more.note : 0);
  return total > 0 && <span className={`count ${worst}`}>{total}</span>;
}

function ProblemCount(): ReactNode {
  const { problems, canvas } = useOpenProject();
  const diagnostics = useStore(problems, (state) => state.list);
  const notes = useStore(canvas.state, (state) => state.notes);
  const severities = [...diagnostics.map(({ severity }) => severity), ...notes.map(() => 'note' as const)];
  return <Count severities={severities} more={totalCounts(otherSpecs(useWorkspace()))} />;
}

function MessageCount(): ReactNode {
  const logged = useReport('messages').filter(({ prompt }) => prompt === undefined);
  return <Count severities={logged.map(({ level }) => level)} />;
}

function DeviceChoice(): ReactNode {
  const { devices } = useOpenProject();
  const inspected = useStore(devices.state, (state) => state.inspected);
  const sharing = useHost((host) => host.sharing);
  const away = sharing?.away.find(({ id }) => id === inspected);
  return (
    <label className="device-choice muted">
      <span>Inspecting</span>
      <Select aria-label="Inspecting" value={inspected} onChange={(event) => devices.inspect(event.target.value)}>
        <option value={CANVAS}>Canvas</option>
        {sharing?.devices.map(({ id, name, kind }) => (
          <option key={id} value={id} disabled={kind === 'native'}>
            {name}
          </option>
        ))}
        {away && <option value={away.id}>{away.name} (away)</option>}
      </Select>
    </label>
  );
}
