import { readMessage } from '#shared/protocol/common';
import { type FromDevice, fromDevice, type ToDevice } from '#shared/protocol/device';
import { EARLY_FRAME, FRAME_SANDBOX } from '#shared/protocol/early-frame';
import { AppFrameAdapter } from './app-frame';

type Post = (message: ToDevice) => void;

/** A frame that runs the companion or a team's app, and the connection to it. */
export class FrameLink {
  #post: Post | undefined;
  #onHello: ((post: Post) => void) | undefined;
  #onMessage: ((message: FromDevice) => void) | undefined;
  readonly #pendingMessages: FromDevice[] = [];
  readonly #listening = new AbortController();

  constructor(
    readonly frame: HTMLIFrameElement,
    readonly adapter?: AppFrameAdapter,
  ) {
    window.addEventListener('message', (event) => this.#receive(event), { signal: this.#listening.signal });
  }

  static create(url: string): FrameLink {
    const frame = document.createElement('iframe');
    frame.sandbox.value = FRAME_SANDBOX;
    frame.src = url;
    return new FrameLink(frame);
  }

  static createForApp(url: string): FrameLink {
    const frame = document.createElement('iframe');
    frame.sandbox.value = `${FRAME_SANDBOX} allow-forms`;
    frame.src = url;
    return new FrameLink(frame, new AppFrameAdapter());
  }

  /** Links to the frame that the page was served with, if the browser can move a frame without reloading it. */
  static fromPreloadedFrame(): FrameLink | undefined {
    const frame = document.getElementById(EARLY_FRAME);
    if (!(frame instanceof HTMLIFrameElement) || !('moveBefore' in HTMLElement.prototype)) return void frame?.remove();
    // The frame may have sent its hello before this page listened, so ask for it again.
    frame.contentWindow?.postMessage(null, '*');
    return new FrameLink(frame);
  }

  /** Calls back now if the frame is running, and again whenever it reloads. */
  onConnect(onHello: (post: Post) => void): void {
    this.#onHello = onHello;
    if (this.#post) onHello(this.#post);
  }

  mountIn(container: HTMLElement, onMessage: (message: FromDevice) => void): void {
    this.frame.removeAttribute('id');
    if (this.frame.isConnected) container.moveBefore(this.frame, null);
    else container.append(this.frame);
    this.#onMessage = onMessage;
    for (const message of this.#pendingMessages.splice(0)) onMessage(message);
  }

  close(): void {
    this.#listening.abort();
    this.frame.remove();
  }

  #receive({ source, origin, data }: MessageEvent): void {
    const { contentWindow, src } = this.frame;
    const isFromFrame = source === contentWindow && origin === new URL(src).origin;
    const received = isFromFrame ? readMessage(fromDevice, data) : undefined;
    const message = received && this.adapter ? this.adapter.fromFrame(received) : received;
    if (message?.type === 'hello') {
      // A port delivers at once, whereas a message to another process's window waits until this page has rendered.
      const { port1, port2 } = new MessageChannel();
      contentWindow?.postMessage(null, origin, [port2]);
      this.#post = (sent) => port1.postMessage(this.adapter?.toFrame(sent) ?? sent);
      this.#onHello?.(this.#post);
    }
    if (message && this.#onMessage) this.#onMessage(message);
    else if (message) this.#pendingMessages.push(message);
  }
}
