import { randomUUID } from 'node:crypto';
import { WebSocket } from 'ws';
import { editorCalls, hostCalls } from '../../shared/protocol/editor';
import { createPeer } from '../../shared/protocol/rpc';

/** Connects to the host over the editor protocol, without a browser. */
export async function connectAsEditor(url) {
  const socket = new WebSocket(new URL('socket', url)).on('error', () => undefined);
  let host;
  const { id: projectId } = await new Promise((project) => {
    const ignoring = Object.fromEntries(Object.keys(editorCalls).map((name) => [name, () => undefined]));
    host = createPeer({
      local: editorCalls,
      handlers: { ...ignoring, project },
      remote: hostCalls,
      send: (data) => socket.send(data),
    });
    socket.on('message', (data) => host.receive(String(data)));
  });
  return {
    overwrite: (path, text) => host.call('overwrite', { projectId, path, text, next: randomUUID() }),
    save: () => host.notify('save', { replace: true }),
  };
}
