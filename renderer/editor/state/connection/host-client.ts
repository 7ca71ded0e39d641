import { editorCalls, hostCalls } from '#shared/protocol/editor';
import { createPeer, type Handlers, type Peer } from '#shared/protocol/rpc';
import { connectToHost } from '../../../common/reconnecting-socket';

export type HostClient = Pick<Peer<typeof hostCalls>, 'call' | 'notify'>;

/** An RPC client that survives reconnections. While disconnected, `call` rejects and `notify` drops its message. */
export function createHostClient(
  handlers: Handlers<typeof editorCalls>,
  onConnection: (isOpen: boolean) => void,
): HostClient {
  let peer: Peer<typeof hostCalls> | undefined;
  const { send } = connectToHost({
    onOpen: () => {
      peer = createPeer({ local: editorCalls, handlers, remote: hostCalls, send });
      onConnection(true);
    },
    onMessage: (data) => peer?.receive(data),
    onClose: () => {
      peer?.close();
      peer = undefined;
      onConnection(false);
    },
  });
  return {
    call: (name, input) => peer?.call(name, input) ?? Promise.reject(new Error('Tendril is not running.')),
    notify: (name, input) => peer?.notify(name, input),
  };
}
