import { EventEmitter } from 'node:events';
import { networkInterfaces } from 'node:os';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { createSerialQueue } from '#shared/util/serial-queue';
import type { AddressOption, ListedDevice, Sharing } from '#shared/protocol/sharing';
import { hashOf } from '../storage/stored-project';
import { type Adapters, isEveryAddress, isLoopback, localNetworkAddress, rankAddresses } from '../servers/addresses';
import { companionApp, createCompanionSource } from '../servers/companion-app';
import { type Listener, LOOPBACK, newToken, startGuardedServer, tokenOf } from '../servers/guarded-server';
import type { ProjectServices } from '../services';
import { describeError } from '../system-error';
import { DeviceHub } from './device-hub';
import { NativeApps, PACKAGE_ROUTE } from './native-apps';
import { PackageCache } from './package-cache';
import { invitedPairing, pairingByCode, shareHeadStatus } from './pairing-routes';
import { Pairings } from './pairings';
import { type ConnectedDevice, DeviceList } from './device-list';
import { ShortCode } from './short-code';

export interface ShareOptions {
  /** The folder for Tendril's own data. */
  readonly home: string;
  readonly shareHost?: string;
  readonly sharePort?: number;
  readonly adapters?: () => Adapters;
}

const MAX_MESSAGE_BYTES = 16 * 1024 * 1024;
/** Node has no event for a change of network. */
const NETWORK_POLL_MS = 1000;

/**
 * Shares the project with devices. They may reach it under any host name, so it checks tokens and not the Host header.
 */
export class DeviceServer extends EventEmitter<{ changed: []; moved: [] }> {
  readonly deviceList: DeviceList;
  readonly hub: DeviceHub;
  readonly #pairings: Pairings;
  readonly #apps: NativeApps;
  readonly #routes: Hono;
  readonly #enqueue = createSerialQueue();
  readonly #changed = (): void => void this.emit('changed');
  #code = new ShortCode();
  #listening: { readonly address: string; readonly listener: Listener } | undefined;
  #poll: NodeJS.Timeout | undefined;
  /** A fixed address to bind to, regardless of network changes. */
  #fixedHost: string | undefined;

  constructor(
    services: ProjectServices,
    private readonly options: ShareOptions,
  ) {
    super();
    const { manager, access } = services;
    this.#fixedHost = options.shareHost;
    this.#pairings = new Pairings(options.home);
    this.deviceList = new DeviceList(this.#pairings).on('changed', this.#changed);
    this.hub = new DeviceHub(manager, access, this.deviceList).on('changed', this.#changed);
    this.#apps = new NativeApps(new PackageCache(manager), this.deviceList, this.#pairings).on(
      'changed',
      this.#changed,
    );
    const pairing = invitedPairing(this.#pairings, (context) => tokenOf(context) === this.#pairings.invitation);
    const deviceRoutes = new Hono().use('/', shareHeadStatus).route('/', this.#apps.routes).route('/', pairing);
    this.#routes = companionApp(
      createCompanionSource(services),
      deviceRoutes.use(compress()),
      (context) => `device ${hashOf(Buffer.from(tokenOf(context)))} `,
    );
  }

  /** Undefined while sharing is off. */
  get state(): Sharing | undefined {
    if (!this.#listening) return undefined;
    const url = `${this.#listening.listener.origin}/${this.#pairings.invitation}/`;
    const listed = this.deviceList.all.map((device) => this.#describe(device));
    return {
      url,
      packageUrl: url + PACKAGE_ROUTE,
      isLoopback: isLoopback(this.#listening.address),
      addresses: this.#addressOptions(),
      code: this.#code.state,
      devices: listed.filter(({ isConnected }) => isConnected).map(({ device }) => device),
      away: listed.filter(({ isConnected, isGuest }) => !isConnected && !isGuest).map(({ device }) => device),
      leader: this.hub.leader,
    };
  }

  /** Each start creates a new invitation. Paired devices keep their tokens and reconnect. */
  setOn(isOn: boolean): Promise<void> {
    return this.#enqueue(async () => {
      if (isOn === (this.#listening !== undefined)) return;
      if (isOn) await this.#start();
      else await this.#stop();
      this.#pairings.rememberAddress({ isOn, host: this.#fixedHost });
      this.#changed();
    });
  }

  /**
   * Resumes sharing if it was on, with paired devices, when Tendril last exited. A fixed bind address is restored too.
   */
  async resume(): Promise<void> {
    const { address, all } = this.#pairings;
    if (!address.isOn || all.length === 0) return;
    this.#fixedHost ??= address.host;
    await this.setOn(true).catch((error: unknown) => {
      this.#fixedHost = this.options.shareHost;
      console.error(`Sharing could not resume, so paired devices cannot reconnect. ${describeError(error)}`);
    });
  }

  renewCode(): void {
    this.#code = new ShortCode();
    this.#changed();
  }

  /** Also renews the short code, which the device may have seen. */
  revoke(id: string): void {
    this.deviceList.revoke(id);
    this.renewCode();
  }

  chooseAdapter(adapter: string): Promise<void> {
    this.#fixedHost = this.options.shareHost;
    this.#pairings.rememberAddress({ adapter, host: this.#fixedHost });
    return this.#followNetwork();
  }

  close(): Promise<void> {
    return this.#enqueue(() => this.#stop());
  }

  async #start(): Promise<void> {
    this.#pairings.invitation = newToken();
    this.#code = new ShortCode();
    await this.#listen();
    // An address that is listed but cannot be bound yet is retried at the next poll.
    this.#poll = setInterval(() => void this.#followNetwork().catch(() => undefined), NETWORK_POLL_MS).unref();
  }

  async #stop(): Promise<void> {
    clearInterval(this.#poll);
    const listener = this.#listening?.listener;
    this.#listening = undefined;
    this.hub.setLeader(undefined);
    await listener?.close();
  }

  #followNetwork(): Promise<void> {
    return this.#enqueue(async () => {
      const before = this.#listening;
      if (before && before.address !== this.#wantedAddress()) {
        // A server bound to all addresses must close before its port can be reused.
        if (isEveryAddress(this.#fixedHost ?? '')) await before.listener.close();
        await this.#listen();
        if (!isEveryAddress(this.#fixedHost ?? '')) await before.listener.close();
        this.emit('moved');
      }
      // The code's expiry and the list of addresses also change with no event.
      this.#changed();
    });
  }

  /** Tries the previous port first, because paired devices reconnect to it. */
  async #listen(): Promise<void> {
    const address = this.#wantedAddress();
    const listenOn = (port: number): Promise<Listener> =>
      startGuardedServer({
        host: this.#fixedHost ?? address,
        advertised: address,
        port,
        isLocalOnly: false,
        admits: (token, route) => this.#pairings.admits(token, route),
        app: this.#routes,
        unauthorizedApp: pairingByCode(this.#pairings, (typed) => this.#code.try(typed)),
        socket: { maxPayload: MAX_MESSAGE_BYTES, onConnect: (socket, token) => this.hub.connect(socket, token) },
      });

    const { sharePort } = this.options;
    const known = this.#pairings.port ?? this.#pairings.address.port ?? 0;
    const listener = await (sharePort ? listenOn(sharePort) : listenOn(known).catch(() => listenOn(0)));
    this.#listening = { address, listener };
    this.#pairings.port = listener.port;
  }

  #addressOptions(): AddressOption[] {
    const adapters = (this.options.adapters ?? networkInterfaces)();
    const { shareHost } = this.options;
    if (shareHost === undefined) return rankAddresses(adapters);
    const address = isEveryAddress(shareHost) ? localNetworkAddress(adapters) : shareHost;
    return [{ adapter: '--share-host', address, kind: isLoopback(address) ? 'loopback' : 'other' }];
  }

  #wantedAddress(): string {
    if (this.#fixedHost !== undefined && !isEveryAddress(this.#fixedHost)) return this.#fixedHost;
    const addresses = this.#addressOptions();
    return (
      (addresses.find(({ adapter }) => adapter === this.#pairings.address.adapter) ?? addresses[0])?.address ?? LOOPBACK
    );
  }

  #describe(device: ConnectedDevice): { device: ListedDevice; isConnected: boolean; isGuest: boolean } {
    const { id, kind, info, overrides, isPaused, isGuest } = device;
    const presence = kind === 'native' ? this.#apps.presenceOf(device) : this.hub.presenceOf(device);
    const listed = { id, kind, isPaused, isCurrent: false, ...info, ...overrides, ...presence };
    return { device: listed, isConnected: presence !== undefined, isGuest };
  }
}
