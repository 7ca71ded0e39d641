import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Hello } from '#shared/protocol/device';
import {
  type DeviceOverrides,
  deviceOverrides,
  type DeviceInfo,
  deviceInfo,
  type ListedDevice,
} from '#shared/protocol/sharing';
import type { Pairings } from './pairings';

/** A paired device, or a guest: a device that connected with the invitation and did not ask for its own token. */
export interface ConnectedDevice {
  readonly id: string;
  readonly kind: ListedDevice['kind'];
  readonly isGuest: boolean;
  info: DeviceInfo;
  overrides: DeviceOverrides;
  isPaused: boolean;
}

/** The name of a device that paired by short code, until it reports its own. */
export const UNNAMED_DEVICE = 'New device';

const MAX_GUESTS = 200;

interface Events {
  changed: [];
  overridden: [device: ConnectedDevice];
  paused: [device: ConnectedDevice];
  revoked: [device: ConnectedDevice];
}

/** Every device that the host knows, with the user's overrides for each. */
export class DeviceList extends EventEmitter<Events> {
  readonly #devices = new Map<string, ConnectedDevice>();

  constructor(private readonly pairings: Pairings) {
    super();
  }

  get all(): ConnectedDevice[] {
    const paired = this.pairings.all.flatMap(({ id }) => this.byId(id) ?? []);
    return [...paired, ...this.#guests];
  }

  get #guests(): ConnectedDevice[] {
    return [...this.#devices.values()].filter(({ isGuest }) => isGuest);
  }

  byId(id = ''): ConnectedDevice | undefined {
    const pairing = this.#devices.has(id) ? undefined : this.pairings.byId(id);
    if (pairing) {
      const [info, overrides] = [deviceInfo.parse(pairing), deviceOverrides.parse(pairing)];
      this.#devices.set(id, { id, kind: pairing.kind, isGuest: false, isPaused: false, info, overrides });
    }
    return this.#devices.get(id);
  }

  byToken(token: string): ConnectedDevice | undefined {
    return this.byId(this.pairings.byToken(token)?.id);
  }

  /**
   * Finds or registers the browser that sent `hello`. Also returns a device token if it used the invitation and
   * supports pairing.
   */
  admit(
    token: string,
    hello: Hello,
    isAway: (device: ConnectedDevice) => boolean,
  ): { device?: ConnectedDevice; deviceToken?: string } {
    const info = deviceInfo.parse(hello);
    const name = hello.name || UNNAMED_DEVICE;
    const paired = this.byToken(token);
    if (paired) return { device: this.updateInfo(paired, info, name) };
    // The invitation may have been replaced since the socket was opened.
    if (!this.pairings.admits(token)) return {};
    if (!hello.features?.includes('pairing')) return { device: this.addGuest('browser', name, info) };

    const { formerToken = '' } = hello;
    const former = this.byToken(formerToken);
    const deviceToken = former && isAway(former) ? formerToken : this.pairings.pair({ ...info, name, kind: 'browser' });
    const device = this.byToken(deviceToken);
    if (device) this.pairings.noteInvitation(device.id, token);
    return { device: device && this.updateInfo(device, info, name), deviceToken };
  }

  addGuest(kind: ConnectedDevice['kind'], name: string, info: DeviceInfo): ConnectedDevice | undefined {
    if (this.#guests.length >= MAX_GUESTS) return undefined;
    const guest = { id: randomUUID(), kind, isGuest: true, isPaused: false, info, overrides: { name } };
    this.#devices.set(guest.id, guest);
    return guest;
  }

  updateInfo(device: ConnectedDevice, info: DeviceInfo, reportedName?: string): ConnectedDevice {
    device.info = { ...device.info, ...info };
    this.pairings.change(device.id, device.info);
    if (reportedName && device.overrides.name.startsWith(UNNAMED_DEVICE)) {
      this.setOverrides(device.id, { name: this.pairings.uniqueDeviceName(reportedName) });
    }
    return device;
  }

  leave(device: ConnectedDevice): void {
    if (device.isGuest) this.#devices.delete(device.id);
    this.emit('changed');
  }

  setOverrides(id: string, change: Partial<DeviceOverrides>): void {
    const device = this.byId(id);
    if (!device) return;
    device.overrides = deviceOverrides.parse({ ...device.overrides, ...change });
    this.pairings.change(id, change);
    this.emit('overridden', device);
    this.emit('changed');
  }

  pause(id: string, isPaused: boolean): void {
    const device = this.byId(id);
    if (!device || device.isPaused === isPaused) return;
    device.isPaused = isPaused;
    this.emit('paused', device);
    this.emit('changed');
  }

  /** Revoking replaces the invitation, which is a guest's only token, so all guests are removed too. */
  revoke(id: string): void {
    const device = this.byId(id);
    if (!device) return;
    this.pairings.revoke(id);
    for (const gone of new Set([device, ...this.#guests])) {
      this.#devices.delete(gone.id);
      this.emit('revoked', gone);
    }
    this.emit('changed');
  }
}
