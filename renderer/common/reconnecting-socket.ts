import { HAS_DOM } from './page/has-dom';

interface SocketListener {
  onOpen(): void;
  onMessage(data: string): void;
  onClose(): void;
}

export interface HostSocket {
  /** Drops the message while disconnected. */
  readonly send: (data: string) => void;
  /** Closes the current connection and opens a new one. */
  readonly reconnect: () => void;
  readonly close: () => void;
}

const FIRST_RETRY_MS = 250;
const MAX_RETRY_MS = 3000;
/** An address that no longer exists never refuses the connection, so a browser would wait for minutes. */
const CONNECT_TIMEOUT_MS = 10_000;

/** Opens the WebSocket under an address that ends in a slash, and reconnects with backoff. */
export function connectToHost(listener: SocketListener, getAddress = pageAddress): HostSocket {
  let socket: WebSocket | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let delay = FIRST_RETRY_MS;

  function connect(): void {
    clearTimeout(timer);
    timer = setTimeout(reconnect, CONNECT_TIMEOUT_MS);
    // Read for each attempt, since pairing changes the address.
    socket = new WebSocket(`${getAddress().replace(/^http/, 'ws')}socket`);
    socket.onopen = () => {
      clearTimeout(timer);
      delay = FIRST_RETRY_MS;
      listener.onOpen();
    };
    socket.onmessage = ({ data }) => typeof data === 'string' && listener.onMessage(data);
    socket.onclose = reconnect;
    // In Node, an error with no listener ends the process. `close` follows it.
    socket.onerror = () => undefined;
  }

  function disconnect(): void {
    clearTimeout(timer);
    if (!socket) return;
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
    socket = undefined;
  }

  function reconnect(): void {
    disconnect();
    timer = setTimeout(connect, delay);
    delay = Math.min(delay * 2, MAX_RETRY_MS);
    listener.onClose();
  }

  const listening = HAS_DOM ? new AbortController() : undefined;
  if (listening) {
    const retryNow = (): void => void (!socket && !document.hidden && connect());
    window.addEventListener('online', retryNow, { signal: listening.signal });
    document.addEventListener('visibilitychange', retryNow, { signal: listening.signal });
  }
  connect();
  return {
    send: (data) => void (socket?.readyState === WebSocket.OPEN && socket.send(data)),
    reconnect,
    close: () => {
      listening?.abort();
      disconnect();
    },
  };
}

/** The folder of this page, which has its token. */
export function pageAddress(): string {
  return new URL('./', location.href).href;
}
