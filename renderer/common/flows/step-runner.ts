import type { StepFailure, FlowStep, StepTarget } from '#shared/flows/steps';
import type { DeviceState } from '../device/device-state';
import { HAS_DOM } from '../page/has-dom';
import { NODE } from '../page/nodes';
import { scrollTo } from '../page/scrolling';
import { wallTime } from '../wall-time';
import { checkRequest, checkState, checkText } from './checks';
import { enter, flash, pause, pressKey, findReachable, type ReachableControl, swipe, tap } from './gestures';
import { QUICK_TAP_MS } from './recorder';
import type { ReplayEnvironment } from './replay-environment';
import { findLayer } from './targets';

const STEP_TIMEOUT_MS = 5000;
const LOAD_TIMEOUT_MS = 30_000;
const RETRY_MS = 25;
const IDLE_MS = 200;

/** The steps that act on the screen or read it. */
const SCREEN_STEPS = ['tap', 'hold', 'type', 'key', 'swipe', 'scroll', 'check-text'];

/** Performs one of the screen's steps in an app that has no DOM. */
export type PerformStep = (step: FlowStep) => StepFailure | void | Promise<StepFailure | void>;

interface StepRunnerContext {
  readonly replayEnvironment: ReplayEnvironment;
  readonly getViewState: () => DeviceState;
  readonly performStep?: PerformStep;
}

type Attempt<Found> = () => Found | StepFailure | Promise<Found | StepFailure>;

const isFailure = (outcome: unknown): outcome is StepFailure =>
  typeof outcome === 'object' && outcome !== null && 'expected' in outcome;

/** Retries until the attempt succeeds or times out, since the screen may still be updating. */
async function retry<Found>(attempt: Attempt<Found>, milliseconds = STEP_TIMEOUT_MS): Promise<Found | StepFailure> {
  const deadline = wallTime() + milliseconds;
  for (;;) {
    const isLast = wallTime() > deadline;
    const outcome = await attempt();
    if (isLast || !isFailure(outcome)) return outcome;
    await pause(RETRY_MS);
  }
}

/** Carries out the steps of one replay. */
export class StepRunner {
  #lastTap: { control: Element; time: number } | undefined;

  constructor(private readonly context: StepRunnerContext) {}

  async start(): Promise<StepFailure | undefined> {
    const expected = 'the screen to be drawn';
    const outcome = await retry(() => {
      const { run, fault, idleMessage } = this.context.getViewState();
      return (fault ?? idleMessage ?? (run && (!HAS_DOM || document.querySelector(NODE))))
        ? undefined
        : { expected, actual: 'it is empty' };
    }, LOAD_TIMEOUT_MS);
    const { fault, idleMessage } = this.context.getViewState();
    const actual = fault ?? idleMessage;
    return actual === undefined ? outcome : { expected, actual };
  }

  async perform(step: FlowStep): Promise<StepFailure | undefined> {
    const failure = await this.#execute(step);
    await pause();
    const { fault } = this.context.getViewState();
    return fault === undefined ? failure : { expected: 'the screen to keep running', actual: fault };
  }

  async #execute(step: FlowStep): Promise<StepFailure | undefined> {
    const { replayEnvironment, getViewState, performStep } = this.context;
    if (SCREEN_STEPS.includes(step.do)) {
      if (performStep) return (await retry(() => performStep(step))) ?? undefined;
      if (!HAS_DOM) return { expected: `the app to perform “${step.do}”`, actual: 'it has no performStep hook' };
    }
    switch (step.do) {
      case 'tap':
        return this.#actOn(step, (reachable) => this.#tap(reachable, step.times ?? 1));
      case 'hold':
        return this.#actOn(step, (reachable) => tap(reachable, true));
      case 'type':
        return this.#actOn(step, ({ control }) => enter(control, step.text));
      case 'key':
        return this.#actOn(step, ({ control }) => Promise.resolve(pressKey(control, step.key)));
      case 'swipe':
        return this.#actOn(step, (reachable) => swipe(reachable, step));
      case 'scroll':
        return retry(() => {
          const box = findLayer(step);
          return isFailure(box) ? box : void scrollTo(box, step);
        });
      case 'wait':
        replayEnvironment.advanceClock(step.seconds ?? 0);
        return void (await (step.seconds === undefined ? this.#waitUntilIdle() : pause(step.seconds * 1000)));
      case 'go':
        return void getViewState().run?.go?.(step.address);
      case 'event':
        return void getViewState().run?.sendHostEvent?.(step.name, JSON.stringify(step.payload ?? null));
      case 'check-text':
        return retry(() => checkText(step));
      case 'check-state':
        return retry(() => checkState(step, getViewState().run?.state().scopes ?? []));
      case 'check-request':
        return retry(() => checkRequest(step, [...replayEnvironment.calls.values()]));
    }
  }

  async #actOn(
    target: StepTarget,
    act: (reachable: ReachableControl) => Promise<StepFailure | void>,
  ): Promise<StepFailure | undefined> {
    const reachable = await retry(() => findReachable(target));
    if (isFailure(reachable)) return reachable;
    flash(reachable.control);
    return (await act(reachable)) ?? undefined;
  }

  async #tap(reachable: ReachableControl, times: number): Promise<void> {
    // Two steps on one control must not become a double tap.
    if (this.#lastTap?.control === reachable.control) await pause(this.#lastTap.time + 1.2 * QUICK_TAP_MS - wallTime());
    for (let count = 0; count < times; count++) {
      await tap(reachable);
      await pause();
    }
    this.#lastTap = { control: reachable.control, time: wallTime() };
  }

  /** Waits for loading and DOM changes to end. A screen that keeps changing, such as a timer, passes at the timeout. */
  async #waitUntilIdle(): Promise<void> {
    let changedAt = wallTime();
    const observer = HAS_DOM ? new MutationObserver(() => (changedAt = wallTime())) : undefined;
    observer?.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    await retry(() => {
      const calls = [...this.context.replayEnvironment.calls.values()];
      const isLoading = (HAS_DOM && isPageLoading()) || calls.some(({ durationMs }) => durationMs === undefined);
      return isLoading || wallTime() - changedAt < IDLE_MS ? { expected: '', actual: '' } : undefined;
    });
    observer?.disconnect();
  }
}

function isPageLoading(): boolean {
  return (
    document.fonts.status === 'loading' ||
    document.querySelector('.page-surface[aria-busy="true"]') !== null ||
    [...document.images].some(({ complete, loading }) => !complete && loading !== 'lazy')
  );
}
