import { readdirSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { mockServer } from '../../testing/mock-server';
import { MODULE, scratch } from '../../testing/scratch';
import { Host } from '../host';

async function open(disk = scratch({ 'a.json': MODULE, 'b.json': MODULE }), name = 'a.json') {
  const host = await Host.start({ home: disk.at('home'), path: disk.at(name), share: true, shareHost: '127.0.0.1' });
  onTestFinished(() => host.close());
  const { companion } = host.urls;
  const post = (question, input) =>
    fetch(`${companion}ask/${question}`, { method: 'POST', body: JSON.stringify(input) });
  const ask = async (question, input) => (await post(question, input)).json();
  return {
    disk,
    post,
    ask,
    access: host.access,
    get: (url, headers = {}) => ask('fetch', { method: 'GET', url, headers }),
    picture: (url) => fetch(`${companion}remote/${url.replace('://', '/')}`),
  };
}

async function serve(answer = () => ({ body: '[1]' })) {
  const server = await mockServer(answer);
  onTestFinished(server.close);
  return server;
}

describe('a remote host', () => {
  test('hears nothing until it is allowed, and nothing after that is taken back', async () => {
    const [server, { access, get, picture }] = [await serve(), await open()];
    expect(await get(server.url)).toEqual({ outcome: 'blocked', host: server.host });
    expect((await picture(`${server.url}/a.png`)).status).toBe(204);
    expect([server.requests, access.summary.wantedHosts]).toEqual([[], [server.host]]);

    access.allow([server.host], true);
    expect(await get(server.url)).toEqual({ outcome: 'response', status: 200, body: '[1]' });
    expect(await (await picture(`${server.url}/a.png?size=2`)).text()).toBe('[1]');
    access.allow([server.host], false);
    await get(server.url);
    expect(server.requests.map(({ url }) => url)).toEqual(['/', '/a.png?size=2']);
  });

  test('cannot pass a request, or its secrets, on to another', async () => {
    const second = await serve();
    const first = await serve(() => ({ status: 302, headers: { location: second.url } }));
    const { access, get } = await open();
    access.allow([first.host], true);
    expect(await get(first.url)).toEqual({ outcome: 'blocked', host: second.host });

    access.allow([second.host], true);
    await get(first.url, { 'x-key': 'secret' });
    expect(second.requests.map(({ headers }) => headers['x-key'])).toEqual([undefined]);
  });

  test('that redirects for ever is unreachable', async () => {
    const [server, { access, get }] = [await serve(() => ({ status: 302, headers: { location: '/' } })), await open()];
    access.allow([server.host], true);
    expect(await get(server.url)).toEqual({ outcome: 'unreachable' });
  });
});

test('allowed hosts and stored data outlast a restart, belong to one project, and stay out of its folder', async () => {
  const { disk, access, ask } = await open();
  access.allow(['api.test'], true);
  await ask('write', { key: 'a', json: '1' });

  const [again, other] = [await open(disk), await open(disk, 'b.json')];
  expect([await again.ask('read', { key: 'a' }), await again.ask('want', { host: 'api.test' })]).toEqual(['1', true]);
  expect([await other.ask('read', { key: 'a' }), await other.ask('want', { host: 'api.test' })]).toEqual([null, false]);
  expect(readdirSync(disk.root)).toEqual(['a.json', 'b.json', 'home']);

  again.access.resetStorage();
  expect(await again.ask('read', { key: 'a' })).toBeNull();
});

test('a malformed question is refused', async () => {
  expect((await (await open()).post('write', { key: 1 })).status).toBe(400);
});

test('mocks of version 1 are read with their numbers as written, and followed on disk', async () => {
  const file = '.tendril/a.json/mocks.json';
  const mocks = '{"version": 1, "mocks": [{"dependency": "chat", "result": [1.0]}]}';
  const { disk, access } = await open(scratch({ 'a.json': MODULE, [file]: mocks }));
  expect(access.resources.mocks).toEqual([{ dependency: 'chat', json: '[1.0]' }]);

  disk.write(file, mocks.replace('dependency', 'dependancy'));
  await expect.poll(() => access.summary.mocksProblem).toContain('mocks.0.dependency');
});
