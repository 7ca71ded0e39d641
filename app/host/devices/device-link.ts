import type { WebSocket } from 'ws';
import type { ToDevice } from '#shared/protocol/device';
import { identityOf, projectMessage, type FeedVersion } from '#shared/protocol/device-feed';
import type { StateSnapshot } from '#shared/protocol/inspection';
import { patchBetween } from '#shared/protocol/patch';
import type { Resources } from '#shared/protocol/resources';

/** What a device should have now. Each part stays the same object until it changes. */
interface TargetState {
  readonly resources: Resources;
  readonly version: FeedVersion;
  readonly mirrored?: StateSnapshot;
}

/** With this much waiting to be written, nothing more is queued until the device has read it. */
const MAX_BACKLOG_BYTES = 256 * 1024;
const PING_MS = 2500;
const SILENCE_MS = 30_000;

/**
 * One device's socket. It remembers what the device has and keeps no queue, so a stalled device costs one old version
 * however many edits it misses, and then catches up in one step.
 */
export class DeviceLink {
  takesPatches = false;
  /** The last revision that the device said it is running. */
  applied: number | undefined;
  roundTripMs: number | undefined;
  #has: Partial<TargetState> = {};
  #isBehind = false;
  #wanted: (() => TargetState) | undefined;

  constructor(
    private readonly socket: WebSocket,
    onMeasured: () => void,
  ) {
    let pingedAt: number | undefined;
    const ping = (): void => {
      // A phone that sleeps or leaves the network never says goodbye.
      if (pingedAt !== undefined && performance.now() - pingedAt > SILENCE_MS) socket.terminate();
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

  /** Starts over from nothing, as for a device that has just said hello. */
  follow(wanted: () => TargetState): void {
    this.#wanted = wanted;
    this.#has = {};
    this.applied = undefined;
    this.sync();
  }

  /** Sends whatever the device lacks, now or as soon as it can take it. */
  sync(): void {
    this.#isBehind = this.#isStalled;
    if (this.#isBehind || !this.#wanted) return;
    const [had, wanted] = [this.#has, this.#wanted()];
    this.#has = wanted;
    if (wanted.resources !== had.resources) this.#send({ type: 'resources', resources: wanted.resources });
    if (wanted.version !== had.version) this.#send(this.#update(had.version, wanted.version));
    if (wanted.mirrored && wanted.mirrored !== had.mirrored) {
      this.#send({ type: 'mirror', values: wanted.mirrored, isWhole: true, scrolls: [] });
    }
  }

  /** `text` is a message that leads from `before` to what is wanted now. A device that is elsewhere catches up instead. */
  advance<Part extends 'version' | 'mirrored'>(part: Part, before: TargetState[Part], text: string): void {
    if (!this.#wanted || this.#isStalled || this.#has[part] !== before) return this.sync();
    this.#has = { ...this.#has, [part]: this.#wanted()[part] };
    this.#write(text);
  }

  /** For messages that are of no use later. */
  send(message: ToDevice): void {
    if (!this.#isStalled) this.#send(message);
  }

  revoke(): void {
    this.#wanted = undefined;
    this.send({ type: 'revoked' });
    this.socket.close();
  }

  #update(from: FeedVersion | undefined, to: FeedVersion): ToDevice {
    if (!this.takesPatches || !from?.shared || !to.shared || identityOf(from.shared) !== identityOf(to.shared))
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
