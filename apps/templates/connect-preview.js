import { connectJsonRender } from './json-render.js';

export const WAITING = 'Waiting for Tendril. Run “tendril open SPEC --app URL” with the address of this page.';
export const NO_REGISTRY = 'This preview has no registry. Run “tendril connect” to see what is left to do.';

/** Takes the registry itself, or the whole result of `defineRegistry`. */
export function registryOf(setup) {
  return setup.registry?.registry ?? setup.registry;
}

/** `createRenderer` returns a component, which brings its own providers. */
export function isRenderer(registry) {
  return typeof registry === 'function' || typeof registry?.setup === 'function';
}

/** Calls `onView` with the props for the provider and the renderer, after each edit. */
export function connectPreview(setup, onView, options) {
  const { markDevtoolsActive, registerActionObserver } = { ...setup.core };
  let restarts = 0;
  const connection = connectJsonRender({
    catalog: setup.catalog,
    toJSONSchema: { ...setup.zod }.toJSONSchema,
    handlers: setup.handlers ?? setup.registry?.handlers,
    initialState: setup.state?.getSnapshot?.() ?? setup.state,
    // The preview tags a registry's components itself, which it cannot do inside a ready-made renderer.
    core: isRenderer(setup.registry) ? { markDevtoolsActive, registerActionObserver } : { registerActionObserver },
    ...options,
    onSpec(spec, { isRestart }) {
      if (isRestart) restarts += 1;
      const { store, handlers, navigate } = connection;
      const { functions, directives, checks } = setup;
      const onAction = (name, params) => handlers[name]?.(params);
      onView({
        key: restarts,
        spec,
        providerProps: { store, handlers, navigate, functions, directives, validationFunctions: checks },
        rendererProps: { spec, store, functions, directives, onAction },
      });
    },
  });
  return connection;
}
