import type { ModuleSources } from '../../protocol/setup';

/** A project's bundled code: the packages that it imports, and a function that loads it given those packages. */
export interface ProjectBundle {
  readonly imports: readonly string[];
  readonly css: string;
  readonly load: (require: (name: string) => object) => Partial<Record<keyof ModuleSources, () => unknown>>;
}

/** Each part runs only when it is asked for, so one that needs a browser does not stop the others. */
export type ProjectModules = (part: keyof ModuleSources) => unknown;

/** A package's other entry points, such as `/catalog` and `/schema`, resolve to its main one. */
export async function loadProjectModules(
  bundle: ProjectBundle,
  provided: Readonly<Record<string, () => Promise<object>>>,
): Promise<ProjectModules> {
  const loaded = await Promise.all(
    bundle.imports.map(async (name) => {
      const load = provided[name] ?? provided[name.replace(/\/[^/]+$/, '')];
      const module = await load?.();
      // The bundle uses a module marked `__esModule` as is, and wraps any other as a default export.
      return [
        name,
        { ...(module && 'default' in module ? (module.default as object) : {}), ...module, __esModule: true },
      ] as const;
    }),
  );
  const parts = bundle.load((name) => new Map(loaded).get(name) ?? {});
  return (part) => parts[part]?.();
}
