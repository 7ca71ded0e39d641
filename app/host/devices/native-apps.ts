import { EventEmitter } from 'node:events';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { z } from 'zod';
import { readMessage } from '#shared/protocol/common';
import { deviceInfo, type ListedDevice } from '#shared/protocol/sharing';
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

interface Visit {
  openRequests: number;
  lastSeen: number;
  etag?: string;
  /** The last package that it was sent, which is its version for as long as it is paused. */
  held?: Package;
  report?: ListedDevice['report'];
}

/** Apps that embed a native runtime. They hold no socket: they ask for the package, and post what they made of it. */
export class NativeApps extends EventEmitter<{ changed: [] }> {
  readonly #visits = new WeakMap<ConnectedDevice, Visit>();
  readonly #guestIds = new Map<string, string>();

  constructor(
    private readonly offer: PackageCache,
    private readonly deviceList: DeviceList,
    private readonly pairings: Pairings,
  ) {
    super();
    offer.on('renewed', () => this.emit('changed'));
    for (const event of ['paused', 'revoked'] as const) deviceList.on(event, () => offer.emit('renewed'));
  }

  get routes(): Hono {
    return new Hono()
      .get(`/${PACKAGE_ROUTE}`, (context) => this.#serve(context))
      .post('/report', bodyLimit({ maxSize: MAX_REPORT_BYTES }), (context) => this.#takeReport(context));
  }

  /** Undefined for an app that has stopped asking. */
  presenceOf(device: ConnectedDevice): Pick<ListedDevice, 'isCurrent' | 'report'> | undefined {
    const visit = this.#visits.get(device);
    if (!visit || (visit.openRequests === 0 && Date.now() - visit.lastSeen > LINGER_MS)) return undefined;
    return { isCurrent: visit.etag !== undefined && visit.etag === this.offer.etag, report: visit.report };
  }

  async #serve(context: Context): Promise<Response> {
    const wait = waitSeconds.safeParse(context.req.query('wait')).data;
    if (wait === undefined) return context.text('“wait” is a number of seconds.\n', 400);
    const device = this.#deviceFor(context);
    const had = context.req.header('If-None-Match')?.split(',').map(strongTag) ?? [];
    const visit = this.#visitOf(device);
    visit.etag = had[0];

    const isNews = (offer: Package | PackageUnavailable): boolean =>
      had.length === 0 || ('etag' in offer && !had.includes(offer.etag) && !device?.isPaused);
    const isAdmitted = (): boolean => this.pairings.admits(tokenOf(context));
    visit.openRequests += 1;
    this.emit('changed');
    await this.#waitUntil(() => !isAdmitted() || isNews(this.offer.current()), wait, context.req.raw.signal);
    visit.openRequests -= 1;
    visit.lastSeen = Date.now();

    if (!isAdmitted()) return context.text('This device is no longer paired.\n', 403);
    const offer = (device?.isPaused ? visit.held : undefined) ?? this.offer.current();
    if ('reason' in offer && (had.length === 0 || wait === 0)) return context.text(`${offer.reason}\n`, offer.status);
    if ('reason' in offer || !isNews(offer)) return context.body(null, 304, caching(had[0] ?? ''));
    visit.etag = offer.etag;
    visit.held = offer;
    this.emit('changed');
    return context.body(offer.zip, 200, { ...caching(offer.etag), 'Content-Type': 'application/zip' });
  }

  async #waitUntil(isOver: () => boolean, seconds: number, hungUp: AbortSignal): Promise<void> {
    const waiting = new AbortController();
    const timer = setTimeout(() => waiting.abort(), Math.min(seconds, MAX_WAIT_SECONDS) * 1000).unref();
    hungUp.addEventListener('abort', () => waiting.abort());
    while (seconds > 0 && !waiting.signal.aborted && !isOver()) await this.offer.renewal(waiting.signal);
    clearTimeout(timer);
  }

  async #takeReport(context: Context): Promise<Response> {
    const posted = readMessage(postedReport, await context.req.text());
    if (!posted) return context.text('A report is JSON such as {"valid": true, "report": "…"}.\n', 400);
    const device = this.#deviceFor(context, UNNAMED_APP);
    const visit = this.#visitOf(device);
    visit.report = { isValid: posted.valid, text: posted.report };
    if (posted.etag !== undefined) visit.etag = strongTag(posted.etag);
    if (device) this.deviceList.updateInfo(device, deviceInfo.parse(posted));
    this.emit('changed');
    return context.body(null, 204);
  }

  /** A paired app is known by its token, and a guest by the name that it gives. Without either it is not listed. */
  #deviceFor(context: Context, fallbackName?: string): ConnectedDevice | undefined {
    const name = context.req.query('device')?.slice(0, 80) ?? fallbackName;
    const paired = this.deviceList.byToken(tokenOf(context));
    if (paired || !name) return paired;
    const guest = this.deviceList.byId(this.#guestIds.get(name)) ?? this.deviceList.addGuest('native', name, {});
    if (guest) this.#guestIds.set(name, guest.id);
    return guest;
  }

  #visitOf(device: ConnectedDevice | undefined): Visit {
    const visit = (device && this.#visits.get(device)) ?? { openRequests: 0, lastSeen: 0 };
    if (device) this.#visits.set(device, visit);
    visit.lastSeen = Date.now();
    return visit;
  }
}

/** Proxies weaken a tag, and people leave its quotes out. */
function strongTag(tag: string): string {
  return `"${tag.trim().replace(/^W\//, '').replaceAll('"', '')}"`;
}

function caching(etag: string): Record<string, string> {
  return { ETag: etag, 'Cache-Control': 'no-cache' };
}
