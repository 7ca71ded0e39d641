import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { joinAsDevice, startSharing } from '../../testing/protocol-client';
import { MODULE, scratch } from '../../testing/scratch';
import { hashOf } from '../storage/stored-project';

const statusOf = async (url) => (await fetch(url)).status;
const typeCode = ({ companion }, code, headers = {}) =>
  fetch(new URL('/pair', companion), { method: 'POST', body: `code=${code}`, redirect: 'manual', headers });

describe('the short code', () => {
  test('pairs a browser, which then reports its name and model', async () => {
    const shared = await startSharing();
    const response = await typeCode(shared, shared.devices.state.code.digits.replace(/^.../, '$&+'));
    await joinAsDevice(new URL(response.headers.get('location'), shared.companion).href, {
      name: 'Pixel',
      locale: 'fr',
    });
    expect(shared.devices.state.devices).toMatchObject([{ name: 'Pixel', locale: 'fr' }]);
  });

  test('locks after five wrong tries, until it is renewed', async () => {
    const shared = await startSharing();
    const { digits } = shared.devices.state.code;
    for (let tries = 0; tries < 4; tries++)
      expect(await (await typeCode(shared, 'x')).text()).toContain('not the code');
    await typeCode(shared, 'x');
    expect(await (await typeCode(shared, digits)).text()).toContain('Too many wrong tries');
    shared.devices.renewCode();
    expect((await typeCode(shared, shared.devices.state.code.digits)).status).toBe(303);
  });

  test('expires after five minutes', async () => {
    const shared = await startSharing();
    onTestFinished(() => vi.useRealTimers());
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 301_000 });
    expect(await (await typeCode(shared, shared.devices.state.code.digits)).text()).toContain('expired');
    expect(shared.devices.state.away).toEqual([]);
  });

  test('is not accepted from another site’s page', async () => {
    const shared = await startSharing();
    expect((await typeCode(shared, shared.devices.state.code.digits, { origin: 'http://other.test' })).status).toBe(
      403,
    );
  });
});

test('a paired device finds a restarted host, with its name and overrides, and the file holds no token', async () => {
  const first = await startSharing();
  const { url } = await joinAsDevice(first.companion);
  first.devices.deviceList.setOverrides(first.devices.state.devices[0].id, { name: 'Desk', colorScheme: 'dark' });
  await first.host.close();
  first.disk.write('a.json', MODULE.replace('1.0', '2.0'));

  const second = await startSharing(first.disk, { share: false, shareHost: undefined, adapters: () => ({}) });
  const again = await joinAsDevice(url);
  expect(again.text).toContain('2.0');
  expect(again.messages[0]).toEqual({ type: 'appearance', appearance: { colorScheme: 'dark' } });
  expect(second.devices.state.devices).toMatchObject([{ name: 'Desk' }]);
  expect(await statusOf(first.package)).toBe(403);
  expect(first.disk.read('home/devices.json')).not.toContain(new URL(url).pathname.slice(1, -1));
});

test('sharing that was stopped stays off at the next start', async () => {
  const first = await startSharing();
  await joinAsDevice(first.companion);
  await first.devices.setOn(false);
  expect((await startSharing(first.disk, { share: false })).companion).toBeUndefined();
});

test('devices.json of version 1 is read, and only a damaged entry is dropped', async () => {
  const session = { id: 'a', kind: 'browser', name: 'Desk', tokenHash: hashOf(Buffer.from('token')) };
  const stored = { version: 1, place: { isOn: true, host: '127.0.0.1' }, devices: [{ id: 5 }, session] };
  const { devices, companion } = await startSharing(
    scratch({ 'a.json': MODULE, 'home/devices.json': JSON.stringify(stored) }),
  );
  expect(devices.state.away).toMatchObject([{ name: 'Desk' }]);
  expect(await statusOf(new URL('/token/package.zip', companion))).toBe(200);
});

test('scanning the code again does not list a device twice', async () => {
  const { companion, devices } = await startSharing();
  const { url, socket } = await joinAsDevice(companion);
  socket.close();
  await expect.poll(() => devices.state.away.length).toBe(1);
  const again = await joinAsDevice(companion, {
    features: ['pairing'],
    formerToken: new URL(url).pathname.slice(1, -1),
  });
  expect([again.url, devices.state.devices.length, devices.state.away]).toEqual([url, 1, []]);
});

test('a revoked device is refused by token, invitation and code, and the others stay connected', async () => {
  const shared = await startSharing();
  const { companion, devices } = shared;
  const { digits } = devices.state.code;
  const [gone, kept] = [await joinAsDevice(companion), await joinAsDevice(companion)];
  expect((await fetch(`${gone.url}pair`, { method: 'POST', body: '{"name": "Spare"}' })).status).toBe(403);
  devices.revoke(devices.state.devices[0].id);

  await expect.poll(() => gone.types().at(-1)).toBe('revoked');
  for (const base of [gone.url, companion]) {
    for (const route of ['', 'package.zip', 'site/a.json']) expect(await statusOf(base + route)).toBe(403);
    await expect(joinAsDevice(base)).rejects.toThrow('403');
  }
  expect((await typeCode(shared, digits)).status).toBe(403);
  expect(await statusOf(`${kept.url}package.zip`)).toBe(200);
  expect(devices.state.devices).toMatchObject([{ name: 'Phone 2' }]);
});

// Only Linux answers at every loopback address.
test.runIf(process.platform === 'linux')('the address follows the network and the user’s choice', async () => {
  const at = (address) => [{ address, family: 'IPv4', internal: false }];
  let adapters = { tun0: at('127.0.0.2'), wlan0: at('127.0.0.3') };
  const { devices, package: first } = await startSharing(undefined, { shareHost: undefined, adapters: () => adapters });
  expect(new URL(first).hostname).toBe('127.0.0.3');

  adapters = { ...adapters, wlan0: at('127.0.0.4') };
  await expect.poll(() => devices.state.packageUrl, { timeout: 10_000 }).toBe(first.replace('0.3', '0.4'));
  await devices.chooseAdapter('tun0');
  expect(await statusOf(first.replace('0.3', '0.2'))).toBe(200);
  await expect(fetch(first)).rejects.toThrow();
});
