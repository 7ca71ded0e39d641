import { type NetworkInterfaceInfo, networkInterfaces } from 'node:os';
import { LOOPBACK } from './guarded-server';

type Adapters = NodeJS.Dict<readonly Pick<NetworkInterfaceInfo, 'address' | 'family' | 'internal'>[]>;

/** Containers, virtual machines and VPNs, whose addresses a phone cannot reach. */
const VIRTUAL_ADAPTER = /^(docker|br-|bridge|veth|virbr|vmnet|vbox|u?tun|tap|wg|zt)|tailscale|vpn|vmware|virtual/i;

/** The address at which a phone on the same network is most likely to find this computer. */
export function localNetworkAddress(adapters: Adapters = networkInterfaces()): string {
  const candidates = Object.entries(adapters).flatMap(([name, addresses = []]) =>
    addresses
      .filter(({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'))
      .map(({ address }) => ({ address, isVirtual: VIRTUAL_ADAPTER.test(name) })),
  );
  return (candidates.find(({ isVirtual }) => !isVirtual) ?? candidates[0])?.address ?? LOOPBACK;
}

export function isLoopback(host: string): boolean {
  return host.startsWith('127.') || host === 'localhost' || host === '::1';
}

export function isEveryAddress(host: string): boolean {
  return host === '0.0.0.0' || host === '::';
}
