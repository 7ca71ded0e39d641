import { History, Send, StepBack, StepForward, Zap } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ActionEntry } from '#shared/protocol/inspection';
import { CommandButton } from '../../commands/command-controls';
import { adjacentStep } from '../../commands/inspector-commands';
import type { Logged } from '../../state/devices/device-report';
import { useOpenProject } from '../../state/context';
import { IconButton } from '../../ui/icon-button';
import { EmptyState } from '../../ui/empty-state';
import { Excerpt, DetailsPane, WithDetailsPane } from '../../ui/details-pane';
import { truncate, Duration, matchesFilter, Log, NoMatch, Time, useReport } from './log';
import { showSource } from './show-source';

type Action = Logged<ActionEntry>;

/** Groups actions by chain, in the order that the chains began, since asynchronous chains finish in any order. */
function chainsOf(actions: readonly Action[]): Action[][] {
  const chains = new Map<string, Action[]>();
  let run = 0;
  for (const action of actions) {
    if (action.event === 'Start') run += 1;
    const key = action.chain === undefined ? `${action.serial}` : `${run} ${action.chain}`;
    chains.set(key, [...(chains.get(key) ?? []), action]);
  }
  return [...chains.values()];
}

export function ActionsTab({ filter }: { filter: string }): ReactNode {
  const { document: store, devices } = useOpenProject();
  const [actions, rewoundTo] = [useReport('actions'), useReport('rewoundTo')];
  const [selected, setSelected] = useState<Action>();
  if (actions.every(({ event }) => event === 'Start'))
    return <EmptyState icon={Zap}>Tap something in Play mode, and each action that runs shows here.</EmptyState>;

  const fits = (action: Action): boolean =>
    matchesFilter(filter, action.node.id, action.event, action.kind, action.id, resultOf(action));
  const chains = chainsOf(actions).filter((chain) => chain.some(fits));
  const choose = (action: Action): void => {
    setSelected(action);
    store.selectNode(action.node, 'host');
  };

  const renderRow = (action: Action, index: number): ReactNode => {
    const { serial, step, node, event, kind, id, depth, error } = action;
    const isUndone = rewoundTo !== undefined && step !== undefined && step > rewoundTo;
    return (
      <li key={serial} className="with-action" data-starts-chain={index === 0} data-undone={isUndone}>
        <button
          type="button"
          className="log-row"
          aria-current={serial === selected?.serial}
          onClick={() => choose(action)}
        >
          <Time at={action.time} />
          <span className="action-cause clipped">{index === 0 && [node.id, event].filter(Boolean).join(' · ')}</span>
          <span className="action-name clipped" style={{ paddingLeft: Math.min(depth, 6) * 8 }}>
            {kind !== 'inspector' && <span className="chip">{kind}</span>}
            {id}
          </span>
          <span className={error ? 'grow clipped mono error' : 'grow clipped mono'}>{resultOf(action)}</span>
          <Duration ms={action.durationMs} />
        </button>
        {step !== undefined && (
          <IconButton
            icon={History}
            label={`Go back to just after ${id || 'the start'}`}
            isPressed={step === rewoundTo}
            onClick={() => devices.stepTo(step)}
          />
        )}
      </li>
    );
  };

  return (
    <WithDetailsPane side={selected && <ActionDetails action={selected} close={() => setSelected(undefined)} />}>
      {chains.length > 0 ? <Log>{chains.flatMap((chain) => chain.map(renderRow))}</Log> : <NoMatch />}
    </WithDetailsPane>
  );
}

function resultOf({ error, changes, result, input }: ActionEntry): string {
  const differences = changes.map(({ key, before, after }) => `${key}: ${truncate(before)} → ${truncate(after)}`);
  return error ?? (differences.join(',  ') || truncate([result, input].find((json) => json && json !== 'null') ?? ''));
}

function ActionDetails({ action, close }: { action: Action; close: () => void }): ReactNode {
  const open = useOpenProject();
  const source = action.node.id !== '' && (
    <button type="button" className="button" onClick={() => showSource(open, action.node, { name: action.id })}>
      Show source
    </button>
  );
  return (
    <DetailsPane title={action.id || action.event} label="Action details" tools={source} onClose={close}>
      <Excerpt title="Input" text={action.input} />
      <Excerpt title="Result" text={action.result} />
      <Excerpt title="Error" text={action.error} />
      {action.changes.map(({ key, before, after }, index) => (
        <div key={index} className="state-change">
          <strong className="log-row">{key}</strong>
          <Excerpt title="Before" text={before === 'null' ? 'None' : before} />
          <Excerpt title="After" text={after === 'null' ? 'None' : after} />
        </div>
      ))}
    </DetailsPane>
  );
}

export function ActionsTools(): ReactNode {
  const log = { actions: useReport('actions'), rewoundTo: useReport('rewoundTo') };
  const hasEvents = useReport('hostEvents').length > 0;
  return (
    <>
      <CommandButton id="step-back" icon={StepBack} isDisabled={adjacentStep(log, -1) === undefined} />
      <CommandButton id="step-forward" icon={StepForward} isDisabled={adjacentStep(log, 1) === undefined} />
      {hasEvents && <CommandButton id="send-event" icon={Send} label="Send event…" />}
    </>
  );
}
