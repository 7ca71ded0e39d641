import { expect, test } from 'vitest';
import { rankAddresses } from './addresses';

const v4 = (address, rest = {}) => [{ address, family: 'IPv4', internal: false, ...rest }];

test.each([
  [
    'Linux',
    { docker0: v4('172.17.0.1'), tun0: v4('10.8.0.2'), enp3s0: v4('192.0.2.5'), wlp2s0: v4('192.0.2.6') },
    'wlp2s0 enp3s0 tun0 docker0',
  ],
  [
    'a Mac',
    { bridge100: v4('192.168.64.1'), utun4: v4('100.101.1.2'), vmnet8: v4('172.16.1.1'), en0: v4('192.0.2.7') },
    'en0 utun4 bridge100 vmnet8',
  ],
  [
    'Windows',
    {
      'vEthernet (WSL)': v4('172.20.0.1'),
      'Ethernet 2': v4('192.168.56.1', { mac: '0a:00:27:00:00:0e' }),
      'ProtonVPN TUN': v4('10.2.0.2'),
      Mesh: v4('100.90.0.1'),
      'Wi-Fi': v4('192.0.2.8'),
    },
    'Wi-Fi ProtonVPN TUN Mesh vEthernet (WSL) Ethernet 2',
  ],
  ['an adapter of unknown kind', { wg0: v4('10.0.0.2'), usb0: v4('192.0.2.9') }, 'usb0 wg0'],
])('on %s, real networks come before VPNs and virtual machines', (_, adapters, order) => {
  expect(
    rankAddresses(adapters)
      .map(({ adapter }) => adapter)
      .join(' '),
  ).toBe(`${order} loopback`);
});

test('addresses that no phone can use are not offered', () => {
  const adapters = {
    lo: v4('127.0.0.1', { internal: true }),
    en1: v4('169.254.3.4'),
    en0: v4('fe80::1', { family: 'IPv6' }),
  };
  expect(rankAddresses(adapters)).toEqual([{ adapter: 'loopback', address: '127.0.0.1', kind: 'loopback' }]);
});
