import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { startSharing } from '../../app/testing/protocol-client';
import { scratch } from '../../app/testing/scratch';
import { bundleClient } from '../../build/bundle-client';

/** Builds the client's files, and runs them in Node. The result has their exports, and their text as `files`. */
export function builtClient() {
  const built = {};
  let folder;
  beforeAll(async () => {
    folder = mkdtempSync(path.join(tmpdir(), 'tendril-client-'));
    built.files = await bundleClient();
    writeFileSync(path.join(folder, 'package.json'), '{"type": "module"}');
    for (const [name, text] of built.files) writeFileSync(path.join(folder, name), text);
    for (const name of built.files.keys()) {
      if (name.endsWith('.js')) Object.assign(built, await import(pathToFileURL(path.join(folder, name)).href));
    }
    vi.stubGlobal('WebSocket', WebSocket);
  });
  afterAll(() => {
    vi.unstubAllGlobals();
    rmSync(folder, { recursive: true, force: true });
  });
  return built;
}

/** Shares a spec. `others` are more files beside it, and `mocks` are its mocks. */
export function share(spec, { mocks = [], others = {}, open = 'a.json' } = {}) {
  const disk = scratch({
    'a.json': JSON.stringify(spec),
    '.tendril/a.json/mocks.json': JSON.stringify({ version: 1, mocks }),
    ...others,
  });
  return startSharing(disk, { path: disk.at(open) });
}

/** Connects with `connect` or a binding, and inspects that device as the editor does. */
export async function inspect({ companion, devices }, connect, options = {}) {
  const [specs, statuses, messages] = [[], [], []];
  devices.hub.on('message', (_, message) => messages.push(message));
  const connection = connect({
    url: companion,
    onSpec: (spec, info) => specs.push({ spec, ...info }),
    onStatus: (status) => statuses.push(status),
    ...options,
  });
  onTestFinished(() => connection.close());
  await expect.poll(() => devices.state.devices).toMatchObject([{ isCurrent: true }]);
  const [{ id }] = devices.state.devices;
  const send = (message) => devices.hub.send(id, message);
  const all = (type) => messages.filter((message) => message.type === type);
  send({ type: 'inspect', on: true });
  await expect.poll(() => all('state')).not.toEqual([]);

  let serial = 0;
  return {
    id,
    connection,
    specs,
    statuses,
    send,
    all,
    spec: () => specs.at(-1).spec,
    entries: (type) => all(type).flatMap(({ entries }) => entries),
    state: () =>
      Object.fromEntries(
        all('state')
          .at(-1)
          .scopes[0].values.map(({ key, json }) => [key, json]),
      ),
    /** Sends a flow's request, and resolves to its failure, if any. */
    async ask(request) {
      const asked = ++serial;
      const answer = () => all('performed').find((message) => message.serial === asked);
      send({ ...request, serial: asked });
      await expect.poll(answer).toBeDefined();
      return answer().failure;
    },
  };
}
