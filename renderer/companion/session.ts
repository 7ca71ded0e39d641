import { createStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import { changeProject, createProject, type Project } from '#shared/package/project';
import type { DesignRequest, NodeRef } from '#shared/protocol/design';
import { type Appearance, DEVICE_PROTOCOL, type FromDevice, type ToDevice } from '#shared/protocol/device';
import { NO_RESOURCES } from '#shared/protocol/resources';
import { RUNTIMES } from '../runtimes/registry';
import type { Device, Run, Runtime } from '../runtimes/runtime';
import { watchDesign } from './checks/watch-design';
import { describeDevice, deviceName, onDeviceChange } from './device';
import { askHost, HOST_URLS } from './host-requests';
import { type LinkListener, openLink } from './link';
import { spotsAt } from './nodes';
import { Reporter } from './reporter';

type Message<Type extends ToDevice['type']> = Extract<ToDevice, { type: Type }>;

interface Shown {
  readonly connection: 'opening' | 'open' | 'lost';
  readonly run?: Run;
  /** Why nothing runs. */
  readonly idle?: string;
  readonly revision: number;
  readonly device: Device;
  readonly appearance: Appearance;
  readonly windowWidth: number;
  readonly mode: 'design' | 'play';
  readonly selected: NodeRef | null;
  readonly alsoSelected: readonly NodeRef[];
  readonly shortcuts: readonly string[];
}

/** The device's end of the protocol: holds the project, runs it, and answers the inspector. */
export class Session implements LinkListener {
  readonly shown = createStore<Shown>(() => ({
    connection: 'opening',
    revision: 0,
    device: describeDevice({}),
    appearance: {},
    windowWidth: window.innerWidth,
    mode: 'play',
    selected: null,
    alsoSelected: [],
    shortcuts: [],
  }));
  readonly send: (message: FromDevice) => void = openLink(this);
  readonly #reporter = new Reporter(
    this.send,
    () => this.shown.getState().run?.state() ?? { scopes: [], hostEvents: [] },
  );
  #held: { id: string; project: Project; revision: number } | undefined;
  #runtime: Runtime | undefined;
  #resources = NO_RESOURCES;
  #stopChecking: (() => void) | undefined;

  constructor() {
    onDeviceChange(() => this.#setAppearance(this.shown.getState().appearance));
  }

  onOpen(): void {
    this.shown.setState({ connection: 'open' });
    this.#askForProject();
  }

  onClose(): void {
    this.shown.setState({ connection: 'lost', mode: 'play', selected: null });
    this.#reporter.setInspected(false);
  }

  onMessage(message: ToDevice): void {
    switch (message.type) {
      case 'project':
        return this.#receiveProject(message);
      case 'change':
        return this.#receiveChange(message);
      case 'closed':
        this.#held = undefined;
        return this.#stop('Open a project in Tendril, and it will show here.');
      case 'restart':
        return this.#start();
      case 'inspect':
        return this.#reporter.setInspected(message.on);
      case 'set-state':
        return this.shown.getState().run?.setState(message.scope, message.key, message.json);
      case 'host-event':
        return this.shown.getState().run?.sendHostEvent(message.name, message.json);
      case 'resources':
        this.#resources = message.resources;
        return this.#show();
      case 'appearance':
        return this.#setAppearance(message.appearance);
      case 'select':
        return this.shown.setState({ selected: message.node, alsoSelected: message.others ?? [] });
      case 'mode':
        return this.shown.setState({ mode: message.mode });
      case 'shortcuts':
        return this.shown.setState({ shortcuts: message.shortcuts });
      default:
        return this.#design(message);
    }
  }

  pick(node: NodeRef, isAdding: boolean): void {
    if (this.#reporter.isInspected) this.send({ type: 'picked', node, isAdding });
  }

  #design(request: DesignRequest): void {
    const { run } = this.shown.getState();
    switch (request.type) {
      case 'reveal':
        return run?.reveal(request.node ?? undefined);
      case 'probe':
        return this.send({ ...request, type: 'pointed', spots: spotsAt(request.point) });
      case 'evaluate':
        return this.send({
          type: 'evaluated',
          serial: request.serial,
          json: run?.evaluate(request.node, request.json),
        });
      case 'check-design':
        this.#stopChecking?.();
        this.#stopChecking = request.on
          ? watchDesign((notes) => this.send({ type: 'design-notes', notes }))
          : undefined;
    }
  }

  #askForProject(): void {
    this.send({ type: 'hello', protocol: DEVICE_PROTOCOL, name: deviceName() });
  }

  #receiveProject({ id, name, format, revision, contents }: Message<'project'>): void {
    const isSame = this.#held?.id === id;
    this.#held = { id, revision, project: createProject(contents, isSame ? this.#held?.project : undefined) };
    document.title = `${name} — Tendril`;
    if (isSame && this.#runtime) return this.#show();

    this.#stop(undefined);
    const loading = RUNTIMES.get(format)?.() ?? Promise.reject(new Error(format));
    loading.then(
      (runtime) => {
        if (this.#held?.id !== id) return;
        this.#runtime = runtime;
        this.#start();
      },
      () => this.#stop('The preview could not be loaded. Reload this page.'),
    );
  }

  #receiveChange({ revision, path, changes }: Message<'change'>): void {
    const held = this.#held;
    if (held?.revision !== revision - 1 || !held.project.sources.has(path)) return this.#askForProject();
    this.#held = { ...held, revision, project: changeProject(held.project, path, changes) };
    this.#show();
  }

  #start(): void {
    if (!this.#held || !this.#runtime) return;
    this.shown.getState().run?.stop();
    const inputs = { project: this.#held.project, device: this.shown.getState().device, resources: this.#resources };
    const run = this.#runtime(inputs, {
      ask: askHost,
      urls: HOST_URLS,
      onConsole: (entry) => this.#reporter.say(entry),
      onAction: (entry) => this.#reporter.record(entry),
      onStateChange: () => this.#reporter.schedule(),
    });
    this.shown.setState({ run, idle: undefined });
    this.#show();
  }

  #stop(idle: string | undefined): void {
    this.#runtime = undefined;
    this.shown.getState().run?.stop();
    this.shown.setState({ run: undefined, idle });
    this.#reporter.schedule();
  }

  #show(): void {
    const { run, device } = this.shown.getState();
    if (!run || !this.#held) return;
    const { project, revision } = this.#held;
    run.update({ project, device, resources: this.#resources });
    this.shown.setState({ revision });
    this.send({ type: 'applied', revision });
  }

  #setAppearance(appearance: Appearance): void {
    this.shown.setState({ appearance, windowWidth: window.innerWidth });
    const device = describeDevice(appearance);
    // Resizing the canvas panel changes only the scale, and the module need not hear of that.
    if (shallow(device, this.shown.getState().device)) return;
    this.shown.setState({ device });
    this.#show();
  }
}
