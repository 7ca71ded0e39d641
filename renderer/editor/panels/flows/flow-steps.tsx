import { StepForward, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { describeStep } from '#shared/flows/describe';
import type { Flow } from '#shared/flows/flows-file';
import { isCheck, type FlowStep } from '#shared/flows/steps';
import { useOpenProject, useWorkbench } from '../../state/context';
import { confirm } from '../../ui/dialogs/confirm';
import { IconButton } from '../../ui/icon-button';
import { replayDevices, editFlow, replayFlows } from '../../commands/flow-actions';
import { verdictOf } from '../../state/flows/flows-store';
import { VerdictIcon } from './verdict-icon';

export function FlowSteps({ name, flow }: { name: string; flow: Flow }): ReactNode {
  const [workbench, open] = [useWorkbench(), useOpenProject()];
  const { results, isReplaying, recording } = useStore(open.flows.state);
  const progress = results.get(name);
  const list = useRef<HTMLOListElement>(null);
  const { overlays } = workbench;

  useEffect(() => {
    const wanted = recording ? 'li:last-child' : '[data-verdict="failed"], [data-verdict="running"]';
    list.current?.querySelector(wanted)?.scrollIntoView({ block: 'nearest' });
  }, [progress, recording, flow.steps.length]);

  const show = (step: FlowStep): void => {
    if ('node' in step && step.node !== undefined)
      open.document.selectNode({ id: step.node, file: step.file ?? open.document.project.entry });
  };
  const replayTo = (index: number): Promise<void> =>
    replayFlows(open, workbench, new Map([[name, { ...flow, steps: flow.steps.slice(0, index + 1) }]]));
  const remove = async (step: FlowStep, index: number): Promise<void> => {
    const question = { title: `Remove step ${index + 1}?`, detail: describeStep(step), answers: ['Remove'] };
    if (await confirm(overlays, question))
      await editFlow(open, workbench, name, { op: 'remove', path: ['flows', name, 'steps', index] });
  };

  return (
    <ol ref={list} className="flow-steps" aria-label="Steps" tabIndex={0}>
      {flow.steps.map((step, index) => (
        <li key={index} data-verdict={verdictOf(progress, index)}>
          <div className="with-action">
            <button type="button" className="log-row" disabled={!('node' in step)} onClick={() => show(step)}>
              <span className="step-number muted">{index + 1}</span>
              <VerdictIcon verdict={verdictOf(progress, index)} />
              <span className={isCheck(step) ? 'grow clipped is-check' : 'grow clipped'}>{describeStep(step)}</span>
            </button>
            <IconButton
              icon={StepForward}
              label={`Replay up to step ${index + 1}`}
              isDisabled={open.flows.isBusy}
              onClick={() => overlays.attempt(() => replayTo(index))}
            />
            <IconButton
              icon={X}
              label={`Remove step ${index + 1}`}
              isDisabled={isReplaying}
              onClick={() => overlays.attempt(() => remove(step, index))}
            />
          </div>
          {Array.from(
            progress ?? [],
            ([device, { step: at, outcome }]) =>
              at === index &&
              outcome?.failure && (
                <p key={device} className="step-failure" role="alert">
                  <strong>{replayDevices(workbench).find(({ id }) => id === device)?.name ?? 'A device'}</strong>
                  <span className="muted">Expected</span> {outcome.failure.expected}
                  <span className="muted">Actual</span> {outcome.failure.actual}
                </p>
              ),
          )}
        </li>
      ))}
    </ol>
  );
}
