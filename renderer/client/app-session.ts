import type { Appearance, ToDevice } from '#shared/protocol/device';
import type { CustomCatalog } from '#shared/protocol/setup';
import { DEVICE_PROTOCOL } from '#shared/protocol/version';
import { getDeviceInfo } from '../common/device/device-model';
import { type DeviceState, type DeviceStore, DISCONNECTED_SETTINGS } from '../common/device/device-state';
import { Inspection } from '../common/device/inspection';
import type { LinkListener, Send } from '../common/device/link';
import { describeUpdate, type ProjectUpdate } from '../common/device/project-updates';
import { messageOf } from '../common/error-message';
import { HAS_DOM } from '../common/page/has-dom';
import { setFileLookup } from '../common/page/nodes';
import { answerProbe, listenToPage } from '../common/page/picking';
import { wallTime } from '../common/wall-time';
import { AppRun } from './app-run';
import type { AppLink, OpenLink } from './find-link';
import type { AppFlows, FlowContext } from './flow-support';
import { maskedJson, MockedCalls } from './mocked-calls';
import { createOutlines } from './outlines';
import { assetRoute, parseFiles, type ProjectCopy, updateCopy } from './project-copy';
import type { Connection, ConnectOptions, LoggedAction, Status } from './types/client';

/** The host ignores a `hello` with a longer text. */
const MAX_NAME_LENGTH = 80;
const NO_FLOWS = { expected: 'the app to pass flows.js to connect', actual: 'it does not' };

/** An app's end of the protocol: holds the project, and passes each version to the app. */
export class AppSession implements LinkListener {
  readonly #send: Send = (message) => this.#link.send(message);
  readonly #viewState: DeviceStore = { getState: () => this.#state, setState: (change) => this.#setState(change) };
  readonly #inspection = new Inspection(this.#send, this.#viewState);
  readonly #calls = new MockedCalls((entry) =>
    this.#inspection.reporter.log('calls', this.#flows?.recordCall(entry) ?? entry),
  );
  readonly #fileOf = (id: string): string => this.options.fileOf?.(id) ?? this.#entry;
  readonly #flows: AppFlows | undefined;
  readonly #link: AppLink;
  readonly #run: AppRun;
  readonly #disposers: ((() => void) | undefined)[] = [];
  readonly #drawOutlines: (() => void) | undefined;
  #state: DeviceState = { ...DISCONNECTED_SETTINGS, shortcuts: [] };
  #project: ProjectCopy | undefined;
  #status: Status | undefined;
  #isPaused = false;
  #needsCatalog = false;
  #appearance: Appearance = {};
  #assetBase: string | undefined;

  readonly connection: Connection = {
    assetUrl: (path) => {
      const base = this.#link.host?.address ?? this.#assetBase;
      const route = this.#project && assetRoute(this.#project.contents, path);
      return base && route ? base + route : path;
    },
    pick: (id) => this.#inspection.pick({ file: this.#fileOf(id), id }, false),
    logAction: (action) => this.#logAction(action),
    log: (level, text) => this.#inspection.reporter.log('console', { time: wallTime(), level, text }),
    call: (...call) => this.#calls.call(...call) as Promise<never>,
    recordStep: (step) => this.#flows?.recordStep(step),
    close: () => {
      this.#link.close();
      this.#flows?.handleMessage({ type: 'end-flow' });
      this.#inspection.disconnect();
      for (const dispose of this.#disposers.splice(0)) dispose?.();
    },
  };

  constructor(
    private readonly options: ConnectOptions,
    openLink: OpenLink,
  ) {
    this.#run = new AppRun(options);
    this.#link = openLink(this);
    this.#flows = (options.flows as ((context: FlowContext) => AppFlows) | undefined)?.({
      send: this.#send,
      viewState: this.#viewState,
      entry: () => this.#entry,
      fileOf: this.#fileOf,
      performStep: options.performStep,
      onChange: (locale) => {
        options.onAppearance?.({ ...this.#appearance, ...(locale && { locale }) });
        if (locale) this.#deliver(true);
      },
    });
    this.#disposers.push(options.state?.subscribe(() => this.#inspection.scheduleReports()));
    if (HAS_DOM) {
      const listening = new AbortController();
      const { signal } = listening;
      listenToPage({ send: this.#send, viewState: this.#viewState, inspection: this.#inspection, signal });
      this.#drawOutlines = createOutlines(() => this.#state, signal);
      this.#disposers.push(() => listening.abort());
    }
    this.#setStatus('connecting');
  }

  get #entry(): string {
    return this.#project?.contents.entry ?? '';
  }

  onOpen(): void {
    const { host } = this.#link;
    const info = { ...(HAS_DOM && getDeviceInfo()), ...this.options.device };
    this.#needsCatalog = !host;
    this.#send({
      type: 'hello',
      protocol: DEVICE_PROTOCOL,
      ...info,
      name: (this.options.name || info.name || 'App').slice(0, MAX_NAME_LENGTH),
      model: info.model?.slice(0, MAX_NAME_LENGTH),
      ...(host && { features: ['patch', 'pairing'], formerToken: host.formerToken }),
    });
  }

  onClose(status: Status = 'lost'): void {
    this.#isPaused = false;
    this.#flows?.handleMessage({ type: 'end-flow' });
    this.#inspection.disconnect();
    this.#setState(DISCONNECTED_SETTINGS);
    this.#setStatus(status);
  }

  /** Neither a bad message nor an error in one of the app's hooks may end the connection. */
  onMessage(message: ToDevice): void {
    try {
      const catalog = this.#needsCatalog && (this.options.catalog as CustomCatalog | undefined);
      if (catalog) this.#send({ type: 'catalog', catalog });
      this.#needsCatalog = false;
      this.#handle(message);
    } catch (error) {
      this.connection.log('error', `The app could not handle “${message.type}”: ${messageOf(error)}`);
    }
  }

  #handle(message: ToDevice): void {
    switch (message.type) {
      case 'project':
      case 'change':
      case 'patch':
        return this.#receive(message);
      case 'closed':
      case 'revoked':
        this.#project = undefined;
        this.#setState({ run: undefined });
        return message.type === 'closed' ? this.#setStatus('closed') : this.onClose('revoked');
      case 'paired':
        return this.#link.host && this.options.onPaired?.(this.#link.host.address);
      case 'paused':
        this.#isPaused = message.on;
        return this.#setStatus(this.#project ? 'connected' : 'closed');
      case 'restart':
        return this.#deliver(true);
      case 'resources':
        this.#calls.resources = message.resources;
        return;
      case 'assets':
        this.#assetBase = message.url.replace(/\/?$/, '/');
        return this.#deliver(false);
      case 'appearance':
        this.#appearance = message.appearance;
        return this.options.onAppearance?.(message.appearance);
      case 'mirror':
        // A device that replays a flow does each step itself.
        return this.#flows?.isActive() ? undefined : this.#inspection.mirror.follow(message);
      case 'begin-flow':
      case 'perform':
      case 'record':
        if (this.#flows) return this.#flows.handleMessage(message);
        return this.#send({ type: 'performed', serial: message.serial, failure: NO_FLOWS });
      case 'end-flow':
        return this.#flows?.handleMessage(message);
      case 'probe':
        return this.#send(answerProbe(message));
      default:
        return this.#inspection.handleMessage(message);
    }
  }

  #receive(update: ProjectUpdate): void {
    const [before, time] = [this.#project, wallTime()];
    const project = updateCopy(before, update);
    if (!project) return this.onOpen();
    this.#project = project;
    setFileLookup(this.#fileOf);
    if (update.type === 'project')
      this.options.onProject?.({ name: update.name, format: update.format, surface: update.setup?.surface });
    this.#setStatus('connected');
    this.#deliver(project.id !== before?.id || !this.#state.run);
    this.#inspection.reporter.log('stream', { ...describeUpdate(update), time, durationMs: wallTime() - time });
  }

  #deliver(isRestart: boolean): void {
    if (!this.#project) return;
    const { format, revision, contents } = this.#project;
    const [file, files] = [contents.entry, parseFiles(contents)];
    if (files[file] === undefined) return this.connection.log('error', `${file} is not valid JSON.`);
    this.options.onSpec(files[file], { format, file, revision, isRestart, files });
    this.#run.takeChanges();
    if (isRestart) {
      this.#setState({ run: this.#run });
      this.#inspection.timeline.applyInspectorChange('Start', '');
      this.#inspection.mirror.catchUp();
    }
    this.#send({ type: 'applied', revision });
  }

  #logAction({ node = '', event = 'app', name, target = '', input, error }: LoggedAction): void {
    this.#inspection.timeline.record({
      time: wallTime(),
      node: { file: this.#fileOf(node), id: node },
      event,
      kind: name,
      id: target,
      depth: 0,
      input: maskedJson(input),
      changes: this.#run.takeChanges(),
      error,
    });
  }

  #setState(change: Partial<DeviceState>): void {
    const state = { ...this.#state, ...change };
    const selected = state.selected ? [state.selected, ...state.alsoSelected].map(({ id }) => id) : [];
    this.#state = state;
    this.#drawOutlines?.();
    this.options.onInspect?.({ isPicking: state.isPicking || state.mode === 'design', selected });
  }

  #setStatus(given: Status): void {
    const status = given === 'connected' && this.#isPaused ? 'paused' : given;
    if (status === this.#status) return;
    this.#status = status;
    this.options.onStatus?.(status);
  }
}
