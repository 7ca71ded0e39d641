import { EventEmitter } from 'node:events';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { z } from 'zod';
import { readMessage } from '#shared/protocol/common';
import { deviceInfo, type ListedDevice } from '#shared/protocol/sharing';
import { uniqueName } from '#shared/formats/refactoring/names';
import { tokenOf } from '../servers/guarded-server';
import type { PackageUnavailable, Package, PackageCache } from './package-cache';
import type { Pairings } from './pairings';
import type { ConnectedDevice, DeviceList } from './device-list';

export const PACKAGE_ROUTE = 'package.zip';

const MAX_WAIT_SECONDS = 300;
const MAX_REPORT_BYTES = 256 * 1024;
/** An app counts as connected for this long after its last request. */
const LINGER_MS = 30_000;
const UNNAMED_APP = 'Native app';

const waitSeconds = z.coerce.number().nonnegative().default(0);
const postedReport = deviceInfo.extend({
  etag: z.string().max(80).optional(),
  valid: z.boolean(),
  report: z.string().default(''),
});

interface AppState {
  openRequests: number;
  lastSeen: number;
  etag?: string;
  /** The last package that it was sent, which is its version for as long as it is paused. */
  lastSent?: Package;
  report?: ListedDevice['report'];
}

/** Apps that embed a native runtime. They have no socket: they poll for the package and post a validation report. */
export class NativeApps extends EventEmitter<{ changed: [] }> {
  readonly #states = new WeakMap<ConnectedDevice, AppState>();
  readonly #guestIds = new Map<string, string>();

  constructor(
    private readonly packages: PackageCache,
    private readonly deviceList: DeviceList,
    private readonly pairings: Pairings,
  ) {
    super();
    packages.on('renewed', () => this.emit('changed'));
    for (const event of ['paused', 'revoked'] as const) deviceList.on(event, () => packages.emit('renewed'));
  }

  get routes(): Hono {
    return new Hono()
      .get(`/${PACKAGE_ROUTE}`, (context) => this.#serve(context))
      .post('/report', bodyLimit({ maxSize: MAX_REPORT_BYTES }), (context) => this.#receiveReport(context));
  }

  /** Undefined for an app that has stopped asking. */
  presenceOf(device: ConnectedDevice): Pick<ListedDevice, 'isCurrent' | 'report'> | undefined {
    const state = this.#states.get(device);
    if (!state || (state.openRequests === 0 && Date.now() - state.lastSeen > LINGER_MS)) return undefined;
    return { isCurrent: state.etag !== undefined && state.etag === this.packages.etag, report: state.report };
  }

  async #serve(context: Context): Promise<Response> {
    const wait = waitSeconds.safeParse(context.req.query('wait')).data;
    if (wait === undefined) return context.text('“wait” is a number of seconds.\n', 400);
    const device = this.#deviceFor(context);
    const knownTags = context.req.header('If-None-Match')?.split(',').map(strongTag) ?? [];
    const state = this.#stateOf(device);
    state.etag = knownTags[0];

    const isNewer = (result: Package | PackageUnavailable): boolean =>
      knownTags.length === 0 || ('etag' in result && !knownTags.includes(result.etag) && !device?.isPaused);
    const isAdmitted = (): boolean => this.pairings.admits(tokenOf(context));
    state.openRequests += 1;
    this.emit('changed');
    await this.#waitUntil(() => !isAdmitted() || isNewer(this.packages.current()), wait, context.req.raw.signal);
    state.openRequests -= 1;
    state.lastSeen = Date.now();

    if (!isAdmitted()) return context.text('This device is no longer paired.\n', 403);
    const result = (device?.isPaused ? state.lastSent : undefined) ?? this.packages.current();
    if ('reason' in result && (knownTags.length === 0 || wait === 0))
      return context.text(`${result.reason}\n`, result.status);
    if ('reason' in result || !isNewer(result)) return context.body(null, 304, caching(knownTags[0] ?? ''));
    state.etag = result.etag;
    state.lastSent = result;
    this.emit('changed');
    return context.body(result.zip, 200, { ...caching(result.etag), 'Content-Type': 'application/zip' });
  }

  async #waitUntil(isOver: () => boolean, seconds: number, disconnected: AbortSignal): Promise<void> {
    const waiting = new AbortController();
    const timer = setTimeout(() => waiting.abort(), Math.min(seconds, MAX_WAIT_SECONDS) * 1000).unref();
    disconnected.addEventListener('abort', () => waiting.abort());
    while (seconds > 0 && !waiting.signal.aborted && !isOver()) await this.packages.renewal(waiting.signal);
    clearTimeout(timer);
  }

  async #receiveReport(context: Context): Promise<Response> {
    const posted = readMessage(postedReport, await context.req.text());
    if (!posted) return context.text('A report is JSON such as {"valid": true, "report": "…"}.\n', 400);
    const device = this.#deviceFor(context, UNNAMED_APP);
    const state = this.#stateOf(device);
    state.report = { isValid: posted.valid, text: posted.report };
    if (posted.etag !== undefined) state.etag = strongTag(posted.etag);
    if (device) this.deviceList.updateInfo(device, deviceInfo.parse(posted));
    this.emit('changed');
    return context.body(null, 204);
  }

  /**
   * A paired app is known by its token. A guest is known by the id that it gives, or else by its name. With none of
   * these it is not listed.
   */
  #deviceFor(context: Context, fallbackName?: string): ConnectedDevice | undefined {
    const id = context.req.query('id')?.slice(0, 80);
    const name = context.req.query('device')?.slice(0, 80) || (id ? UNNAMED_APP : fallbackName);
    const paired = this.deviceList.byToken(tokenOf(context));
    if (paired || !name) return paired;
    const key = id ? `id:${id}` : `name:${name}`;
    const guest = this.deviceList.byId(this.#guestIds.get(key)) ?? this.#addGuest(name);
    if (guest) this.#guestIds.set(key, guest.id);
    return guest;
  }

  #addGuest(name: string): ConnectedDevice | undefined {
    const isTaken = (wanted: string): boolean => this.deviceList.all.some(({ overrides }) => overrides.name === wanted);
    return this.deviceList.addGuest('native', uniqueName(name.slice(0, 70), isTaken, ' '), {});
  }

  #stateOf(device: ConnectedDevice | undefined): AppState {
    const state = (device && this.#states.get(device)) ?? { openRequests: 0, lastSeen: 0 };
    if (device) this.#states.set(device, state);
    state.lastSeen = Date.now();
    return state;
  }
}

/** Normalises an ETag: proxies add the `W/` prefix, and people leave out the quotes. */
function strongTag(tag: string): string {
  return `"${tag.trim().replace(/^W\//, '').replaceAll('"', '')}"`;
}

function caching(etag: string): Record<string, string> {
  return { ETag: etag, 'Cache-Control': 'no-cache' };
}
