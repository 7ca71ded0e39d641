import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { WebSocket } from 'ws';
import { readMessage } from '#shared/protocol/common';
import { type FromDevice, fromDevice, type InspectorMessage, type ToDevice } from '#shared/protocol/device';
import { DeviceFeed } from '#shared/protocol/device-feed';
import type { Sharing } from '#shared/protocol/editor';
import type { ProjectAccess } from '../project/project-access';
import type { Workspace } from '../project/workspace';
import { onText } from './guarded-server';

interface Device {
  readonly socket: WebSocket;
  readonly name: string;
  /** The last revision that it said it is running. */
  revision?: number;
}

/** A device this far behind is dropped. It reconnects by itself, and gets the newest version in one piece. */
const MAX_BACKLOG_BYTES = 32 * 1024 * 1024;
const HEARTBEAT_MS = 15_000;

/** Keeps the connected devices up to date with the workspace, and passes on what they report. */
export class DeviceHub extends EventEmitter<{ changed: []; heard: [id: string, message: FromDevice] }> {
  readonly #devices = new Map<string, Device>();
  readonly #feed = new DeviceFeed((message) => this.#broadcast(message));

  constructor(
    workspace: Workspace,
    private readonly access: ProjectAccess,
  ) {
    super();
    access.on('resources', () => this.#broadcast({ type: 'resources', resources: access.resources }));
    workspace.on('replaced', () => {
      const { copy, status } = workspace;
      this.#feed.replace(
        copy && { id: copy.id, name: status?.name ?? '', format: copy.format.id, project: copy.project },
      );
    });
    workspace.on('edited', ({ path, changes }) => {
      if (workspace.copy) this.#feed.change(workspace.copy.project, path, changes);
    });
  }

  get devices(): Sharing['devices'] {
    const current = this.#feed.revision;
    return Array.from(this.#devices, ([id, { name, revision }]) => ({ id, name, isCurrent: revision === current }));
  }

  connect(socket: WebSocket): void {
    const id = randomUUID();
    dropWhenSilent(socket);
    onText(socket, (text) => {
      const message = readMessage(fromDevice, text);
      if (message) this.#hear(id, socket, message);
    });
    socket.on('close', () => {
      this.#devices.delete(id);
      this.emit('changed');
    });
  }

  tell(id: string, message: InspectorMessage): void {
    const device = this.#devices.get(id);
    if (device) send(device.socket, JSON.stringify(message));
  }

  #hear(id: string, socket: WebSocket, message: FromDevice): void {
    const device = this.#devices.get(id);
    if (message.type === 'hello') {
      this.#devices.set(id, { socket, name: message.name });
      send(socket, JSON.stringify({ type: 'resources', resources: this.access.resources } satisfies ToDevice));
      send(socket, JSON.stringify(this.#feed.snapshot()));
      this.emit('changed');
    } else if (device && message.type === 'applied') {
      device.revision = message.revision;
      this.emit('changed');
    } else if (device) {
      this.emit('heard', id, message);
    }
  }

  #broadcast(message: ToDevice): void {
    if (this.#devices.size === 0) return;
    const text = JSON.stringify(message);
    for (const { socket } of this.#devices.values()) send(socket, text);
  }
}

function send(socket: WebSocket, text: string): void {
  if (socket.bufferedAmount > MAX_BACKLOG_BYTES) socket.terminate();
  else socket.send(text);
}

/** A phone that sleeps or leaves the network never says goodbye. */
function dropWhenSilent(socket: WebSocket): void {
  let hasAnswered = true;
  const heartbeat = setInterval(() => {
    if (hasAnswered) socket.ping();
    else socket.terminate();
    hasAnswered = false;
  }, HEARTBEAT_MS);
  socket.on('pong', () => (hasAnswered = true));
  socket.on('close', () => clearInterval(heartbeat));
}
