import type { ReactNode } from 'react';
import { createStore, type StoreApi, useStore } from 'zustand';
import type { Json, JsonObject } from '#shared/document/plain-json';
import { withinBudget } from '#shared/formats/kit/budget';
import { faultMessage } from '#shared/formats/kit/faults';
import { type ViewNode, findViewNode } from '#shared/formats/kit/view-tree';
import type { NodeRef } from '#shared/protocol/design';
import type { ElementDetailGroup, StateSnapshot } from '#shared/protocol/inspection';
import type { Inputs, Run, RuntimeHost } from '../runtime';
import type { DependencyCaller } from './dependency-caller';
import { interceptLinks } from './intercept-links';
import { JsonState } from './json-state';
import { jsonOf, valueOfJson } from './json-text';
import type { MediaResolver } from './media-resolver';
import type { RunLogger } from './run-logger';
import { createRunServices } from './run-services';

/** A run of a format that Tendril interprets itself: JSON state goes in, and a tree of views comes out. */
export abstract class InterpretedRun<View extends ViewNode<View>> implements Run {
  readonly values: JsonState;
  readonly logger: RunLogger;
  readonly media: MediaResolver;
  readonly dependencies: DependencyCaller;
  /** The selected node. It is forced to be visible until the user interacts with the screen. */
  protected revealed: NodeRef | undefined;
  readonly #viewStore = createStore<{ views: readonly View[] }>(() => ({ views: [] }));
  readonly #disposers: (() => void)[];

  constructor(
    public inputs: Inputs,
    readonly host: RuntimeHost,
    initial: JsonObject,
  ) {
    this.values = new JsonState(initial, (message) => this.logger.reportFault(message));
    const { logger, media, dependencies } = createRunServices(host, () => this.inputs);
    this.logger = logger;
    this.media = media;
    this.dependencies = dependencies;
    this.#disposers = [this.values.subscribe(() => this.redraw()), interceptLinks(logger)];
  }

  readonly Screen = (): ReactNode => <Views store={this.#viewStore} draw={(views) => this.draw(views)} />;

  abstract update(inputs: Inputs): void;
  abstract state(): ReturnType<Run['state']>;
  abstract evaluatePrompt(input: string, node: NodeRef | undefined): ReturnType<Run['evaluatePrompt']>;
  /** Throws a `BudgetExceededError` whose message says why there is nothing to show. */
  protected abstract build(): View[];
  protected abstract draw(views: readonly View[]): ReactNode;
  protected abstract evaluateAt(value: Json, at: View): Json;
  protected abstract getElementDetails(view: View): ElementDetailGroup[];

  setState(_scope: string, pointer: string, json: string): void {
    this.values.put(pointer, valueOfJson(json));
  }

  reveal(node: NodeRef | undefined): void {
    this.revealed = node;
    this.redraw();
  }

  evaluate(node: NodeRef, json: string): string | undefined {
    const view = this.viewAt(node);
    return view && jsonOf(withinBudget(() => this.evaluateAt(valueOfJson(json) ?? null, view)));
  }

  describe(node: NodeRef): ElementDetailGroup[] | undefined {
    const view = this.viewAt(node);
    return view && this.getElementDetails(view).filter(({ facts }) => facts.length > 0);
  }

  capture(): StateSnapshot {
    return this.values.capture();
  }

  restore(stateSnapshot: StateSnapshot): void {
    this.revealed = undefined;
    this.values.restore(stateSnapshot);
  }

  stop(): void {
    for (const stop of this.#disposers) stop();
  }

  protected viewAt(node: NodeRef | undefined): View | undefined {
    return node && findViewNode(this.#viewStore.getState().views, node);
  }

  protected redraw(): void {
    try {
      this.#viewStore.setState({ views: withinBudget(() => this.build()) });
      this.logger.reportFault(undefined);
    } catch (error) {
      this.logger.reportFault(faultMessage(error));
    }
    this.host.onStateChange();
  }
}

interface ViewsProps<View> {
  readonly store: StoreApi<{ views: readonly View[] }>;
  readonly draw: (views: readonly View[]) => ReactNode;
}

function Views<View>({ store, draw }: ViewsProps<View>): ReactNode {
  return draw(useStore(store).views);
}
