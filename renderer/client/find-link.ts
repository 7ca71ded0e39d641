import { type Link, type LinkListener, linkToHost } from '../common/device/link';
import { HAS_DOM } from '../common/page/has-dom';
import { linkToEditor } from './frame-link';
import { readMessage } from './read-message';
import type { ConnectOptions } from './types/client';

export interface AppLink extends Link {
  /** Absent in the editor's frame. */
  readonly host?: { address: string; formerToken?: string };
}

export type OpenLink = (listener: LinkListener) => AppLink;

const ADDRESS = /^(https?:\/\/([^/?#@\\]+?)(?::\d+)?)\/([\w-]+)\/?(?:[?#].*)?$/;

/** Reads a value, after writing it if one is given. Without storage, connecting again pairs as a new device. */
function stored(storage: 'localStorage' | 'sessionStorage', key: string, value?: string): string | undefined {
  try {
    if (value) window[storage].setItem(`tendril ${key}`, value);
    return window[storage].getItem(`tendril ${key}`) ?? undefined;
  } catch {
    return value;
  }
}

/** A link must not be able to make the page draw another computer's spec, so the host name has to be the page's own. */
function addressInPage(): string | undefined {
  const given = new URLSearchParams(location.search).get('tendril') ?? '';
  return stored('sessionStorage', 'address', ADDRESS.exec(given)?.[2] === location.hostname ? given : undefined);
}

/** Undefined if there is nothing to connect to. */
export function findLink(options: ConnectOptions): OpenLink | undefined {
  if (!options.url && HAS_DOM && window.parent !== window) return linkToEditor;
  const given = options.url || (HAS_DOM ? addressInPage() : undefined);
  if (given === undefined) return undefined;
  const [, origin, , token] = ADDRESS.exec(given.trim()) ?? [];
  if (!origin) throw new Error(`“${given}” is not a companion address. Copy the one under Tendril's QR code.`);

  return (listener) => {
    // The invitation in a page's address expires, so a reload uses the token that it was exchanged for.
    const host = {
      address: `${origin}/${stored('sessionStorage', given) ?? token}/`,
      formerToken: stored('localStorage', origin),
    };
    const onPaired = (deviceToken: string): void => {
      host.address = `${origin}/${deviceToken}/`;
      stored('sessionStorage', given, deviceToken);
      stored('localStorage', origin, deviceToken);
    };
    return { ...linkToHost(listener, { getAddress: () => host.address, read: readMessage, onPaired }), host };
  };
}
