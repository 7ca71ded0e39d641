import { EventEmitter } from 'node:events';
import type { WebSocket } from 'ws';
import { readMessage } from '#shared/protocol/common';
import {
  type Appearance,
  type FromDevice,
  fromDevice,
  type Hello,
  type InspectorMessage,
  type ToDevice,
} from '#shared/protocol/device';
import { DeviceFeed, type FeedVersion } from '#shared/protocol/device-feed';
import type { MirrorMessage, StateSnapshot } from '#shared/protocol/inspection';
import { applySnapshotChange } from '#shared/protocol/state-snapshots';
import type { ListedDevice } from '#shared/protocol/sharing';
import type { ProjectAccess } from '../project/project-access';
import type { ProjectManager } from '../project/project-manager';
import { onText } from '../servers/guarded-server';
import { rateLimit } from '../servers/rate-limit';
import { DeviceLink } from './device-link';
import type { ConnectedDevice, DeviceList } from './device-list';

interface Events {
  changed: [];
  message: [id: string, message: FromDevice];
}

const POLICY_VIOLATION = 1008;

/** Keeps the connected browsers in sync with the open project and with each other, and emits their messages. */
export class DeviceHub extends EventEmitter<Events> {
  leader: string | undefined;
  #mirrored: StateSnapshot | undefined;
  /**
   * A device has several links if it has two tabs open, or while a dead link has not timed out yet. The newest is last.
   */
  readonly #links = new Map<DeviceLink, ConnectedDevice>();
  /** The version at which each paused device was paused. */
  readonly #pausedVersions = new WeakMap<ConnectedDevice, FeedVersion>();
  readonly #feed = new DeviceFeed((message, before) => this.#broadcast(message, before));

  constructor(
    manager: ProjectManager,
    private readonly access: ProjectAccess,
    private readonly deviceList: DeviceList,
  ) {
    super();
    access.on('resources', () => this.#syncAll());
    manager.on('opened', () => this.setLeader(undefined));
    manager.on('replaced', () => {
      const { copy, status } = manager;
      this.#feed.replace(
        copy && {
          id: copy.id,
          name: status?.name ?? '',
          format: copy.format.id,
          setup: copy.loadedFormat.setup,
          project: copy.project,
        },
      );
    });
    manager.on('edited', ({ changed }) => {
      if (manager.copy) this.#feed.follow(manager.copy.project, changed);
    });
    deviceList.on('overridden', (device) =>
      this.#sendToDevice(device, { type: 'appearance', appearance: appearanceOf(device) }),
    );
    deviceList.on('paused', (device) => this.#handlePause(device));
    deviceList.on('revoked', (device) => this.#disconnect(device));
  }

  /** Undefined for a device that is not connected. */
  presenceOf(device: ConnectedDevice): Pick<ListedDevice, 'isCurrent' | 'roundTripMs'> | undefined {
    const link = this.#linksOf(device).at(-1);
    return link && { isCurrent: link.applied === this.#feed.revision, roundTripMs: link.roundTripMs };
  }

  connect(socket: WebSocket, token: string): void {
    const link = new DeviceLink(socket, () => this.emit('changed'));
    const isWithinRate = rateLimit();
    onText(socket, (text) => {
      if (!isWithinRate(text)) return socket.close(POLICY_VIOLATION, 'Too many messages in one second.');
      const message = socket.readyState === socket.OPEN ? readMessage(fromDevice, text) : undefined;
      if (message?.type === 'hello') this.#handleHello(link, token, message);
      else if (message) this.#handleMessage(link, message);
    });
    socket.on('close', () => {
      const device = this.#links.get(link);
      this.#links.delete(link);
      if (device) this.deviceList.leave(device);
    });
  }

  send(id: string, message: InspectorMessage): void {
    const device = this.deviceList.byId(id);
    if (device) this.#sendToDevice(device, message);
  }

  /** The leader can be the editor's canvas, whose messages arrive through `mirror`. */
  setLeader(id: string | undefined): void {
    if (id === this.leader) return;
    this.leader = id;
    this.#mirrored = undefined;
    for (const [link, device] of this.#links) link.send({ type: 'lead', on: device.id === id });
    this.emit('changed');
  }

  mirror(from: string, message: MirrorMessage): void {
    if (from !== this.leader) return;
    const before = this.#mirrored;
    this.#mirrored = applySnapshotChange(before ?? [], message);
    const text = JSON.stringify(message);
    for (const [link, device] of this.#links) if (this.#follows(device)) link.advance('mirrored', before, text);
  }

  #handleHello(link: DeviceLink, token: string, hello: Hello): void {
    const known = this.#links.get(link);
    const isAway = (device: ConnectedDevice): boolean => this.#linksOf(device).length === 0;
    const { device, deviceToken } = known ? { device: known } : this.deviceList.admit(token, hello, isAway);
    if (!device) return link.revoke();

    this.#links.set(link, device);
    link.supportsPatches = hello.features?.includes('patch') ?? false;
    if (deviceToken !== undefined) link.send({ type: 'paired', token: deviceToken });
    if (!device.isGuest) link.send({ type: 'appearance', appearance: appearanceOf(device) });
    if (device.isPaused) link.send({ type: 'paused', on: true });
    link.follow(() => ({
      resources: this.access.resources,
      version: this.#pausedVersions.get(device) ?? this.#feed.version,
      mirrored: this.#follows(device) ? this.#mirrored : undefined,
    }));
    if (device.id === this.leader) link.send({ type: 'lead', on: true });
    this.emit('changed');
    this.emit('message', device.id, { ...hello, formerToken: undefined });
  }

  #handleMessage(link: DeviceLink, message: FromDevice): void {
    const device = this.#links.get(link);
    if (message.type === 'ping') return link.send({ type: 'pong' });
    if (!device) return;
    if (message.type === 'applied') {
      link.applied = message.revision;
      this.emit('changed');
      return;
    }
    if (message.type === 'mirror' && device.id !== this.leader) return;
    if (message.type === 'mirror') this.mirror(device.id, message);
    this.emit('message', device.id, message);
  }

  #broadcast(message: ToDevice, before: FeedVersion): void {
    if (this.#links.size === 0) return;
    const text = message.type === 'change' ? JSON.stringify(message) : undefined;
    for (const [link, { isPaused }] of this.#links) {
      if (text !== undefined && !isPaused) link.advance('version', before, text);
      else link.sync();
    }
    this.emit('changed');
  }

  #handlePause(device: ConnectedDevice): void {
    if (device.isPaused) this.#pausedVersions.set(device, this.#feed.version);
    else this.#pausedVersions.delete(device);
    this.#sendToDevice(device, { type: 'paused', on: device.isPaused });
    this.#syncAll();
  }

  #disconnect(device: ConnectedDevice): void {
    for (const link of this.#linksOf(device)) {
      this.#links.delete(link);
      link.revoke();
    }
    if (device.id === this.leader) this.setLeader(undefined);
  }

  #follows({ id, isPaused }: ConnectedDevice): boolean {
    return id !== this.leader && !isPaused;
  }

  #syncAll(): void {
    for (const link of this.#links.keys()) link.sync();
  }

  #sendToDevice(device: ConnectedDevice, message: ToDevice): void {
    for (const link of this.#linksOf(device)) link.send(message);
  }

  #linksOf(device: ConnectedDevice): DeviceLink[] {
    return [...this.#links].filter(([, owner]) => owner === device).map(([link]) => link);
  }
}

function appearanceOf({ overrides }: ConnectedDevice): Appearance {
  return { colorScheme: overrides.colorScheme, locale: overrides.shownLocale };
}
