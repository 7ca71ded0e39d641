import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { Host } from '../../app/host/host';
import { scratch } from '../../app/testing/scratch';
import { TextSync } from '../../renderer/editor/state/connection/text-sync';
import { DocumentStore } from '../../renderer/editor/state/document/document-store';
import { contentOf, createProject, pathsOf } from '../../shared/package/project';
import { editorCalls, hostCalls } from '../../shared/protocol/editor';
import { createPeer } from '../../shared/protocol/rpc';
import { stemJson } from '../../shared/testing/formats';

/** A project as plain data, to compare. */
export const stateOf = (project) => ({
  entry: project.entry,
  files: Object.fromEntries(pathsOf(project).map((path) => [path, contentOf(project, path)])),
});

/** An editor window without a browser: the real document store and text sync, on a real socket. */
async function openWindow(url) {
  const window = { warnings: [] };
  const ignoring = Object.fromEntries(Object.keys(editorCalls).map((name) => [name, () => undefined]));
  let socket, peer;

  function project(snapshot) {
    if (!snapshot) return;
    if (window.sync) return window.sync.receiveSnapshot(snapshot);
    window.store = new DocumentStore(snapshot.id, stemJson, createProject(snapshot.contents));
    window.sync = new TextSync(window.store, window, snapshot, (warning) => window.warnings.push(warning));
  }

  Object.assign(window, {
    call: (name, input = {}) => peer?.call(name, input) ?? Promise.reject(new Error('Disconnected')),
    state: () => stateOf(window.store.project),
    text: (path) => window.store.project.sources.get(path)?.text,

    type(path, from, to) {
      const change = { offset: window.text(path).lastIndexOf(from), length: from.length, text: to };
      window.store.change(path, [change], { label: 'Typing', origin: 'code' });
    },

    async connect() {
      const own = (socket = new WebSocket(new URL('socket', url)));
      const handlers = { ...ignoring, project, stepped: (step) => window.sync.receiveStep(step) };
      const ownPeer = createPeer({ local: editorCalls, handlers, remote: hostCalls, send: (data) => own.send(data) });
      // As in a browser, each message is a task of its own.
      own.on('message', (data) => setImmediate(() => ownPeer.receive(String(data))));
      await once(own, 'open');
      peer = ownPeer;
      await window.call('flush');
    },

    disconnect() {
      socket.removeAllListeners('message').close();
      peer?.close();
      peer = undefined;
    },
  });
  await window.connect();
  return window;
}

/** A host on a scratch folder `app` that holds these files, with two windows. */
export async function openWindows(files, options = {}) {
  const disk = scratch();

  /** A file with no content is removed. */
  function change(changes) {
    for (const [name, content] of Object.entries(changes)) {
      if (content === undefined) rmSync(disk.at(`app/${name}`), { force: true });
      else disk.write(`app/${name}`, content);
    }
  }

  function onDisk() {
    const names = existsSync(disk.at('app')) ? readdirSync(disk.at('app'), { recursive: true }) : [];
    const own = names.filter((name) => !name.startsWith('.') && statSync(disk.at(`app/${name}`)).isFile());
    return Object.fromEntries(own.map((name) => [name.replaceAll('\\', '/'), readFileSync(disk.at(`app/${name}`))]));
  }

  change(files);
  const host = await Host.start({ home: disk.at('home'), path: disk.at('app'), ...options });
  const windows = [await openWindow(host.urls.editor), await openWindow(host.urls.editor)];
  let closing;
  const close = () => (closing ??= host.close());
  onTestFinished(close);

  /** Resolves once the host and both windows are in sync. */
  async function settle() {
    const flush = () => Promise.all(windows.map((window) => window.call('flush')));
    do await flush();
    while (windows.some(({ sync }) => sync.hasUnconfirmedChanges));
    await flush();
    for (const window of windows) expect(window.state()).toEqual(stateOf(host.manager.copy.project));
  }

  async function changeOnDisk(changes) {
    change(changes);
    await host.manager.refresh();
    await settle();
  }

  return { disk, host, windows, change, changeOnDisk, onDisk, settle, close };
}
