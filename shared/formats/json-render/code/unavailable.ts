const REASON = Symbol('reason');

/** Promises, module interop and React test for these, and must find nothing. */
const ABSENT_KEYS = new Set(['then', '__esModule', '$$typeof', 'displayName', 'defaultProps', 'isReactComponent']);

/**
 * A placeholder for a module or an export that the preview does not have. While modules load it accepts any use, so
 * that the rest of the code loads. Afterwards, calling or rendering it throws `reason`.
 */
export function createUnavailable(reason: string, isLoading: () => boolean): object {
  const use = <Result>(result: Result): Result => {
    if (!isLoading()) throw new Error(reason);
    return result;
  };
  function Unavailable(): void {}
  // Being enumerable, the reason is copied into any object that the placeholder is spread into.
  const target = Object.assign(Unavailable, { [REASON]: reason });
  const member = (key: string | symbol): unknown => {
    if (key === Symbol.toPrimitive) return () => use('');
    if (key === Symbol.iterator) return () => use([].values());
    return typeof key === 'symbol' || ABSENT_KEYS.has(key) ? undefined : placeholder;
  };
  const members = new Proxy({}, { get: (_, key) => member(key) });
  const placeholder: object = new Proxy(target, {
    get: (_, key): unknown => (Object.hasOwn(target, key) ? Reflect.get(target, key) : member(key)),
    // esbuild copies a module's own keys into an object with the same prototype, so other keys are answered there.
    getPrototypeOf: () => members,
    apply: () => use(placeholder),
    construct: () => use(placeholder),
  });
  return placeholder;
}

/** Why a value is unavailable, if it is a placeholder or had one spread into it. */
export function unavailableReason(value: unknown): string | undefined {
  return (value as { [REASON]?: string } | null | undefined)?.[REASON];
}

/** Answers every name that a module does not export with `exportFor(name)`. */
export function withAnyExport<Module extends object>(module: Module, exportFor: (name: string) => unknown): Module {
  const inherited = Object.getPrototypeOf(module) as object;
  const others = new Proxy(inherited, {
    get(_, key): unknown {
      const isExport = typeof key === 'string' && !(key in inherited) && !ABSENT_KEYS.has(key);
      return isExport ? exportFor(key) : Reflect.get(inherited, key);
    },
  });
  return Object.setPrototypeOf(module, others) as Module;
}
