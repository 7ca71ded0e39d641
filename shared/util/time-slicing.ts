/** Work that yields wherever it can be put down for a moment. */
export type SlicedTask<Result> = Generator<void, Result>;

const SLICE_MS = 4;

export function runToCompletion<Result>(work: SlicedTask<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Lets keys and edits in between slices. Returns the way to abandon the work. */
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
