import { expect, test } from 'vitest';
import { scratch } from '../../testing/scratch';
import { isCodeTrusted, setOwnerTrust, trustFolder } from '../code/code-trust';
import { configuredCode } from '../code/locate-code';
import { effectiveSettings, settingsFilesFor } from './settings-lookup';

const settings = (rest) => JSON.stringify({ version: 1, ...rest });
const SPEC = 'repo/app/specs/a.json';

function repository() {
  return scratch({
    '.tendril/settings.json': settings({ surface: 'pdf', code: { handlers: 'outside.ts' } }),
    'repo/.git/HEAD': '',
    'repo/.tendril/settings.json': settings({
      view: { locale: 'de', colorScheme: 'dark' },
      code: { catalog: 'ui/catalog.ts#shop', registry: 'ui/registry.tsx', styles: ['ui/app.css'] },
    }),
    [SPEC]: '{}',
  });
}

const codeOf = (disk, ownText?) => configuredCode(settingsFilesFor(disk.at(SPEC), ownText));

test('settings apply below their folder, and not from outside the repository', () => {
  const disk = repository();
  expect(effectiveSettings(disk.at(SPEC), undefined)).toEqual({ view: { locale: 'de', colorScheme: 'dark' } });
  expect(codeOf(disk)).toEqual({
    folder: disk.at('repo'),
    owners: [disk.at('repo')],
    sources: { catalog: 'ui/catalog.ts#shop', registry: 'ui/registry.tsx', styles: ['ui/app.css'] },
  });
});

test('a spec’s own settings win key by key, and each file’s paths start from its own folder', () => {
  const disk = repository();
  const own = settings({ view: { locale: 'fr' }, code: { registry: 'mine.tsx' } });
  expect(effectiveSettings(disk.at(SPEC), own).view).toEqual({ locale: 'fr', colorScheme: 'dark' });
  expect(codeOf(disk, own)).toMatchObject({
    folder: disk.at('repo/app/specs'),
    sources: { catalog: '../../ui/catalog.ts#shop', registry: 'mine.tsx', styles: ['../../ui/app.css'] },
  });
});

test('trust in a folder’s code does not cover what a spec’s own settings add, and trust in a workspace does', () => {
  const disk = repository();
  const [home, own] = [disk.at('home'), settings({ code: { registry: 'mine.tsx' } })];
  const trusted = () => [undefined, own].map((text) => isCodeTrusted(home, disk.at(SPEC), codeOf(disk, text)));
  expect(trusted()).toEqual([false, false]);
  setOwnerTrust(home, disk.at('repo'), true);
  expect(trusted()).toEqual([true, false]);
  trustFolder(home, disk.at('repo'));
  expect(trusted()).toEqual([true, true]);
});

test('the lookup does not throw when a file has taken the place of the spec’s folder', () => {
  const disk = repository();
  expect(() => effectiveSettings(disk.at(`${SPEC}/inner/b.json`), undefined)).not.toThrow();
});
