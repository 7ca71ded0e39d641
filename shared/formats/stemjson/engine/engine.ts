import type { Project } from '../../../package/project';
import type { Environment } from '../language/scope';
import { asDict, asString, EMPTY_DICT, type Value } from '../language/value';
import { boundPath } from '../language/value-form';
import { type ActionRecord, runTrigger } from './actions';
import { buildView } from './build-view';
import { declaredProp } from './context';
import { RunawayModule } from './expand';
import { Lifecycle, presencesIn, triggerFor } from './lifecycle';
import { ModuleInstance } from './module-instance';
import type { View } from './view';
import { World } from './world';

export interface EngineListener {
  /** The views or the state changed. */
  onChange(engine: Engine): void;
  onAction(record: ActionRecord): void;
}

/** Handlers that are still setting each other off after this many rounds are taken to be a loop. */
const MAX_ROUNDS = 100;

/** Runs a module with no screen attached. A runtime draws `root` and reports back what the user does. */
export class Engine {
  root: View | undefined;
  /** Why the module stopped, until the next edit or action that goes well. */
  fault: string | undefined;

  readonly #world: World;
  readonly #lifecycle = new Lifecycle();
  readonly #outside = new ModuleInstance();

  constructor(
    project: Project,
    environment: Environment,
    private readonly listener: EngineListener,
  ) {
    this.#world = new World(project, environment);
    this.#step('edit', () => undefined);
  }

  /** The modules in the tree, outermost first. */
  get modules(): { key: string; module: ModuleInstance }[] {
    const views = this.root ? presencesIn(this.root).map(({ view }) => view) : [];
    return views.filter(({ type }) => type === 'module').map(({ key, inner }) => ({ key, module: inner.module }));
  }

  update(project: Project, environment = this.#world.environment): void {
    // Any value may depend on the environment, so none is taken over.
    if (environment !== this.#world.environment) this.root = undefined;
    this.#step('edit', () => this.#world.update(project, environment));
  }

  dispatch(view: View, event: string): void {
    this.#step('use', () => runTrigger(triggerFor(view, event), this.#world, (record) => this.#log(record)));
  }

  /** Writes what the user entered to the state key that the view's `prop` is bound to. */
  enter(view: View, prop: string, value: Value): void {
    const [key, ...below] = boundPath(asString(declaredProp(view.definition, prop)) ?? '') ?? [];
    const { module } = view.inner;
    this.#step('use', () => {
      if (key === undefined) return;
      const changes = module.propagate(new Map([[key, withValueAt(module.get(key), below, value)]]));
      this.#log({ view, event: 'input', kind: 'binding', id: key, input: value, depth: 0, branch: 'success', changes });
    });
  }

  setState(moduleKey: string, key: string, value: Value): void {
    this.#step('use', () => this.#world.modules.get(moduleKey)?.merge(new Map([[key, value]])));
  }

  chooseTab(tabBar: View, tab: View): void {
    this.#step('use', () => this.#world.tabs.set(tabBar.key, tab.key));
  }

  goBack(navigation: View): void {
    this.#step('use', () => this.#world.popTo(navigation.key, -1));
  }

  #step(cause: 'edit' | 'use', act: () => unknown): void {
    try {
      act();
      this.#settle(cause);
      this.fault = undefined;
    } catch (error) {
      if (!(error instanceof RunawayModule)) throw error;
      this.fault = error.message;
    }
    this.listener.onChange(this);
  }

  #settle(cause: 'edit' | 'use'): void {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const before = this.root;
      this.root = this.#build(before);
      // What an edit takes away may be back with the next keystroke, so only use makes a view forget.
      if (before && (cause === 'use' || round > 0)) this.#forgetGone(before);

      const due = this.#lifecycle.advance(this.root ? presencesIn(this.root) : []);
      if (due.length === 0) return;
      for (const trigger of due) runTrigger(trigger, this.#world, (record) => this.#log(record));
    }
    throw new RunawayModule('Event handlers keep setting each other off, so they were stopped.');
  }

  #build(previous: View | undefined): View | undefined {
    const file = this.#world.project.entry;
    const definition = this.#world.definitionIn(file);
    const site = { file, module: this.#outside, context: EMPTY_DICT, instance: '', inclusions: 0 };
    return definition && buildView({ key: '', definition, site }, previous, this.#world);
  }

  #forgetGone(before: View): void {
    const present = new Set(this.root && presencesIn(this.root).map(({ view }) => view.key));
    for (const { view } of presencesIn(before)) {
      if (!present.has(view.key)) this.#world.forget(view.key);
    }
  }

  #log(record: ActionRecord): void {
    this.listener.onAction(record);
  }
}

function withValueAt(current: Value, [key, ...below]: readonly string[], value: Value): Value {
  if (key === undefined) return value;
  const dict = asDict(current);
  return new Map(dict).set(key, withValueAt(dict.get(key) ?? null, below, value));
}
