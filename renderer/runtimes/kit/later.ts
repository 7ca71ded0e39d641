/** Longer delays overflow `setTimeout`, which then fires at once. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

/** Runs the task after a delay. Returns a function that cancels it. */
export function later(seconds: number, task: () => void): () => void {
  const timer = setTimeout(task, Math.min(seconds * 1000, LONGEST_DELAY_MS));
  return () => clearTimeout(timer);
}
