import { once } from 'node:events';
import { expect, test } from 'vitest';
import { joinAsDevice, startSharing } from '../../testing/protocol-client';
import { MODULE, scratch } from '../../testing/scratch';

const ask = async (base, name, input) =>
  (await fetch(new URL(`ask/${name}`, base), { method: 'POST', body: JSON.stringify(input) })).json();

test('a device can read only the module’s files and its own secrets', async () => {
  const disk = scratch({ 'a.json': MODULE, 'secret.png': 'secret', '.tendril/a.json/snapshots.json': '{}' });
  const { host, companion } = await startSharing(disk);
  const [first, second] = [await joinAsDevice(companion), await joinAsDevice(companion)];
  for (const route of [
    'site/secret.png',
    'site/..%2Fsecret.png',
    'site/.tendril/a.json/snapshots.json',
    '..%2F..%2Fpackage.json',
    'export',
  ]) {
    expect({ route, isServed: (await fetch(first.url + route)).ok }).toEqual({ route, isServed: false });
  }

  host.access.write('secured/vault/token', '"the canvas’s"');
  await ask(first.url, 'write', { key: 'secured/vault/token', json: '"mine"' });
  const read = (device) => ask(device.url, 'read', { key: 'secured/vault/token' });
  expect([await read(first), await read(second), host.access.read('secured/vault/token')]).toEqual([
    '"mine"',
    null,
    '"the canvas’s"',
  ]);
});

test('a device that sends too much, or too often, is disconnected without affecting the others', async () => {
  const { companion } = await startSharing();
  const [large, chatty, calm] = [
    await joinAsDevice(companion),
    await joinAsDevice(companion),
    await joinAsDevice(companion),
  ];
  const endings = [once(large.socket, 'close'), once(chatty.socket, 'close')];
  large.socket.send('x'.repeat(17 * 2 ** 20));
  const chatter = setInterval(() => Array.from({ length: 3000 }, () => chatty.send({ type: 'unknown' })));
  const [, [code]] = await Promise.all(endings).finally(() => clearInterval(chatter));
  expect(code).toBe(1008);
  await calm.settle();
});
