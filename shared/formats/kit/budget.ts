/** The screen cannot go on. The message is for the user. */
export class BudgetExceededError extends Error {}

/** About a second of work. An operator costs 1, and a drawn component or an action 100. */
const UNITS = 10_000_000;
export const HEAVY_WORK = 100;

/** The work in hand. It is the same for everything on the call stack, so it need not be handed down. */
let current: { left: number; readonly report: (message: string) => void } | undefined;

/** Runs work that a module controls. Inside other such work, it draws on that one's budget. */
export function withinBudget<Result>(work: () => Result, report: (message: string) => void = () => undefined): Result {
  if (current) return work();
  current = { left: UNITS, report };
  try {
    return work();
  } finally {
    current = undefined;
  }
}

export function spend(units: number): void {
  if (!current) return;
  current.left -= units;
  if (current.left < 0)
    throw new BudgetExceededError('This takes too much work to draw or work out, so it was stopped.');
}

/** For a value that would be too large to build. The work goes on with none in its place. */
export function tooLarge(what: string): null {
  current?.report(`${what} would be too large, so it gives none.`);
  return null;
}
