/** The screen has used up its budget and is stopped. The message is for the user. */
export class BudgetExceededError extends Error {}

/** About a second of work. An operator costs 1, and a drawn component or an action 100. */
const UNITS = 10_000_000;
export const HEAVY_WORK = 100;

/** The current budget. It is shared by the whole call stack, so it is not passed as an argument. */
let current: { left: number; readonly report: (message: string) => void } | undefined;

/** Runs work that a module controls, within a budget. Nested calls share the outer budget. */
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
    throw new BudgetExceededError('This takes too much work to draw or evaluate, so it was stopped.');
}

/** Reports a value that is too large to build. Evaluation continues, with `none` as that value. */
export function tooLarge(what: string): null {
  current?.report(`${what} would be too large, so it gives none.`);
  return null;
}
