import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import { type WebSocket, WebSocketServer } from 'ws';
import { Refusal } from '../system-error';

export interface ServerOptions {
  readonly host: string;
  readonly port: number;
  /** The address to put in the URL, where it differs from the one that is bound. */
  readonly advertised?: string;
  /** Answers only to its own loopback name and its own pages, which shuts out other sites and DNS rebinding. */
  readonly isLocalOnly: boolean;
  readonly app: Hono;
  readonly socket?: { readonly maxPayload: number; readonly onConnect: (socket: WebSocket) => void };
}

export interface GuardedServer {
  /** Includes the token, and ends in a slash. */
  readonly url: string;
  close(): Promise<void>;
}

export const LOOPBACK = '127.0.0.1';

const REFUSAL = 'This address is incomplete or out of date. Open the one that Tendril shows.\n';

/**
 * A server that serves nothing outside `/<token>/`. With the token in the path, relative URLs carry it along, and no
 * cookie is needed: a cookie would be sent to every other port of the same address.
 */
export async function startGuardedServer(options: ServerOptions): Promise<GuardedServer> {
  const token = randomBytes(16).toString('base64url');
  const respond = getRequestListener(options.app.fetch, { overrideGlobalObjects: false });
  const sockets = new WebSocketServer({ noServer: true, maxPayload: options.socket?.maxPayload });

  function admit(request: IncomingMessage): string | undefined {
    if (options.isLocalOnly && !isFromOwnPage(request)) return undefined;
    const [, given = '', rest = ''] = /^\/([\w-]+)(.*)$/.exec(request.url ?? '') ?? [];
    const hasToken = given.length === token.length && timingSafeEqual(Buffer.from(given), Buffer.from(token));
    return hasToken ? rest : undefined;
  }

  const server = createServer((request, response) => {
    const route = admit(request);
    response.setHeader('Referrer-Policy', 'no-referrer');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (route === undefined) {
      response.writeHead(403, { 'Content-Type': 'text/plain; charset=utf-8' }).end(REFUSAL);
    } else if (route.startsWith('/')) {
      request.url = route;
      void respond(request, response);
    } else {
      response.writeHead(302, { Location: `/${token}/` }).end();
    }
  });

  server.on('upgrade', (request, connection, head) => {
    const onConnect = options.socket?.onConnect;
    connection.on('error', () => connection.destroy());
    if (!onConnect || admit(request) !== '/socket') {
      connection.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      return;
    }
    sockets.handleUpgrade(request, connection, head, (socket) => {
      socket.on('error', () => socket.terminate());
      onConnect(socket);
    });
  });

  await once(server.listen(options.port, options.host), 'listening').catch((error: unknown) => {
    throw new Refusal(`listen on ${options.host}${options.port ? ` port ${options.port}` : ''}`, error);
  });

  const host = options.advertised ?? options.host;
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${port}/${token}/`,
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
