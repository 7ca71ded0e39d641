import type { NodeRef } from '#shared/protocol/design';
import type { ToDevice } from '#shared/protocol/device';
import { wallTime } from '../wall-time';
import type { DeviceStore } from './device-state';
import type { InspectedRun } from './inspected-run';
import type { Send } from './link';
import { Mirror } from './mirror';
import { Reporter } from './reporter';
import { Timeline } from './timeline';

/** Handles the inspector's messages about the current run. */
export class Inspection {
  readonly reporter: Reporter;
  readonly timeline: Timeline;
  readonly mirror: Mirror;

  constructor(
    private readonly send: Send,
    private readonly viewState: DeviceStore,
  ) {
    const currentRun = (): InspectedRun | undefined => viewState.getState().run;
    this.reporter = new Reporter(send, currentRun);
    this.timeline = new Timeline(this.reporter, currentRun);
    this.mirror = new Mirror(send, currentRun);
  }

  scheduleReports(): void {
    this.reporter.schedule();
    this.mirror.schedule();
  }

  disconnect(): void {
    this.reporter.setInspected(false);
    this.mirror.setLeading(false);
  }

  pick(node: NodeRef, isAdding: boolean): void {
    if (this.reporter.isInspected) this.send({ type: 'picked', node, isAdding });
  }

  handleMessage(message: ToDevice): void {
    const { run } = this.viewState.getState();
    switch (message.type) {
      case 'inspect':
        return this.reporter.setInspected(message.on);
      case 'watch':
        return this.reporter.watch(message.node);
      case 'select':
        return this.viewState.setState({ selected: message.node, alsoSelected: message.others ?? [] });
      case 'mode':
        return this.viewState.setState({ mode: message.mode });
      case 'pick':
        return this.viewState.setState({ isPicking: message.on });
      case 'set-state':
        return this.timeline.applyInspectorChange('State', message.key, (it) =>
          it.setState(message.scope, message.key, message.json),
        );
      case 'capture':
        return this.send({ type: 'captured', values: run?.capture() ?? [] });
      case 'restore':
        return this.timeline.applyInspectorChange('Snapshot', message.name, (it) => it.restore(message.values));
      case 'step-to':
        return this.timeline.stepTo(message.step);
      case 'host-event':
        return run?.sendHostEvent?.(message.name, message.json);
      case 'go':
        return this.timeline.applyInspectorChange('Address', message.address, (it) => it.go?.(message.address));
      case 'prompt':
        return this.#answer(message.text, run?.evaluatePrompt(message.text, message.node));
      case 'lead':
        return this.mirror.setLeading(message.on);
      case 'reveal':
        return run?.reveal?.(message.node ?? undefined);
      case 'evaluate':
        return this.send({
          type: 'evaluated',
          serial: message.serial,
          json: run?.evaluate?.(message.node, message.json),
        });
      case 'shortcuts':
        return this.viewState.setState({ shortcuts: message.shortcuts });
      default:
    }
  }

  #answer(
    prompt: string,
    answer: ReturnType<InspectedRun['evaluatePrompt']> = { problem: 'Nothing is running.' },
  ): void {
    const time = wallTime();
    if ('json' in answer) this.reporter.log('console', { time, prompt, level: 'note', text: answer.json });
    else this.reporter.log('console', { time, prompt, level: 'error', text: answer.problem });
  }
}
