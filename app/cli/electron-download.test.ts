import { existsSync, readdirSync, readlinkSync, statSync } from 'node:fs';
import fs from 'node:fs/promises';
import { connect } from 'node:net';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { electronRelease, entryWithMode, mirrorVariables } from '../testing/electron-mirror';
import { mockServer } from '../testing/mock-server';
import { scratch } from '../testing/scratch';
import { downloadElectron } from './electron-download';

const RELEASE = electronRelease('45.0.0', { electron: entryWithMode('binary', 0o100755), 'a/b.pak': Buffer.from('b') });

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

async function serve(answer) {
  const server = await mockServer(answer);
  onTestFinished(server.close);
  return server;
}

function startDownload(url, { env = {}, release = RELEASE, isTTY = false, disk = scratch() } = {}) {
  for (const [name, value] of Object.entries(mirrorVariables(url))) vi.stubEnv(name, value);
  const shown = [];
  const output = { isTTY, write: (text) => shown.push(text) };
  const options = { env: { electron_config_cache: disk.at('zips'), ...env }, output };
  return { disk, shown, done: downloadElectron(release, disk.at('cache/electron'), options) };
}

/** A mirror that sends the next tenth of the zip on demand. */
async function slowMirror(headers = { 'content-length': RELEASE.zip.length }) {
  let respond;
  const response = new Promise((resolve) => (respond = resolve));
  const { url } = await serve(() => ({ headers, body: respond }));
  const edge = (tenths) => Math.ceil((RELEASE.zip.length * tenths) / 10);
  const send = async (part) =>
    (await response)[part < 9 ? 'write' : 'end'](RELEASE.zip.subarray(edge(part), edge(part + 1)));
  return { url, send, response };
}

/** `expect.poll` would move the fake clock. */
async function until(condition) {
  while (!condition()) await new Promise(setImmediate);
}

describe('the download', () => {
  test('is checked and unpacked, and its zip is fetched once', async () => {
    const mirror = await serve(RELEASE.answer);
    const { disk, done } = startDownload(mirror.url);
    await done;
    await startDownload(mirror.url, { disk }).done;
    expect([disk.read('cache/electron/electron'), disk.read('cache/electron/a/b.pak')]).toEqual(['binary', 'b']);
    expect([mirror.requests.length, readdirSync(disk.at('cache'))]).toEqual([1, ['electron']]);
  });

  test.skipIf(process.platform === 'win32')('keeps links and permissions, as a Mac app needs', async () => {
    const release = electronRelease('45.0.0', {
      'Versions/Current': entryWithMode('A', 0o120755),
      'Versions/A/program': entryWithMode('code', 0o100755),
    });
    const { disk, done } = startDownload((await serve(release.answer)).url, { release });
    await done;
    expect(readlinkSync(disk.at('cache/electron/Versions/Current'))).toBe('A');
    expect(statSync(disk.at('cache/electron/Versions/Current/program')).mode & 0o100).toBe(0o100);
  });

  test('waits for a virus scanner to release the folder', async () => {
    const { rename } = fs;
    let refusals = 1;
    vi.spyOn(fs, 'rename').mockImplementation((from, to) =>
      from.includes('-partial-') && refusals-- > 0
        ? Promise.reject(Object.assign(new Error(), { code: 'EPERM' }))
        : rename(from, to),
    );
    const { disk, done } = startDownload((await serve(RELEASE.answer)).url);
    await done;
    expect([disk.read('cache/electron/electron'), refusals]).toEqual(['binary', -1]);
  });

  test('follows a redirect, as GitHub’s releases need', async () => {
    const store = await serve(RELEASE.answer);
    const mirror = await serve(({ url }) => ({ status: 302, headers: { location: store.url + url } }));
    await startDownload(mirror.url).done;
    expect(store.requests).toHaveLength(1);
  });

  test('shows its progress, and may take longer than five minutes', async () => {
    const mirror = await slowMirror();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const { shown, done } = startDownload(mirror.url);
    for (let part = 0; part < 10; part += 1) {
      await mirror.response;
      vi.advanceTimersByTime(50_000);
      await mirror.send(part);
      await until(() => shown.length > part);
    }
    await done;
    expect(shown).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((tenths) => `${tenths}0% of 1 MB\n`));
  });

  test('at a terminal, rewrites one line', async () => {
    const { shown, done } = startDownload((await serve(RELEASE.answer)).url, { isTTY: true });
    await done;
    expect(shown.join('')).toMatch(/\r100% of 1 MB\n$/);
  });
});

describe('a download that fails names the cause, and leaves no Electron:', () => {
  async function expectFailure({ disk, done }, cause) {
    await expect(done).rejects.toThrow(cause);
    expect(existsSync(disk.at('cache')) ? readdirSync(disk.at('cache')) : []).toEqual([]);
  }

  test('the mirror lacks it', async () => {
    const { url } = await serve(() => ({ status: 404 }));
    await expectFailure(startDownload(url), `HTTP 404 Not Found (${url}/v45.0.0/electron-v45.0.0-`);
  });

  test('the connection is lost', async () => {
    const mirror = await slowMirror();
    const download = startDownload(mirror.url);
    await mirror.send(0);
    await until(() => download.shown.length > 0);
    (await mirror.response).destroy();
    await expectFailure(download, /other side closed|ECONNRESET/);
  });

  test('it stalls', async () => {
    const mirror = await slowMirror();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const download = startDownload(mirror.url);
    await mirror.send(0);
    await until(() => download.shown.length > 0);
    vi.advanceTimersByTime(60_000);
    await expectFailure(download, 'nothing arrived for 60 seconds');
  });

  test('it is not the release that Tendril was built with', async () => {
    const other = electronRelease('45.0.0', { electron: Buffer.from('other') });
    await expectFailure(startDownload((await serve(other.answer)).url), 'did not match expected checksum');
  });

  test('an entry leads out of the folder', async () => {
    const release = electronRelease('45.0.0', { '../outside': Buffer.from('') });
    await expectFailure(startDownload((await serve(release.answer)).url, { release }), 'invalid relative path');
  });
});

describe('proxies', () => {
  /** A proxy that tunnels only to the mirror. With no mirror, it refuses every connection. */
  async function proxyTo(mirror?) {
    const proxy = await serve(() => ({ status: 400 }));
    const tunnels = [];
    proxy.server.on('connect', ({ url, headers }, socket) => {
      tunnels.push({ to: url, login: headers['proxy-authorization'] });
      socket.on('error', () => socket.destroy());
      if (url !== mirror?.host) return socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
      const onward = connect(Number(new URL(mirror.url).port), '127.0.0.1').on('error', () => socket.destroy());
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    });
    return { ...proxy, tunnels };
  }

  test.each(['HTTP_PROXY', 'http_proxy', 'npm_config_proxy'])('%s is used, also with no scheme', async (name) => {
    const mirror = await serve(RELEASE.answer);
    const proxy = await proxyTo(mirror);
    await startDownload(mirror.url, { env: { [name]: proxy.host } }).done;
    expect(proxy.tunnels).toEqual([{ to: mirror.host }]);
  });

  test.each(['HTTPS_PROXY', 'https_proxy', 'npm_config_https_proxy', 'npm_config_proxy'])(
    '%s is used for HTTPS, and its password is sent but not shown',
    async (name) => {
      const [mirror, proxy] = [await serve(RELEASE.answer), await proxyTo()];
      const env = { [name]: `http://ada:secret@${proxy.host}` };
      const { message } = await startDownload(`https://${mirror.host}`, { env }).done.catch((error) => error);
      expect(proxy.tunnels).toEqual([{ to: mirror.host, login: `Basic ${btoa('ada:secret')}` }]);
      expect(message).toMatch(new RegExp(`407.*the proxy is set to ${proxy.host}`));
      expect(message).not.toContain('secret');
    },
  );

  test.each(['NO_PROXY', 'no_proxy', 'npm_config_noproxy'])('%s bypasses the proxy', async (name) => {
    const [mirror, proxy] = [await serve(RELEASE.answer), await proxyTo()];
    await startDownload(mirror.url, { env: { HTTP_PROXY: proxy.url, [name]: 'localhost,127.0.0.1' } }).done;
    expect([proxy.tunnels, mirror.requests.length]).toEqual([[], 1]);
  });

  test('an invalid proxy URL is named in the error', async () => {
    const { done } = startDownload((await serve(RELEASE.answer)).url, { env: { HTTPS_PROXY: 'http://a:b@c d' } });
    await expect(done).rejects.toThrow('the proxy setting http://c d is not a URL');
  });
});
