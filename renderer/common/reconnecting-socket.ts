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

/** Opens a WebSocket to the server that served this page, and reconnects with backoff. */
export function connectToHost(listener: SocketListener): HostSocket {
  let socket: WebSocket | undefined;
  let listening = new AbortController();
  let timer: number | undefined;
  let delay = FIRST_RETRY_MS;

  function connect(): void {
    // Rebuilt for each attempt, since pairing changes the page's address.
    const url = new URL('socket', location.href);
    url.protocol = 'ws:';
    clearTimeout(timer);
    timer = window.setTimeout(reconnect, CONNECT_TIMEOUT_MS);
    listening = new AbortController();
    socket = new WebSocket(url);
    const onOpen = (): void => {
      clearTimeout(timer);
      delay = FIRST_RETRY_MS;
      listener.onOpen();
    };
    socket.addEventListener('open', onOpen, listening);
    socket.addEventListener('message', ({ data }) => typeof data === 'string' && listener.onMessage(data), listening);
    socket.addEventListener('close', reconnect, listening);
  }

  function close(): void {
    clearTimeout(timer);
    timer = undefined;
    listening.abort();
    socket?.close();
    socket = undefined;
  }

  function reconnect(): void {
    close();
    timer = window.setTimeout(connect, delay);
    delay = Math.min(delay * 2, MAX_RETRY_MS);
    listener.onClose();
  }

  const retryNow = (): void => void (!socket && timer !== undefined && !document.hidden && connect());
  window.addEventListener('online', retryNow);
  document.addEventListener('visibilitychange', retryNow);
  connect();
  return { send: (data) => void (socket?.readyState === WebSocket.OPEN && socket.send(data)), reconnect, close };
}
