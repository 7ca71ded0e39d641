import { createDirectiveRegistry, type PropResolutionContext } from '@json-render/core';
import type { ReactNode } from 'react';
import { createStore, type StoreApi, useStore } from 'zustand';
import type { JsonNode } from '#shared/document/json-tree';
import { isObject, type JsonObject, textOf } from '#shared/document/plain-json';
import { pointersUsedIn } from '#shared/formats/flat/state-paths';
import { type PreparedSpec, updatePrepared, prepare, type TaggedElement } from '#shared/formats/json-render/prepare';
import { sampleAddress } from '#shared/formats/json-render/routes';
import type { NodeRef } from '#shared/protocol/design';
import type { ElementDetailGroup, StateSnapshot } from '#shared/protocol/inspection';
import type { Setup } from '#shared/protocol/setup';
import { evaluateConsoleInput } from '../kit/element-details';
import { guardFocus } from '../kit/focus-guard';
import { interceptLinks } from '../kit/intercept-links';
import { JsonState } from '../kit/json-state';
import { valueOfJson } from '../kit/json-text';
import { createRunServices } from '../kit/run-services';
import type { Inputs, Run, Runtime, RuntimeHost } from '../runtime';
import { ActionDispatcher } from './action-dispatcher';
import { previewStore } from './frameworks/preview-store';
import { contextAt, getElementDetails, elementPathTo, evaluateAt } from './inspection';
import type { LoadedProjectCode } from './project-code';
import { Revealer } from './revealer';
import { resolveElementUrls } from './styles/element-urls';
import type { SurfaceContext, SurfaceView } from './surface';

const SURFACES = new Map<string | undefined, () => Promise<SurfaceView>>([
  ['other', async () => (await import('./web')).webSurface(true)],
  ['native', async () => (await import('./native')).NativeSurface],
  ['email', async () => (await import('./email')).EmailSurface],
  ['pdf', async () => (await import('./pdf')).PdfSurface],
  ['image', async () => (await import('./rendered-pages')).ImageSurface],
]);

/** The surfaces whose project code runs in this page. For the others, the host runs it. */
const CLIENT_SURFACES = ['web', 'other', 'native', undefined];
const EMPTY_ROOT: JsonNode = { kind: 'null', width: 0 };
const PAGE_SCOPE = 'page';
const NO_PARAMS = {};

export async function loadJsonRender({ surface, code }: Setup, urls: RuntimeHost['urls']): Promise<Runtime> {
  if (surface === 'video') return (await import('./timeline/runtime')).runTimeline;
  const [view, projectCode] = await Promise.all([
    SURFACES.get(surface)?.() ?? import('./web').then(({ webSurface }) => webSurface(false)),
    code !== undefined && CLIENT_SURFACES.includes(surface)
      ? import('./project-code').then(({ loadProjectCode }) => loadProjectCode(urls.code(code)))
      : {},
  ]);
  return (inputs, host) => new SpecRun(view, projectCode, inputs, host);
}

class SpecRun implements Run {
  readonly #store;
  readonly #renderContext: SurfaceContext;
  readonly #disposers: (() => void)[];
  #address = '/';
  #spec: PreparedSpec;
  readonly #revealer: Revealer;
  #visits = 0;

  constructor(
    private readonly view: SurfaceView,
    private readonly projectCode: LoadedProjectCode,
    private inputs: Inputs,
    private readonly host: RuntimeHost,
  ) {
    this.#spec = prepare(this.#root);
    this.#store = createStore(() => ({ spec: this.#spec, inputs }));
    const file = inputs.project.entry;
    const services = createRunServices(host, () => this.inputs);
    const state = new JsonState(this.#initialState, (message) => services.logger.reportFault(message));
    this.#revealer = new Revealer(state);
    const navigate = (address: string): boolean => this.#followLink(address);
    const dispatcher = new ActionDispatcher({
      ...services,
      state,
      file,
      navigate,
      projectCode,
      onStateWrite: () => this.#revealer.release() && this.#render(),
    });
    this.#renderContext = { ...services, host, state, dispatcher, projectCode, file };
    this.#disposers = [
      state.subscribe(() => host.onStateChange()),
      interceptLinks(services.logger, navigate),
      guardFocus(() => this.#revealer.isActive),
    ];
    if (projectCode.registry) this.#disposers.push(resolveElementUrls((url) => services.media.pageUrl(url)));
    previewStore.setState({
      navigate: dispatcher.goTo,
      logCall: dispatcher.logCall,
      imageUrl: (source) => services.media.imageUrl(source),
    });
    for (const [part, failure] of projectCode.failures ?? [])
      services.logger.log('error', `Your ${part} could not be loaded. ${failure}`);
    this.#runLoader();
    this.#render();
  }

  /** The spec's state, over the state that the app starts with. */
  get #initialState(): JsonObject {
    const { state } = this.projectCode;
    return state ? { ...state, ...this.#spec.state } : this.#spec.state;
  }

  get #root(): JsonNode {
    const { entry, sources } = this.inputs.project;
    return sources.get(entry)?.good.json?.root ?? EMPTY_ROOT;
  }

  readonly Screen = (): ReactNode => (
    <Screen View={this.view} renderContext={this.#renderContext} store={this.#store} />
  );

  update(inputs: Inputs): void {
    const [root, { loader } = { loader: undefined }] = [this.#root, this.#spec.route];
    const hasNewMocks = inputs.resources !== this.inputs.resources;
    this.inputs = inputs;
    if (this.#root !== root)
      this.#spec = updatePrepared(this.#spec, root, this.#root) ?? prepare(this.#root, this.#address);
    this.#renderContext.state.reseed(this.#initialState);
    if (hasNewMocks || this.#spec.route?.loader !== loader) this.#runLoader();
    this.#render();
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
    this.#openPage(address);
    this.#runLoader();
  }

  reveal(node: NodeRef | undefined): void {
    const containsNode = (spec: PreparedSpec): boolean => node !== undefined && Object.hasOwn(spec.elements, node.id);
    const { patterns = [] } = this.#spec.route ?? {};
    const pattern = containsNode(this.#spec)
      ? undefined
      : patterns.find((it) => it === node?.id || containsNode(prepare(this.#root, sampleAddress(it))));
    if (pattern !== undefined && pattern !== this.#spec.route?.match?.pattern) this.go(sampleAddress(pattern));
    if (this.#revealer.reveal(node ? elementPathTo(this.#spec, node.id) : [])) this.#render();
  }

  evaluate(node: NodeRef, json: string): string | undefined {
    const elementPath = elementPathTo(this.#spec, node.id);
    return elementPath.length === 0 ? undefined : evaluateAt(valueOfJson(json) ?? null, this.#contextAt(elementPath));
  }

  describe(node: NodeRef): ElementDetailGroup[] | undefined {
    const elementPath = elementPathTo(this.#spec, node.id);
    const element = elementPath.at(-1);
    return element && getElementDetails(element, this.#contextAt(elementPath));
  }

  evaluatePrompt(input: string, node: NodeRef | undefined): ReturnType<Run['evaluatePrompt']> {
    return evaluateConsoleInput(input, (value) =>
      evaluateAt(value, this.#contextAt(elementPathTo(this.#spec, node?.id ?? ''))),
    );
  }

  capture(): StateSnapshot {
    const pageValues = this.#spec.route
      ? [{ scope: PAGE_SCOPE, key: 'address', json: JSON.stringify(this.#address) }]
      : [];
    return [...this.#renderContext.state.capture(), ...pageValues];
  }

  restore(stateSnapshot: StateSnapshot): void {
    const address =
      textOf(valueOfJson(stateSnapshot.find(({ scope }) => scope === PAGE_SCOPE)?.json ?? 'null')) ?? this.#address;
    if (address !== this.#address) this.#openPage(address);
    this.#renderContext.state.restore(stateSnapshot);
  }

  stop(): void {
    this.#visits += 1;
    for (const stop of this.#disposers) stop();
  }

  #contextAt(elementPath: readonly TaggedElement[]): PropResolutionContext {
    return contextAt(elementPath, {
      stateModel: this.#renderContext.state.getSnapshot(),
      functions: this.projectCode.functions,
      directives: createDirectiveRegistry(this.projectCode.directives ?? []),
    });
  }

  /** False for an address outside the app. */
  #followLink(address: string): boolean {
    if (!this.#spec.route || !/^\/(?!\/)/.test(address)) return false;
    this.go(address);
    const node = { file: this.#renderContext.file, id: this.#spec.route.match?.pattern ?? '' };
    this.#renderContext.logger.logAction({ node, event: 'address', kind: 'navigate', id: address });
    return true;
  }

  #openPage(address: string): void {
    this.#visits += 1;
    this.#address = address.startsWith('/') ? address : `/${address}`;
    this.#spec = prepare(this.#root, this.#address);
    this.#revealer.release();
    this.#renderContext.state.reset(this.#initialState);
    this.#render();
  }

  /** A loader runs on the app's server, so only a mock can answer for it. */
  #runLoader(): void {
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

  #render(): void {
    const { root, elements, problem, route } = this.#spec;
    const { colorScheme } = this.inputs.device;
    previewStore.setState({ address: this.#address, params: route?.match?.params ?? NO_PARAMS, colorScheme });
    this.#store.setState({ spec: this.#revealer.applyTo(this.#spec), inputs: this.inputs });
    this.#renderContext.logger.reportFault(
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
  store,
}: {
  View: SurfaceView;
  renderContext: SurfaceContext;
  store: StoreApi<{ spec: PreparedSpec; inputs: Inputs }>;
}): ReactNode {
  return <View renderContext={renderContext} {...useStore(store)} />;
}
