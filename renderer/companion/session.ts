import { shallow } from 'zustand/shallow';
import type { NodeRef } from '#shared/protocol/design';
import { type Appearance, DEVICE_PROTOCOL, type ToDevice } from '#shared/protocol/device';
import { runtimeHintIn } from '#shared/protocol/early-frame';
import type { Moment } from '#shared/protocol/inspection';
import { NO_RESOURCES } from '#shared/protocol/resources';
import { wallTime } from '../common/wall-time';
import { RUNTIMES } from '../runtimes/registry';
import type { Runtime } from '../runtimes/runtime';
import { describeDevice, introduceDevice, onDeviceChange } from './device';
import { FlowPlayer } from './flows/flow-player';
import { describeUpdate, type Held, joinTexts, type Update, updated } from './held-project';
import { askHost, HOST_URLS } from './host-requests';
import { Inspection } from './inspection';
import { IS_CANVAS, type LinkListener, openLink, type Send } from './link';
import { formerToken } from './pairing';
import { createShown, UNATTENDED } from './shown';

/** The device's end of the protocol: holds the project and runs it. */
export class Session implements LinkListener {
  readonly shown = createShown();
  readonly send: Send = openLink(this);
  readonly #inspection = new Inspection(this.send, this.shown);
  readonly #flows = new FlowPlayer({
    send: this.send,
    shown: this.shown,
    entry: () => this.#held?.project.entry ?? '',
    onChange: (isBeginning) => {
      this.#setAppearance(this.shown.getState().appearance);
      if (isBeginning) this.#start();
    },
  });
  #held: Held | undefined;
  #runtime: Runtime | undefined;
  /** The runtime that is being fetched, and the state that its run will go on from. */
  #loading: { readonly moment: Moment | undefined } | undefined;
  #resources = NO_RESOURCES;

  constructor() {
    const { format, setup } = runtimeHintIn(location.search);
    // A failure shows when the project asks for the same runtime.
    RUNTIMES.get(format)?.(setup, HOST_URLS).catch(() => undefined);
    window.addEventListener('error', ({ error }) => error instanceof Error && this.#fail(error));
    onDeviceChange(() => this.#setAppearance(this.shown.getState().appearance));
  }

  onOpen(): void {
    this.shown.setState({ connection: 'open' });
    this.#askForProject();
  }

  onClose(): void {
    this.shown.setState({ ...UNATTENDED, connection: 'lost' });
    this.#inspection.reporter.setInspected(false);
    this.#inspection.mirror.lead(false);
    this.#flows.end();
  }

  onMessage(message: ToDevice): void {
    switch (message.type) {
      case 'project':
      case 'change':
      case 'patch':
        return this.#receive(message);
      case 'closed':
        return this.#drop('Open a project in Tendril, and it will show here.');
      case 'revoked':
        this.shown.setState({ ...UNATTENDED, connection: 'revoked' });
        document.title = 'Tendril';
        return this.#drop(undefined);
      case 'paused':
        return this.shown.setState({ isPaused: message.on });
      case 'restart':
        return this.#start();
      case 'resources':
        this.#resources = message.resources;
        return this.#show();
      case 'appearance':
        this.#flows.rehearsal?.changeLocale(message.appearance.locale);
        return this.#setAppearance(message.appearance);
      case 'begin-flow':
      case 'perform':
      case 'record':
      case 'end-flow':
        return this.#flows.hear(message);
      case 'mirror':
        // A device that replays a flow does each step itself.
        return this.#flows.rehearsal ? undefined : this.#inspection.mirror.follow(message);
      case 'shortcuts':
        return this.shown.setState({ shortcuts: message.shortcuts });
      default:
        return this.#inspection.hear(message);
    }
  }

  pick(node: NodeRef, isAdding: boolean): void {
    if (this.#inspection.reporter.isInspected) this.send({ type: 'picked', node, isAdding });
  }

  #askForProject(): void {
    const pairing = IS_CANVAS ? {} : { features: ['patch', 'pairing'], formerToken: formerToken() };
    this.send({ type: 'hello', protocol: DEVICE_PROTOCOL, ...introduceDevice(), ...pairing });
  }

  #receive(update: Update): void {
    const [before, startedAt] = [this.#held, performance.now()];
    const held = updated(before, update);
    if (!held) return this.#askForProject();
    this.#held = held;
    if (update.type === 'project') document.title = `${update.name} — Tendril`;
    // The project can come again while its runtime loads: a canvas may say hello twice, and a phone may reconnect.
    const needsRuntime = held.identity !== before?.identity || !(this.#runtime ?? this.#loading);
    if (update.type === 'project' && needsRuntime) this.#load(update, held.id === before?.id);
    else if (this.shown.getState().run) this.#show();
    else this.#start();
    const timing = { time: wallTime(), durationMs: performance.now() - startedAt };
    setTimeout(() => joinTexts(held));
    this.#inspection.reporter.log('stream', { ...describeUpdate(update, held), ...timing });
  }

  /** A project whose own code has changed goes on from where it was. */
  #load({ format, setup = {} }: Extract<Update, { type: 'project' }>, isSameProject: boolean): void {
    const moment = isSameProject ? (this.shown.getState().run?.capture() ?? this.#loading?.moment) : undefined;
    this.#stop(undefined);
    const loading = { moment };
    this.#loading = loading;
    const fetching = RUNTIMES.get(format)?.(setup, HOST_URLS) ?? Promise.reject(new Error('Reload this page.'));
    fetching
      .then((runtime) => {
        if (this.#loading !== loading) return;
        this.#runtime = runtime;
        this.#start();
        if (moment) this.shown.getState().run?.restore(moment);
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
    this.shown.setState({ fault });
  }

  #run(): void {
    if (!this.#held || !this.#runtime) return;
    const { reporter, timeline } = this.#inspection;
    const { rehearsal } = this.#flows;
    this.shown.getState().run?.stop();
    this.shown.setState({ run: undefined, fault: undefined });
    const inputs = { project: this.#held.project, device: this.shown.getState().device, resources: this.#resources };
    const run = this.#runtime(inputs, {
      ask: rehearsal?.withOwnStorage(askHost) ?? askHost,
      urls: HOST_URLS,
      onConsole: (entry) => reporter.log('console', entry),
      onCall: (entry) => reporter.log('calls', rehearsal?.noteCall(entry) ?? entry),
      onAction: (entry) => timeline.record(entry),
      onStateChange: () => this.#inspection.noteChange(),
      onFault: (fault) => fault !== this.shown.getState().fault && this.shown.setState({ fault }),
    });
    this.shown.setState({ run, idle: undefined });
    timeline.intervene('Start', '');
    this.#show();
  }

  #drop(idle: string | undefined): void {
    this.#held = undefined;
    this.#stop(idle);
  }

  #stop(idle: string | undefined): void {
    this.#runtime = undefined;
    this.#loading = undefined;
    this.shown.getState().run?.stop();
    this.shown.setState({ run: undefined, fault: undefined, idle });
    this.#inspection.noteChange();
  }

  #show(): void {
    const { run, device } = this.shown.getState();
    if (!run || !this.#held) return;
    const { project, revision } = this.#held;
    try {
      run.update({ project, device, resources: this.#resources });
    } catch (error) {
      this.#fail(error);
    }
    this.shown.setState({ revision });
    this.send({ type: 'applied', revision });
  }

  #setAppearance(appearance: Appearance): void {
    this.shown.setState({ appearance, windowWidth: window.innerWidth });
    const device = describeDevice({ ...appearance, locale: this.#flows.rehearsal?.locale ?? appearance.locale });
    // Resizing the canvas panel changes only the scale, and the module need not hear of that.
    if (shallow(device, this.shown.getState().device)) return;
    this.shown.setState({ device });
    this.#show();
  }
}
