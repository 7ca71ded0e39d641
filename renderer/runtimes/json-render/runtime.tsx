import type { PropResolutionContext } from '@json-render/core';
import type { ReactNode } from 'react';
import { createStore, type StoreApi, useStore } from 'zustand';
import type { JsonNode } from '#shared/document/json-tree';
import { isObject, textOf } from '#shared/document/plain-json';
import { pointersUsedIn } from '#shared/formats/flat/state-paths';
import { type PreparedSpec, updatePrepared, prepare, type TaggedElement } from '#shared/formats/json-render/prepare';
import { sampleAddress } from '#shared/formats/json-render/routes';
import type { NodeRef } from '#shared/protocol/design';
import type { StateSnapshot } from '#shared/protocol/inspection';
import type { Setup } from '#shared/protocol/setup';
import { answerWith } from '../kit/element-details';
import { interceptLinks } from '../kit/intercept-links';
import { JsonState } from '../kit/json-state';
import { valueOfJson } from '../kit/json-text';
import { createRunServices } from '../kit/run-services';
import type { Inputs, Run, Runtime, RuntimeHost } from '../runtime';
import { ActionDispatcher } from './action-dispatcher';
import { contextAt, getElementDetails, trailTo, evaluateAt } from './inspection';
import type { ProjectCode } from './project-code';
import type { SurfaceContext, SurfaceView } from './surface';

const SURFACES = new Map<string | undefined, () => Promise<SurfaceView>>([
  ['other', async () => (await import('./web')).webSurface(true)],
  ['native', async () => (await import('./native')).NativeSurface],
  ['email', async () => (await import('./email')).EmailSurface],
  ['pdf', async () => (await import('./pdf')).PdfSurface],
  ['image', async () => (await import('./rendered-pages')).ImageSurface],
]);

/** The host runs a project's own code for the others. */
const DRAWN_HERE = ['web', 'other', 'native', undefined];
const NOTHING: JsonNode = { kind: 'null', width: 0 };
const PLACE = 'page';

export async function loadJsonRender({ surface, code }: Setup, urls: RuntimeHost['urls']): Promise<Runtime> {
  const [view, own] = await Promise.all([
    SURFACES.get(surface)?.() ?? import('./web').then(({ webSurface }) => webSurface(false)),
    code !== undefined && DRAWN_HERE.includes(surface)
      ? import('./project-code').then(({ loadProjectCode: loadOwnParts }) => loadOwnParts(urls.code(code)))
      : {},
  ]);
  return (inputs, host) => new SpecRun(view, own, inputs, host);
}

class SpecRun implements Run {
  readonly #shown;
  readonly #renderContext: SurfaceContext;
  readonly #stops: (() => void)[];
  #address = '/';
  #spec: PreparedSpec;
  /** Elements that show whatever their condition says, because a layer in them is selected. */
  #forced: readonly string[] = [];
  #visits = 0;

  constructor(
    private readonly view: SurfaceView,
    own: ProjectCode,
    private inputs: Inputs,
    private readonly host: RuntimeHost,
  ) {
    this.#spec = prepare(this.#root);
    this.#shown = createStore(() => ({ spec: this.#spec, inputs }));
    const file = inputs.project.entry;
    const services = createRunServices(host, () => this.inputs);
    const state = new JsonState(this.#spec.state, (message) => services.logger.reportFault(message));
    const navigate = (address: string): boolean => this.#follow(address);
    const dispatcher = new ActionDispatcher({
      ...services,
      state,
      file,
      navigate,
      ownHandlers: own.handlers,
      onAct: () => this.#force([]),
    });
    this.#renderContext = { ...services, host, state, dispatcher, own, file };
    this.#stops = [state.subscribe(() => host.onStateChange()), interceptLinks(services.logger, navigate)];
    this.#load();
    this.#show();
  }

  get #root(): JsonNode {
    const { entry, sources } = this.inputs.project;
    return sources.get(entry)?.good.json?.root ?? NOTHING;
  }

  readonly Screen = (): ReactNode => (
    <Screen View={this.view} renderContext={this.#renderContext} shown={this.#shown} />
  );

  update(inputs: Inputs): void {
    const [root, { loader } = { loader: undefined }] = [this.#root, this.#spec.route];
    const hasNewMocks = inputs.resources !== this.inputs.resources;
    this.inputs = inputs;
    if (this.#root !== root)
      this.#spec = updatePrepared(this.#spec, root, this.#root) ?? prepare(this.#root, this.#address);
    this.#renderContext.state.reseed(this.#spec.state);
    if (hasNewMocks || this.#spec.route?.loader !== loader) this.#load();
    this.#show();
  }

  state(): ReturnType<Run['state']> {
    const { route } = this.#spec;
    const page = route && { address: this.#address, title: route.title, others: route.patterns.map(sampleAddress) };
    return {
      scopes: [this.#renderContext.state.report(route ? [] : pointersUsedIn(this.#root))],
      hostEvents: [],
      page,
    };
  }

  setState(_scope: string, pointer: string, json: string): void {
    this.#renderContext.state.put(pointer, valueOfJson(json));
  }

  /** As in Next.js, each page starts from its own state. */
  go(address: string): void {
    this.#turnTo(address);
    this.#load();
  }

  reveal(node: NodeRef | undefined): void {
    const holds = (spec: PreparedSpec): boolean => node !== undefined && Object.hasOwn(spec.elements, node.id);
    const { patterns = [] } = this.#spec.route ?? {};
    const pattern = holds(this.#spec)
      ? undefined
      : patterns.find((it) => it === node?.id || holds(prepare(this.#root, sampleAddress(it))));
    if (pattern !== undefined && pattern !== this.#spec.route?.match?.pattern) this.go(sampleAddress(pattern));
    this.#force(
      node ? trailTo(this.#spec, node.id).flatMap(({ id, visible }) => (visible === undefined ? [] : id)) : [],
    );
  }

  evaluate(node: NodeRef, json: string): string | undefined {
    const trail = trailTo(this.#spec, node.id);
    return trail.length === 0 ? undefined : evaluateAt(valueOfJson(json) ?? null, this.#contextAt(trail));
  }

  describe(node: NodeRef): ReturnType<Run['describe']> {
    const trail = trailTo(this.#spec, node.id);
    const element = trail.at(-1);
    return element && getElementDetails(element, this.#contextAt(trail));
  }

  answer(typed: string, node: NodeRef | undefined): ReturnType<Run['answer']> {
    return answerWith(typed, (value) => evaluateAt(value, this.#contextAt(trailTo(this.#spec, node?.id ?? ''))));
  }

  capture(): StateSnapshot {
    const place = this.#spec.route ? [{ scope: PLACE, key: 'address', json: JSON.stringify(this.#address) }] : [];
    return [...this.#renderContext.state.capture(), ...place];
  }

  restore(stateSnapshot: StateSnapshot): void {
    const address =
      textOf(valueOfJson(stateSnapshot.find(({ scope }) => scope === PLACE)?.json ?? 'null')) ?? this.#address;
    if (address !== this.#address) this.#turnTo(address);
    this.#renderContext.state.restore(stateSnapshot);
  }

  stop(): void {
    this.#visits += 1;
    for (const stop of this.#stops) stop();
  }

  #contextAt(trail: readonly TaggedElement[]): PropResolutionContext {
    return contextAt(trail, {
      stateModel: this.#renderContext.state.getSnapshot(),
      functions: this.#renderContext.own.functions,
    });
  }

  /** False for an address outside the app. */
  #follow(address: string): boolean {
    if (!this.#spec.route || !/^\/(?!\/)/.test(address)) return false;
    this.go(address);
    const node = { file: this.#renderContext.file, id: this.#spec.route.match?.pattern ?? '' };
    this.#renderContext.logger.logAction({ node, event: 'address', kind: 'navigate', id: address });
    return true;
  }

  #turnTo(address: string): void {
    this.#visits += 1;
    this.#address = address.startsWith('/') ? address : `/${address}`;
    this.#spec = prepare(this.#root, this.#address);
    this.#forced = [];
    this.#renderContext.state.reset(this.#spec.state);
    this.#show();
  }

  /** A loader runs on the app's server, so only a mock can answer for it. */
  #load(): void {
    const { loader, match } = this.#spec.route ?? {};
    const { logger, dependencies, state } = this.#renderContext;
    if (loader === undefined) return;
    const visit = ++this.#visits;
    const unmocked = (): void =>
      logger.log('note', `The loader “${loader}” runs on your server. Give it a mock under Network.`);
    dependencies
      .call({ dependency: loader, operation: 'read', target: this.#address, input: match?.params }, unmocked)
      .then(
        ({ result }) =>
          visit === this.#visits && isObject(result) && state.replace({ ...state.getSnapshot(), ...result }),
        (error: Error) =>
          visit === this.#visits && logger.reportFault(`The loader “${loader}” failed: ${error.message}`),
      );
  }

  #force(ids: readonly string[]): void {
    if (ids.join() === this.#forced.join()) return;
    this.#forced = ids;
    this.#show();
  }

  #show(): void {
    const { root, elements, problem, route } = this.#spec;
    const forced = this.#forced.flatMap((id) =>
      elements[id] ? [[id, { ...elements[id], visible: undefined }] as const] : [],
    );
    const spec =
      forced.length === 0 ? this.#spec : { ...this.#spec, elements: { ...elements, ...Object.fromEntries(forced) } };
    this.#shown.setState({ spec, inputs: this.inputs });
    this.host.onFault(
      problem ??
        (route || Object.hasOwn(elements, root)
          ? undefined
          : 'There is nothing to show until the spec has its root element.'),
    );
    this.host.onStateChange();
  }
}

function Screen({
  View,
  renderContext,
  shown,
}: {
  View: SurfaceView;
  renderContext: SurfaceContext;
  shown: StoreApi<{ spec: PreparedSpec; inputs: Inputs }>;
}): ReactNode {
  return <View renderContext={renderContext} {...useStore(shown)} />;
}
