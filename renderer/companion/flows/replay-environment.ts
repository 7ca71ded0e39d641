import { type Conditions, DEFAULT_CONDITIONS } from '#shared/flows/steps';
import type { CallEntry } from '#shared/protocol/inspection';
import type { AskHost } from '#shared/protocol/resources';
import { wallTime } from '../../common/wall-time';

const [REAL_DATE, REAL_RANDOM] = [Date, Math.random];

/**
 * The conditions of a run that is recorded or replayed. The page's own clock and randomness are replaced, since
 * other people's renderers and a project's own code read those.
 */
export class ReplayEnvironment {
  locale: string;
  readonly #ownLocale: string;
  /** By id, so that a call that is reported again counts once. */
  readonly calls = new Map<number, CallEntry>();
  #time: number;
  readonly #stored = new Map<string, string | null>();

  constructor(conditions: Conditions) {
    const { clock, seed, locale } = { ...DEFAULT_CONDITIONS, ...conditions };
    this.locale = this.#ownLocale = locale;
    this.#time = new REAL_DATE(clock).getTime();
    globalThis.Date = stoppedDate(() => this.#time);
    Math.random = seededRandom(seed);
    document.documentElement.toggleAttribute('data-clock-stopped', true);
  }

  /** A language that is chosen meanwhile wins over the flow's own. */
  changeLocale(locale: string | undefined): void {
    this.locale = locale ?? this.#ownLocale;
  }

  /** Gives the call back with the real time, by which the inspector tells runs apart. */
  noteCall(call: CallEntry): CallEntry {
    const noted = { ...call, time: this.calls.get(call.id)?.time ?? wallTime() };
    this.calls.set(call.id, noted);
    return noted;
  }

  advanceClock(seconds: number): void {
    this.#time += seconds * 1000;
  }

  /** Storage starts empty, and what the designer has stored is not touched. */
  withOwnStorage(ask: AskHost): AskHost {
    return (name, input) => {
      if (!('key' in input)) return ask(name, input);
      if ('json' in input) this.#stored.set(input.key, input.json);
      const answer = 'json' in input ? null : (this.#stored.get(input.key) ?? null);
      // An answer within the task would let a handler that sets itself off hold the page for ever.
      return new Promise((resolve) => setTimeout(() => resolve(answer as never)));
    };
  }

  end(): void {
    globalThis.Date = REAL_DATE;
    Math.random = REAL_RANDOM;
    document.documentElement.toggleAttribute('data-clock-stopped', false);
  }
}

function stoppedDate(now: () => number): DateConstructor {
  return new Proxy(REAL_DATE, {
    construct: (real, given, kind) => Reflect.construct(real, given.length > 0 ? given : [now()], kind) as Date,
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
