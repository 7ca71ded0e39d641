import type { WebSocket } from 'ws';
import type { ToDevice } from '#shared/protocol/device';
import { identityOf, projectMessage, type FeedVersion } from '#shared/protocol/device-feed';
import type { StateSnapshot } from '#shared/protocol/inspection';
import { patchBetween } from '#shared/protocol/patch';
import type { Resources } from '#shared/protocol/resources';

/** The state that a device should have now. Each field keeps its identity until it changes. */
interface TargetState {
  readonly resources: Resources;
  readonly version: FeedVersion;
  readonly mirrored?: StateSnapshot;
}

/** Above this many buffered bytes, nothing more is sent until the device has read them. */
const MAX_BACKLOG_BYTES = 256 * 1024;
const PING_MS = 2500;
const PONG_TIMEOUT_MS = 30_000;

/**
 * One device's socket. It tracks the state that the device has instead of queueing messages, so a stalled device
 * retains only one old version however many edits it misses, and then catches up in one step.
 */
export class DeviceLink {
  supportsPatches = false;
  /** The last revision that the device acknowledged. */
  applied: number | undefined;
  roundTripMs: number | undefined;
  #sent: Partial<TargetState> = {};
  #isBehind = false;
  #getTarget: (() => TargetState) | undefined;

  constructor(
    private readonly socket: WebSocket,
    onMeasured: () => void,
  ) {
    let pingedAt: number | undefined;
    const ping = (): void => {
      // A phone that sleeps or leaves the network does not close its socket.
      if (pingedAt !== undefined && performance.now() - pingedAt > PONG_TIMEOUT_MS) socket.terminate();
      if (pingedAt !== undefined) return;
      pingedAt = performance.now();
      socket.ping();
    };
    const heartbeat = setInterval(ping, PING_MS);
    socket.on('pong', () => {
      if (pingedAt === undefined) return;
      this.roundTripMs = Math.round(performance.now() - pingedAt);
      pingedAt = undefined;
      onMeasured();
    });
    socket.on('close', () => clearInterval(heartbeat));
    ping();
  }

  get #isStalled(): boolean {
    return this.socket.bufferedAmount > MAX_BACKLOG_BYTES;
  }

  /** Forgets what was sent and sends the full state, as after a `hello`. */
  follow(getTarget: () => TargetState): void {
    this.#getTarget = getTarget;
    this.#sent = {};
    this.applied = undefined;
    this.sync();
  }

  /** Sends whatever the device lacks, now or once its backlog has drained. */
  sync(): void {
    this.#isBehind = this.#isStalled;
    if (this.#isBehind || !this.#getTarget) return;
    const [sent, target] = [this.#sent, this.#getTarget()];
    this.#sent = target;
    if (target.resources !== sent.resources) this.#send({ type: 'resources', resources: target.resources });
    if (target.version !== sent.version) this.#send(this.#update(sent.version, target.version));
    if (target.mirrored && target.mirrored !== sent.mirrored) {
      this.#send({ type: 'mirror', values: target.mirrored, isWhole: true, scrolls: [] });
    }
  }

  /**
   * Sends `text`, a message that updates `part` from `before` to the target. A device that is not at `before` is synced
   * instead.
   */
  advance<Part extends 'version' | 'mirrored'>(part: Part, before: TargetState[Part], text: string): void {
    if (!this.#getTarget || this.#isStalled || this.#sent[part] !== before) return this.sync();
    this.#sent = { ...this.#sent, [part]: this.#getTarget()[part] };
    this.#write(text);
  }

  /** Sends a transient message, which is dropped if the device is stalled. */
  send(message: ToDevice): void {
    if (!this.#isStalled) this.#send(message);
  }

  revoke(): void {
    this.#getTarget = undefined;
    this.send({ type: 'revoked' });
    this.socket.close();
  }

  #update(from: FeedVersion | undefined, to: FeedVersion): ToDevice {
    if (!this.supportsPatches || !from?.shared || !to.shared || identityOf(from.shared) !== identityOf(to.shared))
      return projectMessage(to);
    // A patch cannot name another entry.
    if (from.shared.project.entry !== to.shared.project.entry) return projectMessage(to);
    const patch = patchBetween(from.shared.project, to.shared.project);
    return { type: 'patch', from: from.revision, revision: to.revision, patch };
  }

  #send(message: ToDevice): void {
    this.#write(JSON.stringify(message));
  }

  #write(text: string): void {
    this.socket.send(text, (error) => {
      if (!error && this.#isBehind) this.sync();
    });
  }
}
