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

/** Computes a value on first use. For example, a page's first `Intl` formatter is slow, since it loads the locale data. */
export function lazy<Result>(make: () => Result): () => Result {
  let made: Result | undefined;
  return () => (made ??= make());
}

/** Remembers the last result, weakly. An edit parses its text once to check it, and again when it is applied. */
export function memoizeLast<Result extends object>(compute: (text: string) => Result): (text: string) => Result {
  let last: { text: string; result: WeakRef<Result> } | undefined;
  return (text) => {
    const result = (last?.text === text && last.result.deref()) || compute(text);
    last = { text, result: new WeakRef(result) };
    return result;
  };
}
