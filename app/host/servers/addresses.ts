import { type NetworkInterfaceInfo, networkInterfaces } from 'node:os';
import type { AddressOption } from '#shared/protocol/sharing';
import { LOOPBACK } from './guarded-server';

type Adapter = Pick<NetworkInterfaceInfo, 'address' | 'family' | 'internal'> & { readonly mac?: string };
export type Adapters = NodeJS.Dict<readonly Adapter[]>;

const VPN_NAME = /^(u?tun|tap|wg|zt|ppp|ipsec|gpd|cscotun|feth)|tailscale|vpn|wireguard|zerotier|nordlynx|warp/i;
const VIRTUAL_NAME =
  /^(docker|br-|bridge|veth|virbr|vmnet|vmenet|vbox|vnic|lx[cd]br|cni|flannel|podman|awdl|llw)|vmware|virtual|hyper-v|wsl/i;
/** The host-side adapters of VirtualBox, VMware and Docker, which Windows may call plain “Ethernet 2”. */
const VIRTUAL_MAC = /^(0a:00:27|00:50:56:c0|02:42)/i;
/** Mesh VPNs hand out addresses from 100.64.0.0/10. */
const MESH_ADDRESS = /^100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7])\./;

const RANKS: readonly AddressOption['kind'][] = ['wifi', 'ethernet', 'other', 'vpn', 'virtual', 'loopback'];

function kindOf(name: string, { address, mac = '' }: Adapter): AddressOption['kind'] {
  if (VPN_NAME.test(name)) return 'vpn';
  if (VIRTUAL_NAME.test(name) || VIRTUAL_MAC.test(mac)) return 'virtual';
  if (/^(wl|wi-?fi)|wireless/i.test(name)) return 'wifi';
  // On a Mac, `en0` may be either.
  if (/^(en|eth|em\d)/i.test(name)) return 'ethernet';
  return MESH_ADDRESS.test(address) ? 'vpn' : 'other';
}

/** This computer's addresses, ordered by how likely a phone is to reach them. */
export function rankAddresses(adapters: Adapters = networkInterfaces()): AddressOption[] {
  const options = Object.entries(adapters).flatMap(([adapter, addresses = []]) =>
    addresses
      .filter(({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'))
      .map((found) => ({ adapter, address: found.address, kind: kindOf(adapter, found) })),
  );
  const ranked = options.sort((first, second) => RANKS.indexOf(first.kind) - RANKS.indexOf(second.kind));
  return [...ranked, { adapter: 'loopback', address: LOOPBACK, kind: 'loopback' }];
}

export function localNetworkAddress(adapters?: Adapters): string {
  return rankAddresses(adapters)[0]?.address ?? LOOPBACK;
}

export function isLoopback(host: string): boolean {
  return host.startsWith('127.') || host === 'localhost' || host === '::1';
}

export function isEveryAddress(host: string): boolean {
  return host === '0.0.0.0' || host === '::';
}
