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

/** What one action did. */
export interface ActionRecord extends ActionResult {
  readonly view: View;
  readonly event: string;
  readonly kind: string;
  readonly id: string;
  readonly input: Value;
  /** How many actions led to it. */
  readonly depth: number;
  /** The same for all that one event, or one tick of a timer, set off. */
  readonly chain: number;
  readonly durationMs: number;
}

export interface RunnerContext {
  readonly engineState: EngineState;
  readonly effects: Effects;
  readonly log: (record: ActionRecord) => void;
  /** Runs work that was waiting, and then brings the views up to date. */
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

/** Runs actions. Callbacks stand in for `await`, so that a chain with nothing to wait for ends within the tap. */
export class ActionRunner {
  constructor(private readonly around: RunnerContext) {}

  /** The actions of an event all start at once. `done` is called when the last has ended. */
  fire({ view, event, actions, payload }: Trigger, done?: () => void): void {
    const chain = this.around.engineState.nextSerial();
    let running = actions.length;
    if (running === 0) done?.();
    for (const action of actions) {
      const context = withResult(view.ownContext, partsOf(action).id, payload);
      this.#start(action, { view, event, context, depth: 0, chain }, () => {
        running -= 1;
        if (running === 0) done?.();
      });
    }
  }

  #chain(actions: List, place: ActionOrigin, done?: () => void): void {
    const [first, ...rest] = actions;
    if (first === undefined) done?.();
    else this.#start(first, place, () => this.#chain(rest, place, done));
  }

  #start(action: Value, place: ActionOrigin, done: Done): void {
    spend(HEAVY_WORK);
    if (place.depth > MAX_CHAIN_DEPTH) {
      throw new BudgetExceededError(`The actions of “${place.view.id}” call each other without end.`);
    }
    const { id, body } = partsOf(action);
    const delay = asNumber(this.#resolve(body.get('debounce'), place)) ?? 0;
    if (delay <= 0) return this.#perform(action, place, done);

    const { timers } = place.view.inner.module;
    const cancel = this.around.effects.later(delay, () => {
      timers.release(`debounce ${id}`);
      this.around.resume(() => this.#perform(action, place, done));
    });
    // A call that a later one replaces has ended, with no output.
    timers.hold(`debounce ${id}`, () => {
      cancel();
      done();
    });
  }

  #perform(action: Value, place: ActionOrigin, done: Done): void {
    const { engineState, effects, log, resume } = this.around;
    const { kind, id, body } = partsOf(action);
    const { view, event, depth, chain } = place;
    const startedAt = engineState.environment.now().getTime();
    const below = (result?: Value): ActionOrigin => ({
      ...place,
      context: withResult(place.context, id, result),
      depth: depth + 1,
    });
    const follow = (actions: List, result?: Value): void =>
      resume(() => this.#chain(actions, { ...below(result), event: id, depth: 0, chain: engineState.nextSerial() }));

    const input = this.#resolve(body.get('input'), place, deferredIn(kind, body));
    const perform =
      ACTION_HANDLERS.get(kind) ?? (() => failure('unknown', `There is no action of the kind “${kind}”.`));

    const branch = (outcome: ActionResult = { branch: 'neither' }): void => {
      this.#chain(asList(valueAt(body, 'output', outcome.branch)), below(outcome.result), () => done(outcome));
    };
    const finish = (outcome: ActionResult): void => {
      const durationMs = engineState.environment.now().getTime() - startedAt;
      log({ ...outcome, view, event, kind, id, input, depth, chain, durationMs });
      if (outcome.error)
        effects.log('warning', `${id} failed with ${outcome.error.code}: ${outcome.error.message}`, view);
      if (outcome.calls) this.#start(outcome.calls, below(), branch);
      else branch(outcome);
    };

    const outcome = perform({ id, input, body, view, engineState, effects, follow });
    if (!(outcome instanceof Promise)) return finish(outcome);
    void outcome.then((settled) => resume(() => finish(settled)));
  }

  #resolve(value: Value | undefined, { view, context }: ActionOrigin, keep?: ReadonlySet<Value>): Value {
    return resolve(
      value ?? null,
      this.around.engineState.scope(view.inner.module, context, new DependencyTracker()),
      keep,
    );
  }
}

function partsOf(action: Value): { kind: string; id: string; body: Dict } {
  const [kind = '', body] = [...asDict(action)].find(([, value]) => isDict(value)) ?? [];
  return { kind, id: asString(valueAt(body, 'id')) ?? '', body: asDict(body) };
}

function withResult(context: Dict, id: string, result: Value | undefined): Dict {
  return result === undefined ? context : new Map(context).set(id, result);
}

/** A listener's notification is an action of its own, worked out each time that it runs. */
function deferredIn(kind: string, body: Dict): ReadonlySet<Value> | undefined {
  const notification = kind === 'listen' ? valueAt(body, 'input', 'params', 'notification') : undefined;
  return notification === undefined ? undefined : new Set([notification]);
}
