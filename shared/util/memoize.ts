/** Remembers a result for as long as its argument lives. With immutable nodes, work is redone only where text changed. */
export function memoize<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** For what is slow to make and may never be needed: a page's first `Intl` formatter loads the locale data. */
export function lazy<Result>(make: () => Result): () => Result {
  let made: Result | undefined;
  return () => (made ??= make());
}

/** An edit parses its result once to check it and again as it is applied. The result is held only while others use it. */
export function memoizeLast<Result extends object>(compute: (text: string) => Result): (text: string) => Result {
  let last: { text: string; result: WeakRef<Result> } | undefined;
  return (text) => {
    const result = (last?.text === text && last.result.deref()) || compute(text);
    last = { text, result: new WeakRef(result) };
    return result;
  };
}
