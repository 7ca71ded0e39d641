import './flows.css';
import { Braces, Circle, ListVideo, Route, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useStore } from 'zustand';
import { parseFlows } from '#shared/flows/flows-file';
import { pluralize } from '#shared/formats/diagnostics/report';
import { CommandButton } from '../../commands/command-controls';
import { runCommand } from '../../commands/registry';
import { useAccess, useOpenProject, useWorkbench } from '../../state/context';
import { DetailsPane, WithDetailsPane } from '../../ui/details-pane';
import { IconButton } from '../../ui/icon-button';
import { EmptyState } from '../../ui/empty-state';
import { FlowBar } from './flow-bar';
import { FlowSteps } from './flow-steps';
import { deleteFlow } from '../../commands/flow-actions';
import { verdictOf } from '../../state/flows/flows-store';
import { VerdictIcon } from './verdict-icon';

export function FlowsTab(): ReactNode {
  const [workbench, open] = [useWorkbench(), useOpenProject()];
  const text = useAccess().sideTexts['flows.json'];
  const { flows, problem } = useMemo(() => parseFlows(text), [text]);
  const { selectedFlow = '', recording, results } = useStore(open.flows.state);
  const { isBusy } = open.flows;
  const name = isBusy || flows.has(selectedFlow) ? selectedFlow : [...flows.keys()][0];
  const flow = flows.get(name ?? '') ?? { steps: [] };

  const tools = (
    <>
      <CommandButton id="replay-flows" icon={ListVideo} isDisabled={isBusy || flows.size === 0} />
      <CommandButton id="edit-flows" icon={Braces} isDisabled={isBusy} />
      <button type="button" className="button" disabled={isBusy} onClick={() => runCommand(workbench, 'record-flow')}>
        <Circle className="record-dot" />
        Record
      </button>
    </>
  );
  const list = (
    <DetailsPane title="Flows" tools={tools}>
      {problem !== undefined && <p className="error">flows.json is invalid. {problem}</p>}
      {Array.from(flows, ([title, { steps }]) => (
        <div key={title} className="pane-row flow-row" aria-current={title === name}>
          <button
            type="button"
            className="grow"
            disabled={isBusy}
            onClick={() => open.flows.state.setState({ selectedFlow: title })}
          >
            <VerdictIcon verdict={verdictOf(results.get(title))} />
            <span className="grow clipped">{title}</span>
            <span className="muted">{pluralize(steps.length, 'step')}</span>
          </button>
          <IconButton
            icon={Trash2}
            label={`Delete ${title}`}
            isDisabled={isBusy}
            onClick={() => workbench.overlays.attempt(() => deleteFlow(open, workbench, title))}
          />
        </div>
      ))}
    </DetailsPane>
  );

  return (
    <WithDetailsPane side={list}>
      {name === undefined ? (
        <EmptyState icon={Route}>
          Press Record, use the screen, and add checks. The flow then replays here, on phones and in CI.
        </EmptyState>
      ) : (
        <div className="flow">
          <FlowBar name={name} flow={flow} />
          {flow.steps.length === 0 && (
            <EmptyState>
              {recording ? 'Use the screen. Each tap and entry becomes a step.' : 'This flow has no steps yet.'}
            </EmptyState>
          )}
          {flow.steps.length > 0 && <FlowSteps name={name} flow={flow} />}
        </div>
      )}
    </WithDetailsPane>
  );
}
