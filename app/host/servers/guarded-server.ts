import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { type Context, Hono } from 'hono';
import { type WebSocket, WebSocketServer } from 'ws';
import { OperationError } from '../system-error';

export interface ServerOptions {
  readonly host: string;
  readonly port: number;
  /** The address to put in the URL, where it differs from the one that is bound. */
  readonly advertised?: string;
  /** Accepts only a loopback Host header and its own origin, which blocks other sites and DNS rebinding. */
  readonly isLocalOnly: boolean;
  readonly admits: (token: string, route: string) => boolean;
  readonly app: Hono;
  /** Handles requests that have no valid token. */
  readonly unauthorizedApp?: Hono;
  readonly socket?: { readonly maxPayload: number; readonly onConnect: (socket: WebSocket, token: string) => void };
}

export interface Listener {
  readonly origin: string;
  readonly port: number;
  close(): Promise<void>;
}

export interface GuardedServer extends Listener {
  /** Includes the token, and ends in a slash. */
  readonly url: string;
}

export const LOOPBACK = '127.0.0.1';
export const FORBIDDEN_MESSAGE = 'This address is incomplete or out of date. Open the one that Tendril shows.\n';

const FORBIDDEN_APP = new Hono().all('*', (context) => context.text(FORBIDDEN_MESSAGE, 403));

const tokens = new WeakMap<IncomingMessage, string>();

export function newToken(): string {
  return randomBytes(16).toString('base64url');
}

export function isSameSecret(given: string, secret: string): boolean {
  const [first, second] = [Buffer.from(given), Buffer.from(secret)];
  return first.length === second.length && timingSafeEqual(first, second);
}

/** The token that a request was admitted with. */
export function tokenOf(context: Context): string {
  return tokens.get((context.env as HttpBindings).incoming) ?? '';
}

/** Starts a loopback server that requires a single new token. */
export async function startLocalServer(
  options: Pick<ServerOptions, 'port' | 'app' | 'socket'> & { readonly token?: string },
): Promise<GuardedServer> {
  const { token = newToken() } = options;
  const admits = (given: string): boolean => isSameSecret(given, token);
  const listener = await startGuardedServer({ ...options, host: LOOPBACK, isLocalOnly: true, admits });
  return { ...listener, url: `${listener.origin}/${token}/` };
}

/**
 * A server whose app is under `/<token>/`. With the token in the path, relative URLs carry it along, and no cookie is
 * needed: a cookie would be sent to every other port of the same address.
 */
export async function startGuardedServer(options: ServerOptions): Promise<Listener> {
  const respond = getRequestListener(options.app.fetch, { overrideGlobalObjects: false });
  const refuse = getRequestListener((options.unauthorizedApp ?? FORBIDDEN_APP).fetch, { overrideGlobalObjects: false });
  const sockets = new WebSocketServer({ noServer: true, maxPayload: options.socket?.maxPayload });

  function admit(request: IncomingMessage): { token: string; route: string } | undefined {
    if (options.isLocalOnly && !isFromOwnPage(request)) return undefined;
    const [, token = '', route = ''] = /^\/([\w-]+)(.*)$/.exec(request.url ?? '') ?? [];
    return options.admits(token, route) ? { token, route } : undefined;
  }

  const server = createServer((request, response) => {
    const admitted = admit(request);
    response.setHeader('Referrer-Policy', 'no-referrer');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (!admitted) {
      void refuse(request, response);
    } else if (admitted.route.startsWith('/')) {
      request.url = admitted.route;
      tokens.set(request, admitted.token);
      void respond(request, response);
    } else {
      response.writeHead(302, { Location: `/${admitted.token}/` }).end();
    }
  });

  server.on('upgrade', (request, connection, head) => {
    const [onConnect, admitted] = [options.socket?.onConnect, admit(request)];
    connection.on('error', () => connection.destroy());
    if (!onConnect || admitted?.route !== '/socket') {
      connection.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      return;
    }
    sockets.handleUpgrade(request, connection, head, (socket) => {
      socket.on('error', () => socket.terminate());
      onConnect(socket, admitted.token);
    });
  });

  await once(server.listen(options.port, options.host), 'listening').catch((error: unknown) => {
    throw new OperationError(`listen on ${options.host}${options.port ? ` port ${options.port}` : ''}`, error);
  });

  const host = options.advertised ?? options.host;
  const { port } = server.address() as AddressInfo;
  return {
    origin: `http://${host.includes(':') ? `[${host}]` : host}:${port}`,
    port,
    close: async () => {
      for (const socket of sockets.clients) socket.terminate();
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

export function onText(socket: WebSocket, receive: (text: string) => void): void {
  socket.on('message', (data, isBinary) => {
    if (!isBinary && Buffer.isBuffer(data)) receive(data.toString());
  });
}

function isFromOwnPage({ headers, socket }: IncomingMessage): boolean {
  const names = [LOOPBACK, 'localhost'].map((name) => `${name}:${socket.localPort}`);
  const { host = '', origin } = headers;
  return names.includes(host) && (origin === undefined || origin === `http://${host}`);
}
