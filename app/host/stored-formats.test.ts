import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parseFlows } from '#shared/flows/flows-file';
import { parseSettings } from '#shared/package/project-settings';
import { parseSnapshots } from '#shared/package/snapshots';
import { scratch } from '../testing/scratch';
import { Host } from './host';
import { hashOf } from './storage/stored-project';

const FIXTURES = path.resolve(import.meta.dirname, '../testing/stored');

/** In a fixture, PROJECT is a placeholder for the project's path. In a file name, it is the hash of that path. */
function copyOf(version) {
  const disk = scratch();
  cpSync(path.join(FIXTURES, version), disk.root, { recursive: true });
  for (const name of readdirSync(disk.at('home'), { recursive: true }).sort().reverse()) {
    const file = disk.at(`home/${name}`);
    if (name.endsWith('.json'))
      writeFileSync(file, readFileSync(file, 'utf8').replaceAll('"PROJECT"', JSON.stringify(disk.at('project'))));
    renameSync(
      file,
      path.join(path.dirname(file), path.basename(file).replace('PROJECT', hashOf(Buffer.from(disk.at('project'))))),
    );
  }
  return disk;
}

async function startOn(disk) {
  const host = await Host.start({
    home: disk.at('home'),
    path: disk.at('project'),
    share: true,
    shareHost: '127.0.0.1',
  });
  onTestFinished(() => host.close());
  return host;
}

test('everything that is stored in version 1 is read', async () => {
  const disk = copyOf('v1');
  const { manager, access, recovery, devices } = await startOn(disk);
  const [saved] = await recovery.versions();

  expect(disk.read('project/second.json')).toBe('{"saved": "to the end"}');
  expect(manager.copy.project.sources.get('main.json').text).toContain('"unsaved"');
  expect((await recovery.contentsOf(saved.id)).sources[0].text).toContain('"earlier"');
  expect([access.resources.allowedHosts, access.read('key'), access.isTrusted]).toEqual([['example.com'], '1.0', true]);
  expect(access.resources.mocks).toMatchObject([{ dependency: 'api', json: expect.stringContaining('1.0') }]);
  expect([...parseSnapshots(access.side.texts['snapshots.json']).snapshots.keys()]).toEqual(['Empty']);
  expect(parseSettings(access.side.texts['settings.json']).settings.view).toEqual({ colorScheme: 'dark' });
  expect(JSON.parse(access.resources.sampleData).data).toEqual({ topic: 'Kept' });
  expect(parseFlows(access.side.texts['flows.json']).flows.get('Every step').steps).toHaveLength(12);
  expect(devices.state.away).toMatchObject([{ name: 'Test phone' }]);
  expect(JSON.parse(disk.read('home/settings.json')).preferences.theme).toBe('dark');
});

test('a journal of a newer Tendril is left as it is', async () => {
  const disk = copyOf('v1');
  const newer = disk.read('home/unsaved/one/journal.json').replace('"version": 1', '"version": 2');
  disk.write('home/unsaved/one/journal.json', newer);
  await (await startOn(disk)).close();
  expect(disk.read('home/unsaved/one/journal.json')).toBe(newer);
});
