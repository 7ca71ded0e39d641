import type { FlowStep } from '#shared/flows/steps';
import { FlowPlayer } from '../common/flows/flow-player';
import { record as recordPage, type Recording } from '../common/flows/recorder';
import { StepRunner } from '../common/flows/step-runner';
import { HAS_DOM } from '../common/page/has-dom';
import { setFileLookup } from '../common/page/nodes';
import type { AppFlows, FlowContext } from './flow-support';

export function flows(context: FlowContext): AppFlows {
  let onStep: Recording['onStep'] | undefined;
  const record = (recording: Recording, signal: AbortSignal): void => {
    if (signal.aborted) return;
    onStep = recording.onStep;
    signal.addEventListener('abort', () => (onStep = undefined));
    if (HAS_DOM) recordPage(recording, signal);
  };
  const player: FlowPlayer = new FlowPlayer({
    ...context,
    load: () => Promise.resolve({ StepRunner, record }),
    onChange: () => {
      // This file is bundled with its own copy of the lookup.
      setFileLookup(context.fileOf);
      context.onChange(player.replayEnvironment?.locale);
    },
  });

  return {
    isActive: () => player.replayEnvironment !== undefined,
    handleMessage: (request) => player.handleMessage(request),
    recordCall: (call) => player.replayEnvironment?.recordCall(call) ?? call,
    recordStep: (step) => onStep?.(step as FlowStep),
  };
}
