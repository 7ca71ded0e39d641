import { connect } from 'node:net';

const TIMEOUT_MS = 3000;

/** Only opens a connection, since a request would make a development server compile the page and log it. */
export function isListening({ hostname, port, protocol }: URL): Promise<boolean> {
  // Browsers resolve every name under localhost themselves, and not every system does.
  const host = hostname.endsWith('.localhost') ? 'localhost' : hostname.replace(/^\[|\]$/g, '');
  return new Promise((resolve) => {
    const socket = connect({ host, port: Number(port || (protocol === 'https:' ? 443 : 80)), timeout: TIMEOUT_MS });
    const finish = (isOpen: boolean): void => {
      socket.destroy();
      resolve(isOpen);
    };
    socket.unref();
    socket.on('connect', () => finish(true));
    socket.on('timeout', () => finish(false));
    socket.on('error', () => finish(false));
  });
}
