import type { Browser, Page } from 'playwright-core';
import type { WebSocket } from 'ws';
import type { Flow } from '#shared/flows/flows-file';
import { type ReplayOutcome, Replayer } from '#shared/flows/replay';
import { DEFAULT_CONDITIONS } from '#shared/flows/default-conditions';
import type { FlowStep } from '#shared/flows/steps';
import type { DeviceModel } from '#shared/formats/interface/device-frames';
import { readMessage } from '#shared/protocol/common';
import type { NodeRef } from '#shared/protocol/design';
import { type FromDevice, fromDevice, type ToDevice } from '#shared/protocol/device';
import { projectMessage } from '#shared/protocol/device-feed';
import type { ConsoleEntry } from '#shared/protocol/inspection';
import { companionApp } from '../host/servers/companion-app';
import { type GuardedServer, onText, startLocalServer } from '../host/servers/guarded-server';
import type { ServedProject } from './served-project';

/** The device, theme and locale that a screen is rendered with. */
export interface DeviceAppearance {
  readonly model: DeviceModel;
  readonly colorScheme: 'light' | 'dark';
  readonly locale?: string;
}

const MAX_MESSAGE_BYTES = 64 * 1024 * 1024;
const PIXELS_PER_POINT = 2;
const UNTIL_STILL: FlowStep = { do: 'wait' };

/** Runs the companion in a headless browser. It uses the same protocol as a phone, so flows behave the same on both. */
export class HeadlessDevice {
  /** The console entries logged since the last replay began. */
  readonly messages: ConsoleEntry[] = [];
  readonly #replayer = new Replayer((request) => this.#send(request));
  #socket: WebSocket | undefined;
  #onHello: (() => void) | undefined;
  #onPromptResult: ((entry: ConsoleEntry) => void) | undefined;
  #server: GuardedServer | undefined;

  private constructor(
    private readonly page: Page,
    private readonly project: ServedProject,
  ) {}

  /** Runs `task` with a new device, and closes the device even if the task fails. */
  static async use<Result>(
    browser: Browser,
    project: ServedProject,
    task: (device: HeadlessDevice) => Promise<Result>,
  ): Promise<Result> {
    const settings = { locale: DEFAULT_CONDITIONS.locale, timezoneId: 'UTC', deviceScaleFactor: PIXELS_PER_POINT };
    const device = new HeadlessDevice(await browser.newPage(settings), project);
    try {
      await device.#connect();
      return await task(device);
    } finally {
      await device.page.close();
      await device.#server?.close();
    }
  }

  async replay(flow: Flow, appearance: DeviceAppearance): Promise<ReplayOutcome> {
    await this.#setAppearance({ ...appearance, locale: undefined });
    this.messages.length = 0;
    return this.#replayer.replay(flow);
  }

  /**
   * Changing the appearance keeps the running state, so one replay is enough for every screenshot of its last screen.
   */
  async screenshot(appearance: DeviceAppearance, revealed?: NodeRef): Promise<Buffer> {
    await this.#setAppearance(appearance);
    if (revealed) this.#send({ type: 'reveal', node: revealed });
    await this.#replayer.perform(UNTIL_STILL);
    return this.page.screenshot({ animations: 'disabled' });
  }

  /** Evaluates `text` at the console prompt, and resolves to the resulting entry. */
  ask(text: string, node: NodeRef | undefined): Promise<ConsoleEntry> {
    this.#send({ type: 'prompt', text, node });
    return new Promise((resolve) => (this.#onPromptResult = resolve));
  }

  async #connect(): Promise<void> {
    const onConnect = (socket: WebSocket): void => {
      this.#socket = socket;
      onText(socket, (text) => this.#handleMessage(readMessage(fromDevice, text)));
    };
    const socket = { maxPayload: MAX_MESSAGE_BYTES, onConnect };
    this.#server = await startLocalServer({ port: 0, app: companionApp(this.project.served), socket });
    const helloReceived = new Promise<void>((resolve) => (this.#onHello = resolve));
    this.page.on('crash', () => this.#replayer.cancel('the browser crashed'));
    await this.page.goto(this.#server.url);
    await helloReceived;
  }

  async #setAppearance({ model: { portrait, platform }, colorScheme, locale }: DeviceAppearance): Promise<void> {
    await this.page.setViewportSize({ width: portrait.width, height: portrait.height });
    this.#send({ type: 'appearance', appearance: { colorScheme, locale, platform, screen: portrait } });
  }

  #handleMessage(message: FromDevice | undefined): void {
    if (message?.type === 'hello') this.#handleHello();
    if (message?.type === 'ping') this.#send({ type: 'pong' });
    if (message?.type === 'performed') this.#replayer.handleMessage(message);
    for (const entry of message?.type === 'console' ? message.entries : []) {
      if (entry.prompt === undefined) this.messages.push(entry);
      else this.#onPromptResult?.(entry);
    }
  }

  #handleHello(): void {
    const { resources, shared } = this.project;
    // Sent before the project, so that the project never sees the real clock.
    this.#send({ type: 'begin-flow', serial: 0, conditions: {} });
    this.#send({ type: 'resources', resources });
    this.#send({ type: 'inspect', on: true });
    this.#send(projectMessage({ revision: 1, shared }));
    this.#onHello?.();
  }

  #send(message: ToDevice): void {
    this.#socket?.send(JSON.stringify(message));
  }
}
