import { createSerialQueue } from '../../../util/serial-queue';
import type { Project } from '../../../package/project';
import { SecretMask } from '../../kit/secrets';
import { valueOfNode } from '../language/json';
import type { Environment, Scope } from '../language/scope';
import { type Dict, isDict, type Value } from '../language/value';
import { afterScheme, filePathOf, tablesFor } from '../sources';
import { ModuleInstance } from './module-instance';
import { probeFamily, type DependencyTracker } from './dependency-tracker';
import type { ViewSite, View } from './view';

/** A pushed screen stores its source instead of its definition, so that edits apply to it. */
export interface PushedScreen {
  readonly source: string;
  readonly site: ViewSite;
}

const NO_SCREENS: readonly PushedScreen[] = [];

const LINK = 'link:';

/** The source by which a link's inline destination is pushed. */
export function linkSource(key: string): string {
  return LINK + key;
}

/** All mutable state of a running module. Views are derived from it. */
export class EngineState {
  readonly modules = new Map<string, ModuleInstance>();
  readonly stacks = new Map<string, readonly PushedScreen[]>();
  /** For each tab bar, the key of its chosen tab. */
  readonly tabs = new Map<string, string>();
  /** For each lazy list, the rows that are near the screen. */
  readonly windows = new Map<string, { readonly start: number; readonly end: number }>();
  /** Each link's destination as it is defined now. */
  readonly links = new Map<string, { readonly destination: Value | undefined; readonly file: string }>();

  /** By view key, the branch, modal or row that is forced open because a layer in it is selected. */
  readonly forced = new Map<string, string>();

  /** Views with a `_debug` key that have been built but not yet logged to the console. */
  readonly debugged: View[] = [];
  readonly secrets = new SecretMask();

  /** Runs storage calls in the order in which they were made. */
  readonly enqueue = createSerialQueue();

  readonly stackProbe = probeFamily((key) => this.stacks.get(key) ?? NO_SCREENS);
  readonly tabProbe = probeFamily((key) => this.tabs.get(key));

  readonly forcedProbe = probeFamily((key) => this.forced.get(key));
  readonly windowProbe = probeFamily((key) => this.windows.get(key));
  readonly #linkProbe = probeFamily((key) => this.links.get(key)?.destination);
  readonly #fileProbe = probeFamily((path) => this.definitionIn(path));
  readonly #stringProbe = probeFamily((key) => this.#tables.find((table) => table.has(key))?.get(key));
  #tables: readonly ReadonlyMap<string, string>[] = [];
  #pushes = 0;
  #serial = 0;

  constructor(
    public project: Project,
    public environment: Environment,
  ) {
    this.update(project, environment);
  }

  update(project: Project, environment: Environment): void {
    this.project = project;
    this.environment = environment;
    this.#tables = tablesFor(project, environment.locale);
  }

  definitionIn(path: string): Dict | undefined {
    const root = this.project.sources.get(path)?.good.json?.root;
    const value = root && valueOfNode(root);
    return isDict(value) ? value : undefined;
  }

  nextSerial(): number {
    return ++this.#serial;
  }

  moduleAt(key: string): ModuleInstance {
    const module = this.modules.get(key) ?? new ModuleInstance();
    this.modules.set(key, module);
    return module;
  }

  scope(module: ModuleInstance, context: Dict, tracker: DependencyTracker): Scope {
    return {
      environment: this.environment,
      context,
      state: (key) => tracker.read(module.stateProbe(key)),
      translate: (key) => tracker.read(this.#stringProbe(key)),
    };
  }

  /** The component that a `dp://` or `file://` source names. */
  load(
    source: Value | undefined,
    module: ModuleInstance,
    tracker: DependencyTracker,
  ): { definition: Dict; file: string } | undefined {
    if (typeof source === 'string' && source.startsWith(LINK)) {
      const key = source.slice(LINK.length);
      const definition = tracker.read(this.#linkProbe(key));
      return isDict(definition) ? { definition, file: this.links.get(key)?.file ?? '' } : undefined;
    }
    const id = afterScheme('dp', source);
    if (id !== undefined) return tracker.read(module.componentProbe(id)) && module.findComponent(id);
    const file = filePathOf(source);
    if (file === undefined) return undefined;
    const definition = tracker.read(this.#fileProbe(file));
    return definition && { definition, file };
  }

  push(stack: string, source: string, site: ViewSite): void {
    // A screen restored from a snapshot may already use a number that this run has not reached.
    const taken = this.stackProbe(stack)().map((screen) => screen.site.instance);
    do this.#pushes += 1;
    while (taken.includes(`${stack}>${this.#pushes}`));
    const screen = { source, site: { ...site, instance: `${stack}>${this.#pushes}`, inclusions: 0 } };
    this.stacks.set(stack, [...this.stackProbe(stack)(), screen]);
  }

  /** Keeps the first `count` pushed screens; a negative count drops that many from the top. */
  popTo(stack: string, count: number): void {
    this.stacks.set(stack, this.stackProbe(stack)().slice(0, count));
  }

  /** Drops the state of a removed view, so that it starts afresh if it comes back. */
  forget(key: string): void {
    this.modules.get(key)?.timers.cancelAll();
    for (const entries of [this.modules, this.stacks, this.tabs, this.windows]) entries.delete(key);
  }
}
