import { BudgetExceededError } from './budget';

export const ACTION_LOOP_FAULT = 'Actions keep triggering each other, so they were stopped.';

/** What the user is told when an error stops a run. */
export function faultMessage(error: unknown): string {
  if (error instanceof BudgetExceededError) return error.message;
  return `The preview failed: ${error instanceof Error ? error.message : String(error)}`;
}
