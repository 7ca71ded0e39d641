import type { StepFailure, FlowStep, StepTarget } from '#shared/flows/steps';
import type { Run } from '../../runtimes/runtime';
import { NODE } from '../nodes';
import { scrollTo } from '../scrolling';
import { checkRequest, checkState, checkText } from './checks';
import { enter, flash, pause, pressKey, reach, type Reached, swipe, tap } from './gestures';
import { QUICK_TAP_MS } from './recorder';
import type { ReplayEnvironment } from './replay-environment';
import { findLayer } from './targets';

const PATIENCE_MS = 5000;
const LOADING_MS = 30_000;
const RETRY_MS = 25;
const STILL_MS = 200;

interface StepRunnerContext {
  readonly replayEnvironment: ReplayEnvironment;
  readonly shown: () => { readonly run?: Run; readonly fault?: string; readonly idle?: string };
}

type Attempt<Found> = () => Found | StepFailure;

const isFailure = (outcome: unknown): outcome is StepFailure =>
  typeof outcome === 'object' && outcome !== null && 'expected' in outcome;

/** A screen takes its time to get where a step expects it, so each step is tried until it works or time is up. */
async function patiently<Found>(attempt: Attempt<Found>, milliseconds = PATIENCE_MS): Promise<Found | StepFailure> {
  const deadline = performance.now() + milliseconds;
  for (;;) {
    const isLast = performance.now() > deadline;
    const outcome = attempt();
    if (isLast || !isFailure(outcome)) return outcome;
    await pause(RETRY_MS);
  }
}

/** Carries out the steps of one replay. */
export class StepRunner {
  #lastTap: { control: Element; time: number } | undefined;

  constructor(private readonly stage: StepRunnerContext) {}

  async start(): Promise<StepFailure | undefined> {
    const expected = 'the screen to be drawn';
    const outcome = await patiently(() => {
      const { run, fault, idle } = this.stage.shown();
      return (fault ?? idle ?? (run && document.querySelector(NODE))) ? undefined : { expected, actual: 'it is empty' };
    }, LOADING_MS);
    const { fault, idle } = this.stage.shown();
    const actual = fault ?? idle;
    return actual === undefined ? outcome : { expected, actual };
  }

  async perform(step: FlowStep): Promise<StepFailure | undefined> {
    const failure = await this.#carryOut(step);
    await pause();
    const { fault } = this.stage.shown();
    return fault === undefined ? failure : { expected: 'the screen to keep running', actual: fault };
  }

  async #carryOut(step: FlowStep): Promise<StepFailure | undefined> {
    const { replayEnvironment, shown } = this.stage;
    switch (step.do) {
      case 'tap':
        return this.#at(step, (reached) => this.#tap(reached, step.times ?? 1));
      case 'hold':
        return this.#at(step, (reached) => tap(reached, true));
      case 'type':
        return this.#at(step, ({ control }) => enter(control, step.text));
      case 'key':
        return this.#at(step, ({ control }) => Promise.resolve(pressKey(control, step.key)));
      case 'swipe':
        return this.#at(step, (reached) => swipe(reached, step));
      case 'scroll':
        return patiently(() => {
          const box = findLayer(step);
          return isFailure(box) ? box : void scrollTo(box, step);
        });
      case 'wait':
        replayEnvironment.advanceClock(step.seconds ?? 0);
        return void (await (step.seconds === undefined ? this.#stillness() : pause(step.seconds * 1000)));
      case 'go':
        return void shown().run?.go?.(step.address);
      case 'event':
        return void shown().run?.sendHostEvent?.(step.name, JSON.stringify(step.payload ?? null));
      case 'check-text':
        return patiently(() => checkText(step));
      case 'check-state':
        return patiently(() => checkState(step, shown().run?.state().scopes ?? []));
      case 'check-request':
        return patiently(() => checkRequest(step, [...replayEnvironment.calls.values()]));
    }
  }

  async #at(
    target: StepTarget,
    act: (reached: Reached) => Promise<StepFailure | void>,
  ): Promise<StepFailure | undefined> {
    const reached = await patiently(() => reach(target));
    if (isFailure(reached)) return reached;
    flash(reached.control);
    return (await act(reached)) ?? undefined;
  }

  async #tap(reached: Reached, times: number): Promise<void> {
    // Two steps on one control must not become a double tap.
    if (this.#lastTap?.control === reached.control)
      await pause(this.#lastTap.time + 1.2 * QUICK_TAP_MS - performance.now());
    for (let count = 0; count < times; count++) {
      await tap(reached);
      await pause();
    }
    this.#lastTap = { control: reached.control, time: performance.now() };
  }

  /** A screen that never rests, such as a running timer, is taken as it is. */
  async #stillness(): Promise<void> {
    let changedAt = performance.now();
    const observer = new MutationObserver(() => (changedAt = performance.now()));
    observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    await patiently(() => {
      const isLoading =
        document.fonts.status === 'loading' ||
        document.querySelector('.page-surface[aria-busy="true"]') !== null ||
        [...document.images].some(({ complete, loading }) => !complete && loading !== 'lazy') ||
        [...this.stage.replayEnvironment.calls.values()].some(({ durationMs }) => durationMs === undefined);
      return isLoading || performance.now() - changedAt < STILL_MS ? { expected: '', actual: '' } : undefined;
    });
    observer.disconnect();
  }
}
