import { readMessage } from '#shared/protocol/common';
import { type FromDevice, type ToDevice, toDevice } from '#shared/protocol/device';
import { connectToHost } from '../common/reconnecting-socket';
import { adoptToken, isRefused } from './pairing';

export interface LinkListener {
  onOpen(): void;
  onMessage(message: ToDevice): void;
  onClose(): void;
}

export type Send = (message: FromDevice) => void;

export const IS_CANVAS = window.parent !== window;

const PING_MS = 2000;
const MAX_SILENT_PINGS = 4;

/** Connects to the editor around this frame, or on a phone to the host. */
export function openLink(listener: LinkListener): Send {
  return IS_CANVAS ? linkToEditor(listener) : linkToHost(listener);
}

function linkToEditor(listener: LinkListener): Send {
  const handleMessage = ({ data }: MessageEvent): void => {
    const message = readMessage(toDevice, data);
    if (message) listener.onMessage(message);
  };
  window.addEventListener('message', (event) => {
    const [port] = event.ports;
    if (event.source !== window.parent) return;
    if (port) port.onmessage = handleMessage;
    // An editor that takes over a running frame sends `null`.
    else if (event.data === null) listener.onOpen();
    else handleMessage(event);
  });
  queueMicrotask(() => listener.onOpen());
  // Only a page that was given this frame's token can be its parent.
  return (message) => window.parent.postMessage(message, '*');
}

function linkToHost(listener: LinkListener): Send {
  let heartbeat: number | undefined;
  let silentPings = 0;
  let isFollowing = false;
  const send: Send = (message) => socket.send(JSON.stringify(message));

  const handleMessage = (message: ToDevice | undefined): void => {
    silentPings = 0;
    isFollowing ||= message?.type === 'project' || message?.type === 'closed';
    if (message?.type === 'paired') adoptToken(message.token);
    if (message?.type === 'revoked') socket.close();
    if (message) listener.onMessage(message);
  };
  // A connection that died while the phone slept still looks open, so missed pings renew it. They count only once the
  // project has arrived, which can take long on a slow network.
  const ping = (): void => {
    if (isFollowing && silentPings++ >= MAX_SILENT_PINGS) socket.reconnect();
    else send({ type: 'ping' });
  };

  const socket = connectToHost({
    onOpen: () => {
      [silentPings, isFollowing] = [0, false];
      heartbeat = window.setInterval(ping, PING_MS);
      listener.onOpen();
    },
    onMessage: (data) => handleMessage(readMessage(toDevice, data)),
    onClose: () => {
      clearInterval(heartbeat);
      listener.onClose();
      void isRefused().then((refused) => refused && handleMessage({ type: 'revoked' }));
    },
  });
  return send;
}
