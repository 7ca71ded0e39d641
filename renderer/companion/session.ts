import { shallow } from 'zustand/shallow';
import { type Appearance, DEVICE_PROTOCOL, type ToDevice } from '#shared/protocol/device';
import { runtimeHintIn } from '#shared/protocol/early-frame';
import type { StateSnapshot } from '#shared/protocol/inspection';
import { NO_RESOURCES } from '#shared/protocol/resources';
import { getDeviceInfo } from '../common/device/device-model';
import { Inspection } from '../common/device/inspection';
import type { LinkListener, Send } from '../common/device/link';
import { describeUpdate, type ProjectUpdate } from '../common/device/project-updates';
import { FlowPlayer } from '../common/flows/flow-player';
import { setFileLookup } from '../common/page/nodes';
import { answerProbe, listenToPage } from '../common/page/picking';
import { wallTime } from '../common/wall-time';
import { RUNTIMES } from '../runtimes/registry';
import type { Runtime } from '../runtimes/runtime';
import { watchDesign } from './checks/watch-design';
import { describeDevice, onDeviceChange } from './device';
import { type LoadedProject, flattenTexts, applyUpdate } from './loaded-project';
import { askHost, HOST_URLS } from './host-requests';
import { IS_CANVAS, openLink } from './link';
import { formerToken } from './pairing';
import { createViewState, DISCONNECTED_STATE } from './view-state';

/** The device's end of the protocol: holds the project and runs it. */
export class Session implements LinkListener {
  readonly viewState = createViewState();
  readonly send: Send = openLink(this);
  readonly #inspection = new Inspection(this.send, this.viewState);
  readonly #flows = new FlowPlayer({
    send: this.send,
    viewState: this.viewState,
    load: () => import('./flow-steps'),
    entry: () => this.#loaded?.project.entry ?? '',
    onChange: (isBeginning) => {
      this.#setAppearance(this.viewState.getState().appearance);
      if (isBeginning) this.#start();
    },
  });
  #loaded: LoadedProject | undefined;
  #runtime: Runtime | undefined;
  /** Set while a runtime is loading, with the state that its run will resume from. */
  #loading: { readonly stateSnapshot: StateSnapshot | undefined } | undefined;
  #resources = NO_RESOURCES;
  #stopChecking: (() => void) | undefined;

  constructor() {
    const { format, setup } = runtimeHintIn(location.search);
    // Preloads the runtime. A failure is reported later, when the project loads the same one.
    RUNTIMES.get(format)?.(setup, HOST_URLS).catch(() => undefined);
    window.addEventListener('error', ({ error }) => error instanceof Error && this.#fail(error));
    listenToPage({ send: this.send, viewState: this.viewState, inspection: this.#inspection });
    onDeviceChange(() => this.#setAppearance(this.viewState.getState().appearance));
  }

  onOpen(): void {
    this.viewState.setState({ connection: 'open' });
    this.#askForProject();
  }

  onClose(): void {
    this.viewState.setState({ ...DISCONNECTED_STATE, connection: 'lost' });
    this.#inspection.disconnect();
    this.#flows.end();
  }

  onMessage(message: ToDevice): void {
    switch (message.type) {
      case 'project':
      case 'change':
      case 'patch':
        return this.#receive(message);
      case 'closed':
        return this.#unload('Open a project in Tendril, and it will show here.');
      case 'revoked':
        this.viewState.setState({ ...DISCONNECTED_STATE, connection: 'revoked' });
        document.title = 'Tendril';
        return this.#unload(undefined);
      case 'paused':
        return this.viewState.setState({ isPaused: message.on });
      case 'restart':
        return this.#start();
      case 'resources':
        this.#resources = message.resources;
        return this.#updateRun();
      case 'appearance':
        this.#flows.replayEnvironment?.changeLocale(message.appearance.locale);
        return this.#setAppearance(message.appearance);
      case 'begin-flow':
      case 'perform':
      case 'record':
      case 'end-flow':
        return this.#flows.handleMessage(message);
      case 'mirror':
        // A device that replays a flow does each step itself.
        return this.#flows.replayEnvironment ? undefined : this.#inspection.mirror.follow(message);
      case 'probe':
        return this.send(answerProbe(message));
      case 'check-design':
        return this.#checkDesign(message.on);
      default:
        return this.#inspection.handleMessage(message);
    }
  }

  #checkDesign(isOn: boolean): void {
    this.#stopChecking?.();
    this.#stopChecking = isOn ? watchDesign((notes) => this.send({ type: 'design-notes', notes })) : undefined;
  }

  #askForProject(): void {
    const pairing = IS_CANVAS ? {} : { features: ['patch', 'pairing'], formerToken: formerToken() };
    this.send({ type: 'hello', protocol: DEVICE_PROTOCOL, ...getDeviceInfo(), ...pairing });
  }

  #receive(update: ProjectUpdate): void {
    const [before, startedAt] = [this.#loaded, performance.now()];
    const loaded = applyUpdate(before, update);
    if (!loaded) return this.#askForProject();
    this.#loaded = loaded;
    setFileLookup(() => loaded.project.entry);
    if (update.type === 'project') document.title = `${update.name} — Tendril`;
    // The project can come again while its runtime loads: a canvas may say hello twice, and a phone may reconnect.
    const needsRuntime = loaded.identity !== before?.identity || !(this.#runtime ?? this.#loading);
    if (update.type === 'project' && needsRuntime) this.#load(update, loaded.id === before?.id);
    else if (this.viewState.getState().run) this.#updateRun();
    else this.#start();
    const timing = { time: wallTime(), durationMs: performance.now() - startedAt };
    setTimeout(() => flattenTexts(loaded));
    this.#inspection.reporter.log('stream', { ...describeUpdate(update), ...timing });
  }

  /** Loads the runtime and starts it. If only the project's code has changed, the run's state is preserved. */
  #load({ format, setup = {} }: Extract<ProjectUpdate, { type: 'project' }>, isSameProject: boolean): void {
    const stateSnapshot = isSameProject
      ? (this.viewState.getState().run?.capture() ?? this.#loading?.stateSnapshot)
      : undefined;
    this.#stop(undefined);
    this.viewState.setState({ surface: setup.surface });
    const loading = { stateSnapshot };
    this.#loading = loading;
    const fetching = RUNTIMES.get(format)?.(setup, HOST_URLS) ?? Promise.reject(new Error('Reload this page.'));
    fetching
      .then((runtime) => {
        if (this.#loading !== loading) return;
        this.#runtime = runtime;
        this.#start();
        if (stateSnapshot) this.viewState.getState().run?.restore(stateSnapshot);
        this.#inspection.mirror.catchUp();
      })
      .catch((error: unknown) => {
        if (this.#loading !== loading) return;
        this.#stop(`The preview could not be loaded. ${error instanceof Error ? error.message : ''}`);
      })
      .finally(() => {
        if (this.#loading === loading) this.#loading = undefined;
      });
  }

  /** A run that cannot even start is tried again with the next edit. */
  #start(): void {
    try {
      this.#run();
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    const fault = `The preview failed: ${String(error)}`;
    this.#inspection.reporter.log('console', { time: wallTime(), level: 'error', text: fault });
    this.viewState.setState({ fault });
  }

  #run(): void {
    if (!this.#loaded || !this.#runtime) return;
    const { reporter, timeline } = this.#inspection;
    const { replayEnvironment } = this.#flows;
    this.viewState.getState().run?.stop();
    this.viewState.setState({ run: undefined, fault: undefined });
    const inputs = {
      project: this.#loaded.project,
      device: this.viewState.getState().device,
      resources: this.#resources,
    };
    const run = this.#runtime(inputs, {
      ask: replayEnvironment?.withIsolatedStorage(askHost) ?? askHost,
      urls: HOST_URLS,
      onConsole: (entry) => reporter.log('console', entry),
      onCall: (entry) => reporter.log('calls', replayEnvironment?.recordCall(entry) ?? entry),
      onAction: (entry) => timeline.record(entry),
      onStateChange: () => this.#inspection.scheduleReports(),
      onFault: (fault) => fault !== this.viewState.getState().fault && this.viewState.setState({ fault }),
    });
    this.viewState.setState({ run, idleMessage: undefined });
    timeline.applyInspectorChange('Start', '');
    this.#updateRun();
  }

  #unload(idleMessage: string | undefined): void {
    this.#loaded = undefined;
    this.#stop(idleMessage);
  }

  #stop(idleMessage: string | undefined): void {
    this.#runtime = undefined;
    this.#loading = undefined;
    this.viewState.getState().run?.stop();
    this.viewState.setState({ run: undefined, fault: undefined, idleMessage });
    this.#inspection.scheduleReports();
  }

  #updateRun(): void {
    const { run, device } = this.viewState.getState();
    if (!run || !this.#loaded) return;
    const { project, revision } = this.#loaded;
    try {
      run.update({ project, device, resources: this.#resources });
    } catch (error) {
      this.#fail(error);
    }
    this.viewState.setState({ revision });
    this.send({ type: 'applied', revision });
  }

  #setAppearance(appearance: Appearance): void {
    this.viewState.setState({ appearance, windowWidth: window.innerWidth });
    const device = describeDevice({
      ...appearance,
      locale: this.#flows.replayEnvironment?.locale ?? appearance.locale,
    });
    // Resizing the canvas panel changes only the scale, so the run needs no update.
    if (shallow(device, this.viewState.getState().device)) return;
    this.viewState.setState({ device });
    this.#updateRun();
  }
}
