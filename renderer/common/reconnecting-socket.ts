interface SocketListener {
  onOpen(): void;
  onMessage(data: string): void;
  onClose(): void;
}

export interface HostSocket {
  /** While there is no connection, it drops. */
  readonly send: (data: string) => void;
  /** Gives up on the present connection, and makes another. */
  readonly renew: () => void;
  readonly end: () => void;
}

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 3000;
/** An address that no longer exists refuses nothing, and a browser would wait minutes for it. */
const OPENING_MS = 10_000;

/** Keeps a connection to the server that this page came from. */
export function connectToHost(listener: SocketListener): HostSocket {
  let socket: WebSocket | undefined;
  let listening = new AbortController();
  let timer: number | undefined;
  let delay = FIRST_RETRY_MS;

  function connect(): void {
    // Made anew each time, since pairing changes the page's address.
    const url = new URL('socket', location.href);
    url.protocol = 'ws:';
    clearTimeout(timer);
    timer = window.setTimeout(renew, OPENING_MS);
    listening = new AbortController();
    socket = new WebSocket(url);
    const opened = (): void => {
      clearTimeout(timer);
      delay = FIRST_RETRY_MS;
      listener.onOpen();
    };
    socket.addEventListener('open', opened, listening);
    socket.addEventListener('message', ({ data }) => typeof data === 'string' && listener.onMessage(data), listening);
    socket.addEventListener('close', renew, listening);
  }

  function end(): void {
    clearTimeout(timer);
    timer = undefined;
    listening.abort();
    socket?.close();
    socket = undefined;
  }

  function renew(): void {
    end();
    timer = window.setTimeout(connect, delay);
    delay = Math.min(delay * 2, LAST_RETRY_MS);
    listener.onClose();
  }

  const retryNow = (): void => void (!socket && timer !== undefined && !document.hidden && connect());
  window.addEventListener('online', retryNow);
  document.addEventListener('visibilitychange', retryNow);
  connect();
  return { send: (data) => void (socket?.readyState === WebSocket.OPEN && socket.send(data)), renew, end };
}
