import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { InputError } from '#shared/package/input-error';
import type { Project } from '#shared/package/project';
import { hashOf } from '../project/stored-project';
import type { ProjectAccess } from '../project/project-access';
import type { Workspace } from '../project/workspace';
import { isEveryAddress, isLoopback, localNetworkAddress } from './addresses';
import { companionApp } from './companion-app';
import type { DeviceHub } from './device-hub';
import { type GuardedServer, startGuardedServer } from './guarded-server';

export interface ShareOptions {
  readonly shareHost?: string;
  readonly sharePort?: number;
}

export interface DeviceServer extends GuardedServer {
  readonly packageUrl: string;
  readonly isLoopback: boolean;
}

const PACKAGE_ROUTE = 'package.zip';
const MAX_MESSAGE_BYTES = 16 * 1024 * 1024;

/** Phones reach this under names that it cannot know, so it trusts the pairing token and not the Host header. */
export async function startDeviceServer(
  workspace: Workspace,
  access: ProjectAccess,
  hub: DeviceHub,
  options: ShareOptions,
): Promise<DeviceServer> {
  const host = options.shareHost ?? localNetworkAddress();
  const advertised = isEveryAddress(host) ? localNetworkAddress() : host;
  const server = await startGuardedServer({
    host,
    advertised,
    port: options.sharePort ?? 0,
    isLocalOnly: false,
    app: companionApp(workspace, access, packageRoute(workspace).use(compress())),
    socket: { maxPayload: MAX_MESSAGE_BYTES, onConnect: (socket) => hub.connect(socket) },
  });
  return { ...server, packageUrl: server.url + PACKAGE_ROUTE, isLoopback: isLoopback(advertised) };
}

/** While the project has errors, the last valid zip that was asked for stays on offer. */
function packageRoute(workspace: Workspace): Hono {
  let last: { id: string; project: Project; zip: Uint8Array<ArrayBuffer> } | undefined;

  return new Hono().get(`/${PACKAGE_ROUTE}`, (context) => {
    const { copy } = workspace;
    if (!copy) return context.text('No project is open.\n', 404);
    try {
      if (last?.project !== copy.project) last = { id: copy.id, project: copy.project, zip: workspace.pack() };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (last?.id !== copy.id) return context.text(`${error.message}\n`, 422);
    }

    const headers = { ETag: `"${hashOf(last.zip)}"`, 'Cache-Control': 'no-cache' };
    if (context.req.header('If-None-Match') === headers.ETag) return context.body(null, 304, headers);
    return context.body(last.zip, 200, { ...headers, 'Content-Type': 'application/zip' });
  });
}
