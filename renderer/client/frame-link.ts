import type { Link, LinkListener } from '../common/device/link';
import { readMessage } from './read-message';

const EDITOR_ORIGIN = /^http:\/\/(127\.0\.0\.1|localhost)(:\d+)?$/;

/** Any site can frame an app, so only a port from a parent on this computer is listened to. */
export function linkToEditor(listener: LinkListener): Link {
  const listening = new AbortController();
  const { signal } = listening;
  let origin: string | undefined;

  const onMessage = ({ data }: MessageEvent): void => {
    const message = signal.aborted ? undefined : readMessage(data);
    if (message) listener.onMessage(message);
  };
  const onHandshake = (event: MessageEvent): void => {
    if (event.source !== window.parent || event.data !== null || !EDITOR_ORIGIN.test(event.origin)) return;
    const [port] = event.ports;
    if (!port) return listener.onOpen();
    origin = event.origin;
    port.onmessage = onMessage;
  };
  window.addEventListener('message', onHandshake, { signal });
  queueMicrotask(() => signal.aborted || listener.onOpen());

  return {
    send: (message) => {
      const target = origin ?? (message.type === 'hello' ? '*' : undefined);
      if (target && !signal.aborted) window.parent.postMessage(message, target);
    },
    close: () => listening.abort(),
  };
}
