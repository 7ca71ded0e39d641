import { expect, test } from 'vitest';
import { joinAsDevice, startSharing } from '../../testing/protocol-client';
import { replaceIn } from '../../testing/scratch';

const textOf = ({ manager }) => manager.copy.project.sources.get('a.json').text;

test('a stalled device delays no other, is sent a bounded amount, and then catches up in one step', async () => {
  const { host, companion, devices } = await startSharing();
  const [stalled, healthy] = [await joinAsDevice(companion), await joinAsDevice(companion)];
  stalled.socket.pause();
  const EDITS = 150;
  for (let edit = 0; edit < EDITS; edit++) {
    replaceIn(host.manager, /"n": [^ ]+/, `"n": "${String(edit % 10).repeat(200_000)}${edit}"`);
    await new Promise((resolve) => setImmediate(resolve));
  }
  await expect.poll(() => healthy.text === textOf(host), { timeout: 20_000 }).toBe(true);
  await expect.poll(() => devices.state.devices.map(({ isCurrent }) => isCurrent)).toEqual([false, true]);

  stalled.socket.resume();
  await expect.poll(() => stalled.text === textOf(host), { timeout: 20_000 }).toBe(true);
  expect(stalled.types().at(-1)).toBe('patch');
  expect(stalled.messages.length).toBeLessThan(EDITS / 2);
}, 60_000);

test('a paused device keeps its version, even through a reconnection, and resumes at the newest', async () => {
  const { host, companion, devices } = await startSharing();
  const { url, socket, text } = await joinAsDevice(companion);
  const [{ id }] = devices.state.devices;
  devices.deviceList.pause(id, true);
  replaceIn(host.manager, '1.0', '2.0');
  socket.close();
  const device = await joinAsDevice(url);
  replaceIn(host.manager, '2.0', '3.0');
  await device.settle();
  expect(device.text).toBe(text);

  devices.deviceList.pause(id, false);
  await expect.poll(() => devices.state.devices).toMatchObject([{ isCurrent: true, roundTripMs: expect.any(Number) }]);
  expect(device.text).toBe(textOf(host));
});

test('a new file is sent by itself, and a device without patch support gets the whole project', async () => {
  const { host, companion } = await startSharing();
  const [modern, plain] = [await joinAsDevice(companion), await joinAsDevice(companion, {})];
  const hash = host.manager.copy.receive(Uint8Array.of(1));
  host.manager.putFile({ projectId: host.manager.copy.id, path: 'a.png', next: '1', content: { hash } });
  await expect
    .poll(() => modern.messages.at(-1).patch)
    .toEqual({ changed: [], assets: [{ path: 'a.png', hash }], removed: [] });
  await expect.poll(() => plain.types()).toEqual(['resources', 'project', 'project']);
});

test('only the leader is mirrored, and a device that joins later gets the full state snapshot', async () => {
  const { companion, devices } = await startSharing();
  const [leader, follower] = [await joinAsDevice(companion), await joinAsDevice(companion)];
  const mirror = (isWhole, values) => ({
    type: 'mirror',
    isWhole,
    scrolls: [],
    values: Object.entries(values).map(([key, json]) => ({ scope: 'root', key, json })),
  });
  devices.hub.setLeader(devices.state.devices[0].id);
  leader.send(mirror(true, { a: '1', b: '2' }));
  leader.send(mirror(false, { b: '3' }));
  follower.send(mirror(false, { a: '9' }));
  await Promise.all([leader.settle(), follower.settle()]);
  await expect
    .poll(() => follower.messages.findLast(({ type }) => type === 'mirror'))
    .toEqual(mirror(false, { b: '3' }));

  const late = await joinAsDevice(companion);
  await expect.poll(() => late.messages.at(-1)).toEqual(mirror(true, { a: '1', b: '3' }));
  expect(leader.types()).not.toContain('mirror');
});
