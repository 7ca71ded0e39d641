import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { z } from 'zod';
import { uniqueName } from '#shared/formats/refactoring/names';
import { deviceOverrides, deviceInfo } from '#shared/protocol/sharing';
import { readDataFile, writeDataFile } from '../data-file';
import { hashOf } from '../storage/stored-project';
import { isSameSecret, newToken } from '../servers/guarded-server';

const MAX_PAIRINGS = 200;

const pairing = z.looseObject({
  ...deviceInfo.shape,
  ...deviceOverrides.shape,
  id: z.string(),
  kind: z.enum(['browser', 'native']),
  /** Only the hash is stored, so that reading the file reveals no token. */
  tokenHash: z.string(),
  /** The invitation that the device's page was loaded with. That page still requests its scripts and fonts with it. */
  invitationHash: z.string().optional(),
});
type Pairing = z.infer<typeof pairing>;

/** Where the device server last listened. */
const serverAddress = z.looseObject({
  isOn: z.boolean().catch(false),
  port: z.int().optional().catch(undefined),
  /** The adapter that the user chose, or the address that they gave on the command line. */
  adapter: z.string().optional().catch(undefined),
  host: z.string().optional().catch(undefined),
});
type ServerAddress = z.infer<typeof serverAddress>;

const storedDevices = z.looseObject({
  version: z.int().catch(1),
  place: serverAddress.catch({ isOn: false }),
  devices: z
    .array(pairing.optional().catch(undefined))
    .transform((devices) => devices.filter((device) => device !== undefined))
    .catch([]),
});
type Stored = z.infer<typeof storedDevices>;

const hashToken = (token: string): string => hashOf(Buffer.from(token));

/** Stores who may use the device server: anyone with the invitation in the QR code, and each paired device. */
export class Pairings {
  invitation = newToken();
  /** The device server's current port. It is stored when a device pairs, because the device will reconnect to it. */
  port: number | undefined;
  readonly #file: string;
  #stored: Stored;

  constructor(home: string) {
    this.#file = path.join(home, 'devices.json');
    this.#stored = readDataFile(this.#file, storedDevices) ?? storedDevices.parse({});
  }

  get all(): readonly Pairing[] {
    return this.#stored.devices;
  }

  get address(): ServerAddress {
    return this.#stored.place;
  }

  rememberAddress(change: Partial<ServerAddress>): void {
    this.#update((stored) => ({ place: { ...stored.place, ...change } }));
  }

  admits(token: string, route = ''): boolean {
    if (isSameSecret(token, this.invitation) || this.byToken(token)) return true;
    const hash = hashToken(token);
    return /^\/assets\/\w[\w.-]*$/.test(route) && this.all.some(({ invitationHash }) => invitationHash === hash);
  }

  byToken(token: string): Pairing | undefined {
    const hash = hashToken(token);
    return this.all.find(({ tokenHash }) => tokenHash === hash);
  }

  byId(id: string): Pairing | undefined {
    return this.all.find((device) => device.id === id);
  }

  /** Returns the new device's token. */
  pair(device: Pick<Pairing, 'kind' | 'name' | 'model' | 'screen' | 'locale'>): string {
    const token = newToken();
    const added = {
      ...device,
      name: this.uniqueDeviceName(device.name),
      id: randomUUID(),
      tokenHash: hashToken(token),
    };
    this.#update(({ devices, place: before }) => ({
      devices: [...devices, added].slice(-MAX_PAIRINGS),
      place: { ...before, port: this.port },
    }));
    return token;
  }

  uniqueDeviceName(wanted: string): string {
    return uniqueName(wanted.slice(0, 70), (name) => this.all.some((device) => device.name === name), ' ');
  }

  noteInvitation(id: string, invitation: string): void {
    this.change(id, { invitationHash: hashToken(invitation) });
  }

  change(id: string, change: Partial<Pairing>): void {
    const before = this.byId(id);
    if (!before || JSON.stringify(before) === JSON.stringify({ ...before, ...change })) return;
    this.#update(({ devices }) => ({ devices: devices.map((it) => (it.id === id ? { ...it, ...change } : it)) }));
  }

  /** The device may still know the invitation, so that is replaced too. */
  revoke(id: string): void {
    this.invitation = newToken();
    if (this.byId(id)) this.#update(({ devices }) => ({ devices: devices.filter((device) => device.id !== id) }));
  }

  #update(change: (stored: Stored) => Partial<Stored>): void {
    // Another Tendril may have paired or revoked a device since.
    const current = readDataFile(this.#file, storedDevices) ?? this.#stored;
    this.#stored = { ...current, ...change(current) };
    writeDataFile(this.#file, this.#stored);
  }
}
