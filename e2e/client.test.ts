import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocketServer } from 'ws';
import { replaceIn } from '../app/testing/scratch';
import { builtClient, inspect, share } from './support/built-client';

const client = builtClient();
const SPEC = { root: 'title', elements: { title: { type: 'Text', props: { text: 'One' }, children: [] } } };
const textOf = (spec) => spec.elements.title.props.text;

/** Hooks for state that is changed in place. */
function stateHooks(values) {
  const listeners = new Set();
  return {
    listeners,
    get: () => values,
    set(pointer, value) {
      values[pointer.slice(1)] = value;
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

describe('the built files', () => {
  test('client.js is under 15 KB gzipped', () => {
    expect(gzipSync(client.files.get('client.js')).length).toBeLessThan(15 * 1024);
  });

  test('import nothing but the client, and use nothing that Hermes lacks', () => {
    for (const [name, text] of client.files) {
      expect(text, name).not.toMatch(/^import (?![^;]*["']\.\/client\.js["'])|\b(import|require)\(/m);
      expect(text, name).not.toMatch(/import\.meta|structuredClone|TextDecoder|toSorted|toReversed/);
    }
  });
});

test('pairs, follows edits, is paused, finds the host again, and stops when revoked', async () => {
  const shared = await share(SPEC);
  const { devices, host } = shared;
  const onPaired = vi.fn();
  const app = await inspect(shared, client.connect, { name: 'Shop', onPaired });
  expect(devices.state.devices).toMatchObject([{ name: 'Shop' }]);
  expect(app.specs).toMatchObject([{ spec: SPEC, format: 'json-render', file: 'a.json', isRestart: true }]);
  expect(onPaired.mock.calls).toEqual([[expect.not.stringContaining(shared.companion)]]);

  replaceIn(host.manager, 'One', 'Two');
  await expect.poll(() => textOf(app.spec())).toBe('Two');
  expect(app.specs.at(-1).isRestart).toBe(false);

  devices.deviceList.pause(app.id, true);
  replaceIn(host.manager, 'Two', 'Three');
  devices.deviceList.pause(app.id, false);
  await expect.poll(() => textOf(app.spec())).toBe('Three');

  await devices.setOn(false);
  replaceIn(host.manager, 'Three', 'Four');
  await devices.setOn(true);
  await expect.poll(() => textOf(app.spec())).toBe('Four');
  expect(app.specs.filter(({ isRestart }) => isRestart)).toHaveLength(1);

  devices.revoke(app.id);
  await expect
    .poll(() => app.statuses)
    .toEqual(['connecting', 'connected', 'paused', 'connected', 'lost', 'connected', 'revoked']);

  const onStatus = vi.fn();
  onTestFinished(client.connect({ url: onPaired.mock.calls[0][0], onSpec: vi.fn(), onStatus }).close);
  await expect.poll(() => onStatus.mock.lastCall).toEqual(['revoked']);
});

test('connect, close and connect gives one device, and close unsubscribes', async () => {
  const shared = await share(SPEC);
  const [state, onSpec] = [stateHooks({}), vi.fn()];
  client.connect({ url: shared.companion, onSpec, state }).close();
  expect(state.listeners.size).toBe(0);
  await inspect(shared, client.connect);
  expect(shared.devices.state.away).toEqual([]);
  expect(onSpec).not.toHaveBeenCalled();
});

test('is off in production and with no address, and names a bad address', async () => {
  onTestFinished(() => vi.unstubAllEnvs());
  const onStatus = vi.fn();
  expect(() => client.connect({ url: 'localhost:3000', onSpec: vi.fn() })).toThrow('is not a companion address');
  client.connect({ onSpec: vi.fn(), onStatus });
  vi.stubEnv('NODE_ENV', 'production');
  const connection = client.connect({ url: 'http://127.0.0.1:1/token/', onSpec: vi.fn(), onStatus });
  expect(onStatus.mock.calls).toEqual([['off'], ['off']]);
  expect(await connection.call('save', {}, () => 7)).toBe(7);
});

test('pairs by the short code, also from a page of the same computer', async () => {
  const shared = await share(SPEC);
  const [{ host, origin }, { digits }] = [new URL(shared.companion), shared.devices.state.code];
  await expect(client.pair(host, 'x')).rejects.toThrow('not the code');
  await inspect({ ...shared, companion: await client.pair(host, digits) }, client.connect, { name: 'Shop' });
  expect(shared.devices.state.devices).toMatchObject([{ name: 'Shop' }]);

  const allowed = async (route, method, from) => {
    const body = method === 'POST' ? '{"kind": "client", "code": "x"}' : undefined;
    const response = await fetch(new URL(route, shared.companion), { method, body, headers: { origin: from } });
    return response.headers.get('access-control-allow-origin');
  };
  expect(await allowed('/pair', 'POST', 'http://localhost:3000')).toBe('http://localhost:3000');
  expect(await allowed('/pair', 'POST', 'http://other.test')).toBeNull();
  expect(await allowed('./', 'HEAD', 'http://other.test')).toBe('*');
  expect(await allowed(`${origin}/revoked/`, 'HEAD', 'http://other.test')).toBe('*');
  expect(await allowed('./', 'GET', 'http://other.test')).toBeNull();
  expect(await allowed('site/a.json', 'GET', 'http://other.test')).toBeNull();
});

test('resolves the pictures of a project, and gives its other files', async () => {
  const others = { 'app/main.json': JSON.stringify(SPEC), 'app/more.json': '[1]', 'app/my logo.svg': '<svg/>' };
  const app = await inspect(await share(SPEC, { others, open: 'app' }), client.connect);
  expect(app.specs[0].files).toEqual({ 'main.json': SPEC, 'more.json': [1] });
  for (const path of ['my logo.svg', './my%20logo.svg'])
    expect(await (await fetch(app.connection.assetUrl(path))).text()).toBe('<svg/>');
  expect(app.connection.assetUrl('Hello')).toBe('Hello');
});

test('reports state and actions, and takes edits, snapshots, steps and a mirror', async () => {
  const shared = await share(SPEC);
  const state = stateHooks({ count: 0 });
  const app = await inspect(shared, client.connect, { state });
  state.set('/count', 1);
  app.connection.logAction({ node: 'title', name: 'add', input: { password: 'hunter2' } });
  await expect
    .poll(() => app.entries('actions').at(-1))
    .toMatchObject({
      kind: 'add',
      input: '{"password":"••••"}',
      changes: [{ key: '/count', before: '0', after: '1' }],
    });
  const { step } = app.entries('actions').at(-1);

  const expectCount = (count) =>
    expect.poll(() => [state.get().count, app.state()['/count']]).toEqual([count, `${count}`]);
  app.send({ type: 'set-state', scope: 'state', key: '/count', json: '5' });
  await expectCount(5);
  app.send({ type: 'step-to', step });
  await expectCount(1);
  app.send({ type: 'restore', name: 'Many', values: [{ scope: 'state', key: 'count', json: '9' }] });
  await expectCount(9);

  shared.devices.hub.setLeader('canvas');
  const values = [{ scope: 'state', key: 'count', json: '3' }];
  shared.devices.hub.mirror('canvas', { type: 'mirror', values, isWhole: true, scrolls: [] });
  await expectCount(3);
  shared.devices.hub.setLeader(app.id);
  await expect.poll(() => app.all('mirror')).toMatchObject([{ values }]);
});

test('answers calls from mocks, or else from the app', async () => {
  const mocks = [
    { dependency: 'load', result: [1] },
    { dependency: 'pay', error: { code: 'declined' } },
  ];
  const { connection, entries } = await inspect(await share(SPEC, { mocks }), client.connect);
  expect(await connection.call('load', {}, () => 'real')).toEqual([1]);
  expect(await connection.call('other', {}, () => 'real')).toBe('real');
  await expect(connection.call('pay', {})).rejects.toThrow('declined');
  await expect.poll(() => entries('calls').at(-1)).toMatchObject({ isMocked: true, error: { code: 'declined' } });
});

test('replays and records a flow with no DOM, and restores the clock', async () => {
  const state = stateHooks({ count: 0 });
  const performStep = () => state.set('/count', 1);
  const app = await inspect(await share(SPEC), client.connect, { state, performStep, flows: client.flows });
  expect(await app.ask({ type: 'begin-flow', conditions: { clock: '2020-01-01T00:00:00Z' } })).toBeUndefined();
  expect([new Date().getFullYear(), app.specs.at(-1).isRestart]).toEqual([2020, true]);
  for (const step of [{ do: 'tap', node: 'title' }, { do: 'wait' }, { do: 'check-state', key: '/count', value: 1 }])
    expect(await app.ask({ type: 'perform', step })).toBeUndefined();

  app.connection.recordStep({ do: 'tap', node: 'early' });
  await app.ask({ type: 'record' });
  app.connection.recordStep({ do: 'tap', node: 'title' });
  await expect.poll(() => app.all('recorded')).toMatchObject([{ step: { node: 'title' } }]);
  app.connection.close();
  expect(new Date().getFullYear()).not.toBe(2020);
});

test('says that a flow needs flows.js', async () => {
  const app = await inspect(await share(SPEC), client.connect);
  expect((await app.ask({ type: 'begin-flow', conditions: {} })).expected).toContain('flows.js');
});

test('survives bad messages, and asks again for a change that does not apply', async () => {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  const onSpec = vi.fn();
  const url = `http://127.0.0.1:${server.address().port}/token/`;
  const connection = client.connect({ url, onSpec, state: stateHooks({}), flows: client.flows });
  onTestFinished(() => [connection.close(), server.close()]);
  const [socket] = await once(server, 'connection');
  const received = [];
  socket.on('message', (data) => received.push(JSON.parse(String(data)).type));

  const contents = { entry: 'a.json', sources: [{ path: 'a.json', text: '[1]' }], assets: [] };
  const change = (offset) => ({
    type: 'change',
    revision: 2,
    path: 'a.json',
    changes: [{ offset, length: 1, text: '2' }],
  });
  const types =
    'project change patch paired resources assets select probe restore mirror set-state watch prompt perform';
  const bad = types
    .split(' ')
    .flatMap((type) => [{ type }, { type, node: 1, others: 1, values: [null], contents: {} }]);
  const project = { type: 'project', id: 'p', format: 'json-render', revision: 1, contents };
  socket.send('{');
  for (const message of [
    null,
    7,
    [],
    project,
    { type: 'inspect', on: true },
    { type: 'constructor' },
    ...bad,
    change(99),
    change(1),
  ])
    socket.send(JSON.stringify(message));

  await expect.poll(() => onSpec.mock.calls.map(([spec]) => spec)).toEqual([[1], [2]]);
  await expect.poll(() => received.filter((type) => type === 'hello')).toHaveLength(2);
});
