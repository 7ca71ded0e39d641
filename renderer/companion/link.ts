import { readMessage } from '#shared/protocol/common';
import { type ToDevice, toDevice } from '#shared/protocol/device';
import { type LinkListener, linkToHost, type Send } from '../common/device/link';
import { pageAddress } from '../common/reconnecting-socket';
import { adoptToken } from './pairing';

export const IS_CANVAS = window.parent !== window;

const read = (data: unknown): ToDevice | undefined => readMessage(toDevice, data);

/** Connects to the editor around this frame, or on a phone to the host. */
export function openLink(listener: LinkListener): Send {
  if (IS_CANVAS) return linkToEditor(listener);
  return linkToHost(listener, { getAddress: pageAddress, read, onPaired: adoptToken }).send;
}

function linkToEditor(listener: LinkListener): Send {
  const handleMessage = ({ data }: MessageEvent): void => {
    const message = read(data);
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
