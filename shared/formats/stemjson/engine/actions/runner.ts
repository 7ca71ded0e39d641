import { HEAVY_WORK, BudgetExceededError, spend } from '../../../kit/budget';
import { resolve } from '../../language/evaluate';
import {
  asDict,
  asList,
  asNumber,
  asString,
  type Dict,
  isDict,
  type List,
  type Value,
  valueAt,
} from '../../language/value';
import type { Effects } from '../effects';
import type { Trigger } from '../lifecycle';
import { DependencyTracker } from '../dependency-tracker';
import type { View } from '../view';
import type { EngineState } from '../engine-state';
import { failure, type ActionResult } from './call';
import { ACTION_HANDLERS } from './handlers';

/** The log entry for one executed action. */
export interface ActionRecord extends ActionResult {
  readonly view: View;
  readonly event: string;
  readonly kind: string;
  readonly id: string;
  readonly input: Value;
  /** How many actions led to it. */
  readonly depth: number;
  /** Shared by all actions that one event, or one timer tick, triggered. */
  readonly chain: number;
  readonly durationMs: number;
}

export interface RunnerContext {
  readonly engineState: EngineState;
  readonly effects: Effects;
  readonly log: (record: ActionRecord) => void;
  /** Runs deferred work, and then updates the views. */
  readonly resume: (work: () => void) => void;
}

/** Where in a chain an action runs. */
interface ActionOrigin {
  readonly view: View;
  readonly event: string;
  readonly context: Dict;
  readonly depth: number;
  readonly chain: number;
}

type Done = (outcome?: ActionResult) => void;

const MAX_CHAIN_DEPTH = 64;

/**
 * Runs actions. It uses callbacks instead of `await`, so that a chain with nothing to wait for finishes synchronously.
 */
export class ActionRunner {
  constructor(private readonly runnerContext: RunnerContext) {}

  /** The actions of an event all start at once. `done` is called when the last has ended. */
  fire({ view, event, actions, payload }: Trigger, done?: () => void): void {
    const chain = this.runnerContext.engineState.nextSerial();
    let running = actions.length;
    if (running === 0) done?.();
    for (const action of actions) {
      const context = withResult(view.ownContext, parseAction(action).id, payload);
      this.#start(action, { view, event, context, depth: 0, chain }, () => {
        running -= 1;
        if (running === 0) done?.();
      });
    }
  }

  #runChain(actions: List, origin: ActionOrigin, done?: () => void): void {
    const [first, ...rest] = actions;
    if (first === undefined) done?.();
    else this.#start(first, origin, () => this.#runChain(rest, origin, done));
  }

  #start(action: Value, origin: ActionOrigin, done: Done): void {
    spend(HEAVY_WORK);
    if (origin.depth > MAX_CHAIN_DEPTH) {
      throw new BudgetExceededError(`The actions of “${origin.view.id}” call each other without end.`);
    }
    const { id, body } = parseAction(action);
    const delay = asNumber(this.#resolve(body.get('debounce'), origin)) ?? 0;
    if (delay <= 0) return this.#execute(action, origin, done);

    const { timers } = origin.view.inner.module;
    const cancel = this.runnerContext.effects.later(delay, () => {
      timers.release(`debounce ${id}`);
      this.runnerContext.resume(() => this.#execute(action, origin, done));
    });
    // A call that is superseded by a later one counts as finished, with no output.
    timers.set(`debounce ${id}`, () => {
      cancel();
      done();
    });
  }

  #execute(action: Value, origin: ActionOrigin, done: Done): void {
    const { engineState, effects, log, resume } = this.runnerContext;
    const { kind, id, body } = parseAction(action);
    const { view, event, depth, chain } = origin;
    const startedAt = engineState.environment.now().getTime();
    const childOrigin = (result?: Value): ActionOrigin => ({
      ...origin,
      context: withResult(origin.context, id, result),
      depth: depth + 1,
    });
    const follow = (actions: List, result?: Value): void =>
      resume(() =>
        this.#runChain(actions, { ...childOrigin(result), event: id, depth: 0, chain: engineState.nextSerial() }),
      );

    const input = this.#resolve(body.get('input'), origin, deferredValues(kind, body));
    const handler =
      ACTION_HANDLERS.get(kind) ?? (() => failure('unknown', `There is no action of the kind “${kind}”.`));

    const branch = (outcome: ActionResult = { branch: 'neither' }): void => {
      this.#runChain(asList(valueAt(body, 'output', outcome.branch)), childOrigin(outcome.result), () => done(outcome));
    };
    const finish = (outcome: ActionResult): void => {
      const durationMs = engineState.environment.now().getTime() - startedAt;
      log({ ...outcome, view, event, kind, id, input, depth, chain, durationMs });
      if (outcome.error)
        effects.log('warning', `${id} failed with ${outcome.error.code}: ${outcome.error.message}`, view);
      if (outcome.calls) this.#start(outcome.calls, childOrigin(), branch);
      else branch(outcome);
    };

    const outcome = handler({ id, input, body, view, engineState, effects, follow });
    if (!(outcome instanceof Promise)) return finish(outcome);
    void outcome.then((settled) => resume(() => finish(settled)));
  }

  #resolve(value: Value | undefined, { view, context }: ActionOrigin, keep?: ReadonlySet<Value>): Value {
    return resolve(
      value ?? null,
      this.runnerContext.engineState.scope(view.inner.module, context, new DependencyTracker()),
      keep,
    );
  }
}

function parseAction(action: Value): { kind: string; id: string; body: Dict } {
  const [kind = '', body] = [...asDict(action)].find(([, value]) => isDict(value)) ?? [];
  return { kind, id: asString(valueAt(body, 'id')) ?? '', body: asDict(body) };
}

function withResult(context: Dict, id: string, result: Value | undefined): Dict {
  return result === undefined ? context : new Map(context).set(id, result);
}

/** A listener's notification is itself an action, so it is evaluated each time that it runs and not up front. */
function deferredValues(kind: string, body: Dict): ReadonlySet<Value> | undefined {
  const notification = kind === 'listen' ? valueAt(body, 'input', 'params', 'notification') : undefined;
  return notification === undefined ? undefined : new Set([notification]);
}
