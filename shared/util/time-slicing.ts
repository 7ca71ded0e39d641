/** A task that yields wherever it can be paused. */
export type SlicedTask<Result> = Generator<void, Result>;

const SLICE_MS = 4;

export function runToCompletion<Result>(work: SlicedTask<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Runs a task in short slices, so that input is handled between them. Returns a function that cancels it. */
export function runInSlices<Result>(
  work: SlicedTask<Result>,
  delayMs: number,
  onDone: (result: Result) => void,
): () => void {
  const slice = (): void => {
    const deadline = performance.now() + SLICE_MS;
    let step = work.next();
    while (!step.done && performance.now() < deadline) step = work.next();
    if (step.done) onDone(step.value);
    else timer = setTimeout(slice);
  };
  let timer = setTimeout(slice, delayMs);
  return () => clearTimeout(timer);
}
