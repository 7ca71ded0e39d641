import type { Project } from '../../../package/project';
import type { StateSnapshot } from '../../../protocol/inspection';
import { BudgetExceededError, withinBudget } from '../../kit/budget';
import { ACTION_LOOP_FAULT, faultMessage } from '../../kit/faults';
import type { SecretMask } from '../../kit/secrets';
import { resolveStandalone } from '../language/evaluate';
import type { Environment, Scope } from '../language/scope';
import { asDict, asNumber, asString, EMPTY_DICT, type Value, valueAt } from '../language/value';
import { boundPath } from '../language/value-form';
import type { Modal } from '../style-slots';
import { type ActionRecord, ActionRunner } from './actions/runner';
import { buildView } from './build-view';
import { declaredProp } from './context';
import { debugLine, debugTrace } from './debug';
import type { Effects } from './effects';
import { hostEventsIn, Lifecycle, type MountedView, mountedViewsIn, type Trigger, triggerFor } from './lifecycle';
import { ModuleInstance } from './module-instance';
import { captureSnapshot, restoreNavigation, restoreState } from './state-snapshot';
import { DependencyTracker } from './dependency-tracker';
import { isTarget, stepTowards, type RevealTarget, viewPathTo } from './reveal';
import type { View } from './view';
import { linkSource, EngineState } from './engine-state';

export interface EngineListener {
  /** The views or the state changed. */
  onChange(engine: Engine): void;
  onAction(record: ActionRecord): void;
}

/** Handlers that still trigger each other after this many rounds are treated as an infinite loop. */
const MAX_ROUNDS = 24;
const MAX_REVEAL_STEPS = 12;

/** Runs a module without any UI. A runtime renders `root` and reports the user's input back. */
export class Engine {
  root: View | undefined;
  /** Why the module stopped. Cleared by the next successful edit or action. */
  fault: string | undefined;

  readonly #engineState: EngineState;
  readonly #runner: ActionRunner;
  readonly #lifecycle = new Lifecycle();
  readonly #hostModule = new ModuleInstance();
  /** Each size-limit error is logged once per version of the project. */
  readonly #reportedOverflows = new Set<string>();
  #isStopped = false;
  /** A file that no screen includes yet runs by itself while a layer in it is selected. */
  #standaloneFile: string | undefined;

  constructor(
    project: Project,
    environment: Environment,
    private readonly effects: Effects,
    private readonly listener: EngineListener,
  ) {
    this.#engineState = new EngineState(project, environment);
    this.#runner = new ActionRunner({
      engineState: this.#engineState,
      effects,
      log: (record) => this.#log(record),
      resume: (work) => this.#step(work),
    });
    this.#step(() => undefined, { isEdit: true });
  }

  /** The modules in the tree, outermost first. */
  get modules(): { key: string; module: ModuleInstance }[] {
    const views = this.#mountedViews.map(({ view }) => view);
    return views.filter(({ type }) => type === 'module').map(({ key, inner }) => ({ key, module: inner.module }));
  }

  /** The names of the events that the module waits for from its app. */
  get hostEvents(): string[] {
    return [...new Set(hostEventsIn(this.#mountedViews).map(({ name }) => name))];
  }

  get secrets(): SecretMask {
    return this.#engineState.secrets;
  }

  get #mountedViews(): readonly MountedView[] {
    return this.root ? mountedViewsIn(this.root) : [];
  }

  update(project: Project, environment = this.#engineState.environment): void {
    const before = this.#engineState.environment;
    this.#reportedOverflows.clear();
    // Any value may depend on the environment, so no view is reused.
    if (environment !== before) this.root = undefined;
    this.#step(() => this.#engineState.update(project, environment), { isEdit: true });

    if (before.width > before.height === environment.width > environment.height) return;
    const visible = this.#mountedViews.filter(({ isShown }) => isShown);
    this.#step(() => this.#fireAll(visible.map(({ view }) => triggerFor(view, 'onRotate'))));
  }

  /** Ends the run. No timer fires and no response is handled after this. */
  stop(): void {
    this.#isStopped = true;
    for (const module of [this.#hostModule, ...this.#engineState.modules.values()]) module.timers.cancelAll();
  }

  dispatch(view: View, event: string, done?: () => void): void {
    this.#step(() => {
      this.#engineState.forced.clear();
      this.#runner.fire(triggerFor(view, event), done);
    });
  }

  /** Brings a component on screen. With no target, releases whatever was forced open. */
  reveal(target: RevealTarget | undefined): void {
    // As with an edit, what goes out of sight keeps its state.
    this.#step(() => this.#navigateTo(target), { isEdit: true });
  }

  /** Evaluates a value in the scope of a component's first instance. Undefined if the component is not mounted. */
  evaluate(target: RevealTarget, value: Value): Value | undefined {
    const view = this.viewPathTo(target)?.at(-1);
    return (
      view &&
      resolveStandalone(value, this.#engineState.scope(view.inner.module, view.ownContext, new DependencyTracker()))
        .value
    );
  }

  /** The views from the root down to a component's first instance. */
  viewPathTo(target: RevealTarget): View[] | undefined {
    return this.root && viewPathTo(this.root, (candidate) => isTarget(candidate, target));
  }

  /** The scope at a component or, if it is not mounted, in the outermost module. */
  scopeAt(target: RevealTarget | undefined): Scope {
    const outermost = this.#mountedViews.find(({ view }) => view.type === 'module')?.view;
    const view = (target && this.viewPathTo(target)?.at(-1)) ?? outermost;
    return this.#engineState.scope(
      view?.inner.module ?? this.#hostModule,
      view?.ownContext ?? EMPTY_DICT,
      new DependencyTracker(),
    );
  }

  capture(): StateSnapshot {
    return captureSnapshot(this.#engineState, this.modules);
  }

  /** Restores a snapshot without running handlers, since the snapshot already contains their results. */
  restore(stateSnapshot: StateSnapshot): void {
    const applySnapshot = (): void => {
      this.#engineState.forced.clear();
      restoreNavigation(this.#engineState, stateSnapshot, this.#hostModule);
      // Restored state can mount further modules, whose state must then be restored too.
      for (let round = 0; round < MAX_ROUNDS; round++) {
        this.#rebuild(false);
        if (!restoreState(this.#engineState, stateSnapshot)) break;
      }
      this.#lifecycle.advance(this.#mountedViews);
    };
    this.#step(applySnapshot);
  }

  sendHostEvent(name: string, payload: Value): void {
    const waiting = hostEventsIn(this.#mountedViews).filter((handler) => handler.name === name);
    this.#step(() => this.#fireAll(waiting.map((handler) => ({ ...handler, payload }))));
  }

  /** Writes what the user entered to the state key that the view's `prop` is bound to. */
  enter(view: View, prop: string, value: Value): void {
    this.#writeBinding(view, declaredProp(view.definition, prop), value);
  }

  dismiss(view: View, modal: Modal): void {
    this.#engineState.forced.delete(view.key);
    this.#writeBinding(view, valueAt(view.definition, 'style', 'modal', modal, 'isPresented'), false);
  }

  setState(moduleKey: string, key: string, value: Value): void {
    this.#step(() => this.#engineState.modules.get(moduleKey)?.merge(new Map([[key, value]])));
  }

  chooseTab(tabBar: View, tab: View): void {
    this.#step(() => this.#engineState.tabs.set(tabBar.key, tab.key));
  }

  followLink(link: View): void {
    const { stack } = link.inner;
    if (stack === undefined) this.effects.log('warning', 'There is no navigation component around this link.', link);
    else this.#step(() => this.#engineState.push(stack, linkSource(link.key), link.inner));
  }

  goBack(navigation: View): void {
    this.#step(() => this.#engineState.popTo(navigation.key, -1));
  }

  showRows(list: View, start: number, end: number): void {
    this.#step(() => this.#engineState.windows.set(list.key, { start, end }));
  }

  #navigateTo(target: RevealTarget | undefined): void {
    const { forced, project } = this.#engineState;
    forced.clear();
    if (target?.file !== this.#standaloneFile) this.#standaloneFile = undefined;

    for (let steps = 0; target && steps < MAX_REVEAL_STEPS; steps++) {
      this.#rebuild(true);
      const progress = this.root ? stepTowards(target, this.root, this.#engineState) : 'unreachable';
      if (progress === 'closer') continue;
      if (progress === 'shown' || [project.entry, this.#standaloneFile].includes(target.file)) return;
      this.#standaloneFile = target.file;
    }
  }

  #writeBinding(view: View, binding: Value | undefined, value: Value): void {
    const [key, ...rest] = boundPath(asString(binding) ?? '') ?? [];
    const { module } = view.inner;
    if (key === undefined)
      return this.effects.log('warning', 'This component is not bound to a state key, so it cannot change.', view);
    this.#step(() => {
      const changes = module.propagate(new Map([[key, withValueAt(module.get(key), rest, value)]]));
      const record = { view, event: 'input', kind: 'binding', id: key, input: value, depth: 0, changes };
      this.#log({ ...record, branch: 'neither', chain: this.#engineState.nextSerial(), durationMs: 0 });
    });
  }

  #log(record: ActionRecord): void {
    const trace = debugTrace(record);
    if (trace !== undefined) this.effects.log('note', trace, record.view);
    this.listener.onAction(record);
  }

  /** Applies a change, rebuilds the views, and then runs the handlers that the change triggered. */
  #step(mutate: () => unknown, { isEdit = false, round = 0 } = {}): void {
    if (this.#isStopped) return;
    let due: Trigger[] = [];
    try {
      if (round > MAX_ROUNDS) throw new BudgetExceededError(ACTION_LOOP_FAULT);
      this.#runWithinBudget(() => {
        mutate();
        this.#rebuild(isEdit);
      });
      due = this.#lifecycle.advance(this.#mountedViews);
      this.fault = undefined;
    } catch (error) {
      this.fault = faultMessage(error);
    }
    for (const view of this.#engineState.debugged.splice(0)) {
      const line = debugLine(view);
      if (line !== undefined) this.effects.log('note', line, view);
    }
    this.listener.onChange(this);

    const next = (): void => this.#step(() => this.#fireAll(due), { round: round + 1 });
    if (due.some(({ event }) => event === 'onAppear')) this.effects.afterDraw(next);
    else if (due.length > 0) next();
  }

  #runWithinBudget<Result>(work: () => Result): Result {
    return withinBudget(work, (message) => {
      if (!this.#reportedOverflows.has(message)) this.effects.log('error', message);
      this.#reportedOverflows.add(message);
    });
  }

  #fireAll(triggers: readonly Trigger[]): void {
    for (const trigger of triggers) {
      const { view, event } = trigger;
      const delay = event === 'onChange' ? (asNumber(view.props.get('debounce')) ?? 0) : 0;
      const fire = (): void => this.#step(() => this.#runner.fire(trigger));
      if (delay > 0)
        view.inner.module.timers.set(`change ${view.key} ${trigger.name}`, this.effects.later(delay, fire));
      else this.#runner.fire(trigger);
    }
  }

  #rebuild(isEdit: boolean): void {
    const before = this.#mountedViews;
    const { entry, sources } = this.#engineState.project;
    const file = this.#standaloneFile !== undefined && sources.has(this.#standaloneFile) ? this.#standaloneFile : entry;
    const definition = this.#engineState.definitionIn(file);
    const site = { file, module: this.#hostModule, context: EMPTY_DICT, instance: '', inclusions: 0 };
    this.root = definition && buildView({ key: '', definition, site }, this.root, this.#engineState);

    const isRemoved = Lifecycle.absentFrom(this.#mountedViews);
    for (const { view } of before.filter(({ view: { key } }) => isRemoved(key))) {
      // A view removed by an edit may be back with the next keystroke, so its state is kept.
      if (isEdit) this.#engineState.modules.get(view.key)?.timers.cancelAll();
      else this.#engineState.forget(view.key);
    }
  }
}

function withValueAt(current: Value, [key, ...rest]: readonly string[], value: Value): Value {
  if (key === undefined) return value;
  const dict = asDict(current);
  return new Map(dict).set(key, withValueAt(dict.get(key) ?? null, rest, value));
}
