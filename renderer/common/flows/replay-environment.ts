import { DEFAULT_CONDITIONS } from '#shared/flows/default-conditions';
import type { Conditions } from '#shared/flows/steps';
import type { CallEntry } from '#shared/protocol/inspection';
import type { AskHost } from '#shared/protocol/resources';
import { HAS_DOM } from '../page/has-dom';
import { wallTime } from '../wall-time';

const [REAL_DATE, REAL_RANDOM] = [Date, Math.random];

/**
 * The clock, randomness, locale and storage of a recorded or replayed run. The global `Date` and `Math.random` are
 * replaced, since third-party renderers and project code read those.
 */
export class ReplayEnvironment {
  locale: string;
  readonly #flowLocale: string;
  /** By id, so that a call that is reported again counts once. */
  readonly calls = new Map<number, CallEntry>();
  #time: number;
  readonly #stored = new Map<string, string | null>();

  constructor(conditions: Conditions) {
    const { clock, seed, locale } = { ...DEFAULT_CONDITIONS, ...conditions };
    this.locale = this.#flowLocale = locale;
    this.#time = new REAL_DATE(clock).getTime();
    globalThis.Date = frozenDate(() => this.#time);
    Math.random = seededRandom(seed);
    if (HAS_DOM) document.documentElement.toggleAttribute('data-clock-stopped', true);
  }

  /** A locale that the user chooses during the flow overrides the flow's locale. */
  changeLocale(locale: string | undefined): void {
    this.locale = locale ?? this.#flowLocale;
  }

  /** Records the call, and returns it with the real time, which the inspector uses to tell runs apart. */
  recordCall(call: CallEntry): CallEntry {
    const recorded = { ...call, time: this.calls.get(call.id)?.time ?? wallTime() };
    this.calls.set(call.id, recorded);
    return recorded;
  }

  advanceClock(seconds: number): void {
    this.#time += seconds * 1000;
  }

  /** Storage starts empty, and what the designer has stored is not touched. */
  withIsolatedStorage(ask: AskHost): AskHost {
    return (name, input) => {
      if (!('key' in input)) return ask(name, input);
      if ('json' in input) this.#stored.set(input.key, input.json);
      const answer = 'json' in input ? null : (this.#stored.get(input.key) ?? null);
      // Answers in a later task. Otherwise a handler that triggers itself would freeze the page.
      return new Promise((resolve) => setTimeout(() => resolve(answer as never)));
    };
  }

  end(): void {
    globalThis.Date = REAL_DATE;
    Math.random = REAL_RANDOM;
    if (HAS_DOM) document.documentElement.toggleAttribute('data-clock-stopped', false);
  }
}

function frozenDate(now: () => number): DateConstructor {
  return new Proxy(REAL_DATE, {
    construct: (real, args, newTarget) => Reflect.construct(real, args.length > 0 ? args : [now()], newTarget) as Date,
    get: (real, key): unknown => (key === 'now' ? now : Reflect.get(real, key)),
  });
}

/** A 32-bit linear congruential generator. Flows store what follows from it, so its sequence must never change. */
function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}
