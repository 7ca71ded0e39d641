import type { FromDevice, ToDevice } from '#shared/protocol/device';
import { connectToHost } from '../reconnecting-socket';

export interface LinkListener {
  onOpen(): void;
  onMessage(message: ToDevice): void;
  onClose(): void;
}

export type Send = (message: FromDevice) => void;

export interface Link {
  readonly send: Send;
  readonly close: () => void;
}

interface HostLinkOptions {
  /** The companion address, which ends in a slash. */
  readonly getAddress: () => string;
  readonly read: (data: string) => ToDevice | undefined;
  readonly onPaired: (token: string) => void;
}

const PING_MS = 2000;
const MAX_SILENT_PINGS = 4;

/** Connects to the device server, and stays connected until the device is revoked. */
export function linkToHost(listener: LinkListener, { getAddress, read, onPaired }: HostLinkOptions): Link {
  let heartbeat: ReturnType<typeof setInterval> | undefined;
  let silentPings = 0;
  let isFollowing = false;
  let isClosed = false;
  const send: Send = (message) => socket.send(JSON.stringify(message));
  const close = (): void => {
    isClosed = true;
    clearInterval(heartbeat);
    socket.close();
  };

  const handleMessage = (message: ToDevice | undefined): void => {
    silentPings = 0;
    if (!message || isClosed) return;
    isFollowing ||= message.type === 'project' || message.type === 'closed';
    if (message.type === 'paired') onPaired(message.token);
    if (message.type === 'revoked') close();
    listener.onMessage(message);
  };
  // A connection that died while the phone slept still looks open, so missed pings renew it. They count only once the
  // project has arrived, which can take long on a slow network.
  const ping = (): void => {
    if (isFollowing && silentPings++ >= MAX_SILENT_PINGS) socket.reconnect();
    else send({ type: 'ping' });
  };

  const onOpen = (): void => {
    [silentPings, isFollowing] = [0, false];
    heartbeat = setInterval(ping, PING_MS);
    listener.onOpen();
  };
  const onClose = (): void => {
    clearInterval(heartbeat);
    listener.onClose();
    void isRefused(getAddress()).then((refused) => refused && handleMessage({ type: 'revoked' }));
  };
  const socket = connectToHost({ onOpen, onMessage: (data) => handleMessage(read(data)), onClose }, getAddress);
  return { send, close };
}

/**
 * A WebSocket does not report why it failed. This distinguishes a host that rejects the device from an unreachable one.
 */
async function isRefused(address: string): Promise<boolean> {
  const response = await fetch(address, { method: 'HEAD' }).catch(() => undefined);
  return response?.status === 403;
}
