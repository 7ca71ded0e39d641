/** Makes a queue in which each task starts when the one before it has ended, however it ended. */
export function createSerialQueue(): <Result>(task: () => Promise<Result>) => Promise<Result> {
  let pending: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = pending.then(task);
    pending = result.catch(() => undefined);
    return result;
  };
}
