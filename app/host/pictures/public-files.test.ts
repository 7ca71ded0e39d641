import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { element, specOf } from '#shared/testing/projects';
import { openProject, scratch } from '../../testing/scratch';
import { companionApp, createCompanionSource } from '../servers/companion-app';
import { codeLocations, readPublicFile } from './public-files';

async function openApp() {
  const folder = scratch({
    'package.json': '{}',
    'specs/home.json': JSON.stringify(specOf({ logo: element('Image', { src: '/logo.png', alt: '' }) })),
    'public/logo.png': 'logo',
    'public/fonts/my font.woff2': 'font',
    'public/.hidden/a.png': 'hidden',
    'public/.b.png': 'hidden',
    'public/data.json': '{}',
    'private/c.png': 'private',
    'web/package.json': '{}',
    'web/public/d.png': 'web',
  });
  const manager = await openProject(folder.at('specs/home.json'));
  const app = companionApp(createCompanionSource({ manager }));
  return { ...folder, manager, app };
}

test('pictures and fonts in public/ are served, and those that the spec names count as its own', async () => {
  const { app, manager } = await openApp();
  expect(await (await app.request('/site/logo.png')).text()).toBe('logo');
  expect(await (await app.request('/site/fonts/my%20font.woff2')).text()).toBe('font');
  expect([...manager.assets().keys()]).toEqual(['logo.png']);
});

test.each(['.hidden/a.png', '.b.png', 'data.json', '..%2Fprivate%2Fc.png', '..%5Cprivate%5Cc.png', 'linked/c.png'])(
  '%s is not served',
  async (name) => {
    const { app, at } = await openApp();
    symlinkSync(at('private'), at('public/linked'), 'junction');
    expect((await app.request(`/site/${name}`)).status).toBe(404);
  },
);

test('the app that holds the code is searched too', async () => {
  const { root, at, manager } = await openApp();
  const customCode = { locations: codeLocations(root, { registry: 'web/src/ui.tsx#own' }) };
  expect(manager.fileAt('d.png')).toBeUndefined();
  expect(String(readPublicFile(at('specs/home.json'), { format: manager.copy.format, customCode }, 'd.png'))).toBe(
    'web',
  );
});
