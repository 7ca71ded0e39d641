import type { Project } from '../../../package/project';
import type { StateSnapshot } from '../../../protocol/inspection';
import { BudgetExceededError, withinBudget } from '../../kit/budget';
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
import { hostEventsIn, Lifecycle, type MountedView, presencesIn, type Trigger, triggerFor } from './lifecycle';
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

/** Handlers that are still setting each other off after this many rounds are taken to be a loop. */
const MAX_ROUNDS = 24;
const MAX_REVEAL_STEPS = 12;

/** Runs a module with no screen attached. A runtime draws `root` and reports back what the user does. */
export class Engine {
  root: View | undefined;
  /** Why the module stopped, until the next edit or action that goes well. */
  fault: string | undefined;

  readonly #engineState: EngineState;
  readonly #runner: ActionRunner;
  readonly #lifecycle = new Lifecycle();
  readonly #outside = new ModuleInstance();
  /** Each is told once for a version of the project. */
  readonly #overflows = new Set<string>();
  #isStopped = false;
  /** A file that nothing shows yet runs by itself while a layer in it is selected. */
  #shownAlone: string | undefined;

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
    const views = this.#presences.map(({ view }) => view);
    return views.filter(({ type }) => type === 'module').map(({ key, inner }) => ({ key, module: inner.module }));
  }

  /** The names of the events that the module waits for from its app. */
  get hostEvents(): string[] {
    return [...new Set(hostEventsIn(this.#presences).map(({ name }) => name))];
  }

  get secrets(): SecretMask {
    return this.#engineState.secrets;
  }

  get #presences(): readonly MountedView[] {
    return this.root ? presencesIn(this.root) : [];
  }

  update(project: Project, environment = this.#engineState.environment): void {
    const before = this.#engineState.environment;
    this.#overflows.clear();
    // Any value may depend on the environment, so none is taken over.
    if (environment !== before) this.root = undefined;
    this.#step(() => this.#engineState.update(project, environment), { isEdit: true });

    if (before.width > before.height === environment.width > environment.height) return;
    const shown = this.#presences.filter(({ isShown }) => isShown);
    this.#step(() => this.#fireAll(shown.map(({ view }) => triggerFor(view, 'onRotate'))));
  }

  /** Ends the run: no timer fires and no answer is acted on after this. */
  stop(): void {
    this.#isStopped = true;
    for (const module of [this.#outside, ...this.#engineState.modules.values()]) module.timers.cancelAll();
  }

  dispatch(view: View, event: string, done?: () => void): void {
    this.#step(() => {
      this.#engineState.forced.clear();
      this.#runner.fire(triggerFor(view, event), done);
    });
  }

  /** Brings a component on screen, or with none lets go of what was held open for one. */
  reveal(target: RevealTarget | undefined): void {
    // As with an edit, what goes out of sight keeps its state.
    this.#step(() => this.#approach(target), { isEdit: true });
  }

  /** What a value works out to for the first appearance of a component. Undefined if that is not running. */
  evaluate(target: RevealTarget, value: Value): Value | undefined {
    const view = this.viewPathTo(target)?.at(-1);
    return (
      view &&
      resolveStandalone(value, this.#engineState.scope(view.inner.module, view.ownContext, new DependencyTracker()))
        .value
    );
  }

  /** The views from the root down to the first appearance of a component. */
  viewPathTo(target: RevealTarget): View[] | undefined {
    return this.root && viewPathTo(this.root, (candidate) => isTarget(candidate, target));
  }

  /** What an expression can read at a component or, if that is not running, in the outermost module. */
  scopeAt(target: RevealTarget | undefined): Scope {
    const outermost = this.#presences.find(({ view }) => view.type === 'module')?.view;
    const view = (target && this.viewPathTo(target)?.at(-1)) ?? outermost;
    return this.#engineState.scope(
      view?.inner.module ?? this.#outside,
      view?.ownContext ?? EMPTY_DICT,
      new DependencyTracker(),
    );
  }

  capture(): StateSnapshot {
    return captureSnapshot(this.#engineState, this.modules);
  }

  /** No handler runs for what this changes, since the moment holds the outcome of those already. */
  restore(stateSnapshot: StateSnapshot): void {
    const putBack = (): void => {
      this.#engineState.forced.clear();
      restoreNavigation(this.#engineState, stateSnapshot, this.#outside);
      // State can bring further modules into the tree, whose own state is then due.
      for (let round = 0; round < MAX_ROUNDS; round++) {
        this.#rebuild(false);
        if (!restoreState(this.#engineState, stateSnapshot)) break;
      }
      this.#lifecycle.advance(this.#presences);
    };
    this.#step(putBack);
  }

  sendHostEvent(name: string, payload: Value): void {
    const waiting = hostEventsIn(this.#presences).filter((handler) => handler.name === name);
    this.#step(() => this.#fireAll(waiting.map((handler) => ({ ...handler, payload }))));
  }

  /** Writes what the user entered to the state key that the view's `prop` is bound to. */
  enter(view: View, prop: string, value: Value): void {
    this.#writeThrough(view, declaredProp(view.definition, prop), value);
  }

  dismiss(view: View, modal: Modal): void {
    this.#engineState.forced.delete(view.key);
    this.#writeThrough(view, valueAt(view.definition, 'style', 'modal', modal, 'isPresented'), false);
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

  #approach(target: RevealTarget | undefined): void {
    const { forced, project } = this.#engineState;
    forced.clear();
    if (target?.file !== this.#shownAlone) this.#shownAlone = undefined;

    for (let steps = 0; target && steps < MAX_REVEAL_STEPS; steps++) {
      this.#rebuild(true);
      const progress = this.root ? stepTowards(target, this.root, this.#engineState) : 'unreachable';
      if (progress === 'closer') continue;
      if (progress === 'shown' || [project.entry, this.#shownAlone].includes(target.file)) return;
      this.#shownAlone = target.file;
    }
  }

  #writeThrough(view: View, binding: Value | undefined, value: Value): void {
    const [key, ...below] = boundPath(asString(binding) ?? '') ?? [];
    const { module } = view.inner;
    if (key === undefined)
      return this.effects.log('warning', 'This is bound to no state key, so it cannot change.', view);
    this.#step(() => {
      const changes = module.propagate(new Map([[key, withValueAt(module.get(key), below, value)]]));
      const record = { view, event: 'input', kind: 'binding', id: key, input: value, depth: 0, changes };
      this.#log({ ...record, branch: 'neither', chain: this.#engineState.nextSerial(), durationMs: 0 });
    });
  }

  #log(record: ActionRecord): void {
    const trace = debugTrace(record);
    if (trace !== undefined) this.effects.log('note', trace, record.view);
    this.listener.onAction(record);
  }

  /** Does something, brings the views up to date, and then runs the handlers that this made due. */
  #step(act: () => unknown, { isEdit = false, round = 0 } = {}): void {
    if (this.#isStopped) return;
    let due: Trigger[] = [];
    try {
      if (round > MAX_ROUNDS)
        throw new BudgetExceededError('Event handlers keep setting each other off, so they were stopped.');
      this.#limited(() => {
        act();
        this.#rebuild(isEdit);
      });
      due = this.#lifecycle.advance(this.#presences);
      this.fault = undefined;
    } catch (error) {
      const message = error instanceof BudgetExceededError ? error.message : `The preview failed: ${String(error)}`;
      if (message !== this.fault) this.effects.log('error', message);
      this.fault = message;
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

  #limited<Result>(work: () => Result): Result {
    return withinBudget(work, (message) => {
      if (!this.#overflows.has(message)) this.effects.log('error', message);
      this.#overflows.add(message);
    });
  }

  #fireAll(triggers: readonly Trigger[]): void {
    for (const trigger of triggers) {
      const { view, event } = trigger;
      const delay = event === 'onChange' ? (asNumber(view.props.get('debounce')) ?? 0) : 0;
      const fire = (): void => this.#step(() => this.#runner.fire(trigger));
      if (delay > 0)
        view.inner.module.timers.hold(`change ${view.key} ${trigger.name}`, this.effects.later(delay, fire));
      else this.#runner.fire(trigger);
    }
  }

  #rebuild(isEdit: boolean): void {
    const before = this.#presences;
    const { entry, sources } = this.#engineState.project;
    const file = this.#shownAlone !== undefined && sources.has(this.#shownAlone) ? this.#shownAlone : entry;
    const definition = this.#engineState.definitionIn(file);
    const site = { file, module: this.#outside, context: EMPTY_DICT, instance: '', inclusions: 0 };
    this.root = definition && buildView({ key: '', definition, site }, this.root, this.#engineState);

    const hasGone = Lifecycle.absentFrom(this.#presences);
    for (const { view } of before.filter(({ view: { key } }) => hasGone(key))) {
      // What an edit takes away may be back with the next keystroke, so its state is kept.
      if (isEdit) this.#engineState.modules.get(view.key)?.timers.cancelAll();
      else this.#engineState.forget(view.key);
    }
  }
}

function withValueAt(current: Value, [key, ...below]: readonly string[], value: Value): Value {
  if (key === undefined) return value;
  const dict = asDict(current);
  return new Map(dict).set(key, withValueAt(dict.get(key) ?? null, below, value));
}
