import { readMessage } from '#shared/protocol/common';
import { type FromDevice, type ToDevice, toDevice } from '#shared/protocol/device';
import { connectToHost } from '../common/reconnecting-socket';

export interface LinkListener {
  onOpen(): void;
  onMessage(message: ToDevice): void;
  onClose(): void;
}

const IS_CANVAS = window.parent !== window;

/** Connects to the editor around this frame, or on a phone to the host. Returns the way to send. */
export function openLink(listener: LinkListener): (message: FromDevice) => void {
  const receive = (data: unknown): void => {
    const message = readMessage(toDevice, data);
    if (message) listener.onMessage(message);
  };

  if (!IS_CANVAS) {
    const send = connectToHost({
      onOpen: () => listener.onOpen(),
      onClose: () => listener.onClose(),
      onMessage: receive,
    });
    return (message) => send(JSON.stringify(message));
  }

  window.addEventListener('message', (event) => {
    if (event.source === window.parent) receive(event.data);
  });
  queueMicrotask(() => listener.onOpen());
  // Only a page that was given this frame's token can be its parent.
  return (message) => window.parent.postMessage(message, '*');
}
