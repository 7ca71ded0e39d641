export interface SocketListener {
  onOpen(): void;
  onMessage(data: string): void;
  onClose(): void;
}

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 4000;

/** Keeps a connection to the server that this page came from. Returns the way to send; while closed, it drops. */
export function connectToHost(listener: SocketListener): (data: string) => void {
  const url = new URL('socket', location.href);
  url.protocol = 'ws:';
  let socket: WebSocket;
  let delay = FIRST_RETRY_MS;

  function connect(): void {
    socket = new WebSocket(url);
    socket.addEventListener('open', () => {
      delay = FIRST_RETRY_MS;
      listener.onOpen();
    });
    socket.addEventListener('message', ({ data }) => {
      if (typeof data === 'string') listener.onMessage(data);
    });
    socket.addEventListener('close', () => {
      listener.onClose();
      setTimeout(connect, delay);
      delay = Math.min(delay * 2, LAST_RETRY_MS);
    });
  }

  connect();
  return (data) => {
    if (socket.readyState === WebSocket.OPEN) socket.send(data);
  };
}
