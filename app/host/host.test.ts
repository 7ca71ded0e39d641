import { once } from 'node:events';
import { request } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { MODULE, replaceIn, scratch, unzipped } from '../testing/scratch';
import { Host } from './host';
import { Settings } from './settings';

async function start(share = true) {
  const disk = scratch({ 'a.json': MODULE });
  const host = await Host.start({ home: disk.at('home'), path: disk.at('a.json'), share, shareHost: '127.0.0.1' });
  onTestFinished(() => host.close());
  return { host, disk, ...host.urls };
}

async function statusOf(url, headers = {}) {
  const [response] = await once(request(url, { headers }).end(), 'response');
  response.resume();
  return response.statusCode;
}

async function connect(base, headers = {}) {
  const socket = new WebSocket(new URL('socket', base), { headers });
  const messages = [];
  socket.on('message', (data) => messages.push(JSON.parse(String(data))));
  await once(socket, 'open');
  return { socket, messages };
}

const withWrongToken = (url) => url.replace(/\/[\w-]{22}\//, `/${'x'.repeat(22)}/`);

describe('the editor’s server', () => {
  test('is on loopback, and requires its token, its Host header and its origin', async () => {
    const { editor } = await start();
    const { hostname, origin, port } = new URL(editor);
    expect(hostname).toBe('127.0.0.1');
    expect(await statusOf(`${editor}export.zip`, { origin })).toBe(200);

    for (const headers of [{ host: `phone.test:${port}` }, { origin: 'http://phone.test' }, { origin: 'null' }]) {
      expect(await statusOf(`${editor}export.zip`, headers)).toBe(403);
      await expect(connect(editor, headers)).rejects.toThrow('403');
    }
    for (const url of [`${origin}/`, withWrongToken(editor)]) {
      expect(await statusOf(url)).toBe(403);
      await expect(connect(url)).rejects.toThrow('403');
    }
  });

  test('gives the canvas another origin and another token', async () => {
    const { editor } = await start();
    const { messages } = await connect(editor);
    const previewUrl = () => messages.map(({ a }) => a[0]?.previewUrl).find(Boolean);
    await expect.poll(previewUrl).toBeDefined();
    const canvas = new URL(previewUrl());
    expect(await statusOf(new URL(`${canvas.pathname}export.zip`, editor))).toBe(403);
    await expect(connect(editor, { origin: canvas.origin })).rejects.toThrow('403');
  });
});

describe('the device server', () => {
  test('is off until asked', async () => {
    expect(Object.keys((await start(false)).host.urls)).toEqual(['editor']);
  });

  test('serves nothing without the pairing token, and nothing of the editor with it', async () => {
    const { companion, editor, package: zip } = await start();
    const { origin } = new URL(companion);
    const editorToken = origin + new URL(editor).pathname;
    for (const url of [
      `${origin}/`,
      `${origin}/index.html`,
      `${origin}/package.zip`,
      withWrongToken(zip),
      editorToken,
    ]) {
      expect(await statusOf(url)).toBe(403);
    }
    await expect(connect(withWrongToken(companion))).rejects.toThrow('403');
    expect(await statusOf(`${companion}export.zip`)).toBe(404);
    expect(await statusOf(`${companion}..%2f..%2fpackage.json`)).toBe(404);
    expect(await statusOf(zip, { host: 'phone.test' })).toBe(200);
  });

  test('sends a device the project and then each change, from the editor or from the disk', async () => {
    const { host, disk, companion } = await start();
    const { socket, messages } = await connect(companion);
    for (const junk of ['not JSON', '{"type":"save"}', Buffer.of(1)]) socket.send(junk);
    socket.send(JSON.stringify({ type: 'hello', protocol: 1, name: 'Test' }));
    await expect
      .poll(() => messages)
      .toMatchObject([{ type: 'resources' }, { type: 'project', format: 'stemjson', revision: 1 }]);

    disk.write('a.json', MODULE.replace('1.0', '2.0'));
    await expect.poll(() => messages.length).toBe(3);
    replaceIn(host.manager, '2.0', '3.0');
    const changeTo = (text, revision) => ({
      type: 'change',
      revision,
      path: 'a.json',
      changes: [{ offset: 50, length: 1, text }],
    });
    await expect.poll(() => messages.slice(2)).toEqual([changeTo('2', 2), changeTo('3', 3)]);
  });

  test('offers the newest valid zip, with an ETag', async () => {
    const { host, package: url } = await start();
    const etag = (await fetch(url)).headers.get('etag');
    replaceIn(host.manager, '1.0', '1.0,');
    expect(await statusOf(url, { 'if-none-match': etag })).toBe(304);

    replaceIn(host.manager, '1.0,', '2');
    const zip = await (await fetch(url, { headers: { 'if-none-match': etag } })).arrayBuffer();
    expect(Buffer.from(unzipped(new Uint8Array(zip)).get('main.json')).toString()).toBe(MODULE.replace('1.0', '2'));
  });
});

describe('settings', () => {
  const VERSION_1 = {
    version: 1,
    recent: ['/a.json'],
    preferences: { theme: 'dark', layouts: { rows: { main: 70 } } },
  };

  test('version 1 is read, and what a newer Tendril added is kept', () => {
    const disk = scratch({ 'settings.json': JSON.stringify({ ...VERSION_1, later: true }) });
    const settings = new Settings(disk.root);
    expect(settings.preferences).toEqual(VERSION_1.preferences);
    settings.remember('/b.json');
    expect(JSON.parse(disk.read('settings.json'))).toEqual({
      ...VERSION_1,
      recent: ['/b.json', '/a.json'],
      later: true,
    });
  });

  test('a damaged file gives the defaults', () => {
    expect(new Settings(scratch({ 'settings.json': '{"recent' }).root).recent).toEqual([]);
  });
});
