import { expect, onTestFinished, test } from 'vitest';
import { Host } from '../host';
import { mockServer } from '../../testing/mock-server';
import { scratch } from '../../testing/scratch';
import { appUrlForPhone, parseAppUrl } from '#shared/protocol/canvas-app';
import { customCatalog } from '#shared/protocol/setup';
import { element, specOf } from '#shared/testing/projects';

const PATIENCE = { timeout: 15_000 };

async function open(files = {}, options = {}) {
  const disk = scratch({ 'specs/a.json': JSON.stringify(specOf({ a: element('Hero') })), ...files });
  const host = await Host.start({ home: disk.at('.home'), path: disk.at('specs/a.json'), ...options });
  onTestFinished(() => host.close());
  return { disk, host, status: () => host.canvasApp.state?.status };
}

test('the app’s status follows its server', async () => {
  const app = await mockServer(() => ({ body: '' }));
  const { status } = await open({}, { app: app.url });
  expect(status()).toBe('running');
  await app.close();
  await expect.poll(status, PATIENCE).toBe('stopped');
});

test('an address on another computer is not contacted until it is allowed, and Tendril’s own is refused', async () => {
  const { host, status } = await open({ '.tendril/settings.json': '{ "version": 1, "app": "https://app.invalid/p" }' });
  expect(status()).toBe('blocked');
  await expect(host.canvasApp.choose(host.urls.editor)).rejects.toThrow('Give a web page’s address');
  await expect(host.canvasApp.choose('javascript:alert(1)')).rejects.toThrow('Give a web page’s address');
});

test('the choice is kept in the shared settings, and the app gets files but no other route', async () => {
  const app = await mockServer(() => ({ body: '' }));
  onTestFinished(app.close);
  const { disk, host } = await open({ '.tendril/settings.json': '{ "version": 1 }' });
  await host.canvasApp.choose(app.url);
  expect(JSON.parse(disk.read('.tendril/settings.json')).app).toBe(new URL(app.url).href);

  const { assetsUrl } = host.canvasApp.state;
  expect((await fetch(`${assetsUrl}site/a.json`)).status).toBe(200);
  expect((await fetch(`${assetsUrl}ask/read`, { method: 'POST', body: '{"key":"a"}' })).status).toBe(404);
  expect((await fetch(new URL('/site/a.json', assetsUrl))).status).toBe(403);
});

test('the app’s catalog applies only while the app is the canvas', async () => {
  const app = await mockServer(() => ({ body: '' }));
  onTestFinished(app.close);
  const { host } = await open({}, { app: app.url });
  const types = () => host.manager.copy.format.catalog.kinds.map(({ type }) => type);
  await host.canvasApp.useCatalog(customCatalog.parse({ components: [{ type: 'Shelf' }], actions: [], prompt: '' }));
  expect(types()).toEqual(['Shelf']);
  await host.canvasApp.choose('');
  await expect.poll(types, PATIENCE).toEqual(['Hero']);
});

test('a phone gets the app’s page on the shared address', () => {
  const url = new URL(appUrlForPhone(parseAppUrl('localhost:3000/preview?a=1').href, 'http://phone.test:7000/token/'));
  expect([url.origin + url.pathname, ...url.searchParams.values()]).toEqual([
    'http://phone.test:3000/preview',
    '1',
    'http://phone.test:7000/token/',
  ]);
});
