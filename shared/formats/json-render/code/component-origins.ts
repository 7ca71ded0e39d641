type Components = Readonly<Record<string, unknown>>;

interface RendererPackage {
  readonly defineRegistry?: (catalog: unknown, options: { components?: Components }) => { registry: Components };
  readonly createRenderer?: (catalog: unknown, components: Components) => object;
}

const rendererComponents = new WeakMap<object, Components>();
const writtenComponents = new WeakMap<object, unknown>();

/** `createRenderer` and `defineRegistry` hide the components that they are given, so these versions record them. */
export function recordingFactories({ defineRegistry, createRenderer }: RendererPackage): RendererPackage {
  return {
    ...(defineRegistry && {
      defineRegistry(catalog, options) {
        const defined = defineRegistry(catalog, options);
        for (const [type, adapter] of Object.entries(defined.registry))
          writtenComponents.set(adapter as object, options.components?.[type]);
        return defined;
      },
    }),
    ...(createRenderer && {
      createRenderer(catalog, components) {
        const renderer = createRenderer(catalog, components);
        rendererComponents.set(renderer, components);
        return renderer;
      },
    }),
  };
}

/** The components that `createRenderer` made this renderer from. */
export function componentsOfRenderer(renderer: object): Components | undefined {
  return rendererComponents.get(renderer);
}

/** The component as the project wrote it, before `defineRegistry` adapted it. */
export function writtenComponent(component: object): unknown {
  return writtenComponents.get(component) ?? component;
}
