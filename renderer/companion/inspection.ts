import type { StoreApi } from 'zustand';
import type { ToDevice } from '#shared/protocol/device';
import { wallTime } from '../common/wall-time';
import type { Run } from '../runtimes/runtime';
import { watchDesign } from './checks/watch-design';
import { scrollAtEdge } from './edge-scrolling';
import type { Send } from './link';
import { Mirror } from './mirror';
import { spotsAt } from './nodes';
import { Reporter } from './reporter';
import type { ViewState } from './view-state';
import { Timeline } from './timeline';

/** Answers the editor's questions about whatever is running, and does what its inspector asks. */
export class Inspection {
  readonly reporter: Reporter;
  readonly timeline: Timeline;
  readonly mirror: Mirror;
  #stopChecking: (() => void) | undefined;

  constructor(
    private readonly send: Send,
    private readonly shown: StoreApi<ViewState>,
  ) {
    const currentRun = (): Run | undefined => shown.getState().run;
    this.reporter = new Reporter(send, currentRun);
    this.timeline = new Timeline(this.reporter, currentRun);
    this.mirror = new Mirror(send, currentRun);
  }

  noteChange(): void {
    this.reporter.schedule();
    this.mirror.schedule();
  }

  handleMessage(message: ToDevice): void {
    const { run } = this.shown.getState();
    switch (message.type) {
      case 'inspect':
        return this.reporter.setInspected(message.on);
      case 'watch':
        return this.reporter.watch(message.node);
      case 'select':
        return this.shown.setState({ selected: message.node, alsoSelected: message.others ?? [] });
      case 'mode':
        return this.shown.setState({ mode: message.mode });
      case 'pick':
        return this.shown.setState({ isPicking: message.on });
      case 'set-state':
        return this.timeline.intervene('State', message.key, (it) =>
          it.setState(message.scope, message.key, message.json),
        );
      case 'capture':
        return this.send({ type: 'captured', values: run?.capture() ?? [] });
      case 'restore':
        return this.timeline.intervene('Snapshot', message.name, (it) => it.restore(message.values));
      case 'step-to':
        return this.timeline.stepTo(message.step);
      case 'host-event':
        return run?.sendHostEvent?.(message.name, message.json);
      case 'go':
        return this.timeline.intervene('Address', message.address, (it) => it.go?.(message.address));
      case 'prompt':
        return this.#answer(message.text, run?.answer(message.text, message.node));
      case 'lead':
        return this.mirror.lead(message.on);
      case 'reveal':
        return run?.reveal(message.node ?? undefined);
      case 'probe': {
        const hasScrolled = !message.isDrop && scrollAtEdge(message.point);
        return this.send({ ...message, type: 'pointed', spots: spotsAt(message.point), hasScrolled });
      }
      case 'evaluate':
        return this.send({
          type: 'evaluated',
          serial: message.serial,
          json: run?.evaluate(message.node, message.json),
        });
      case 'check-design':
        return this.#checkDesign(message.on);
      default:
    }
  }

  #answer(prompt: string, answer: ReturnType<Run['answer']> = { problem: 'Nothing is running.' }): void {
    const said = 'json' in answer ? ({ level: 'note', text: answer.json } as const) : undefined;
    const problem = 'problem' in answer ? answer.problem : '';
    this.reporter.log('console', { time: wallTime(), prompt, ...(said ?? { level: 'error', text: problem }) });
  }

  #checkDesign(isOn: boolean): void {
    this.#stopChecking?.();
    this.#stopChecking = isOn ? watchDesign((notes) => this.send({ type: 'design-notes', notes })) : undefined;
  }
}
