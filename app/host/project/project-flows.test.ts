import { expect, onTestFinished, test } from 'vitest';
import { MODULE, replaceIn, scratch } from '../../testing/scratch';
import { Host } from '../host';

const FLOWS = '.tendril/a.json/flows.json';
const flowsWith = (...steps) => JSON.stringify({ version: 1, flows: { One: { steps } } });
const TAP = { do: 'tap', node: 'root' };
const CHECK = { do: 'check-state', key: 'n', value: 1 };
const namesIn = (text) => JSON.parse(text).flows.One.steps.map(({ node, key }) => node ?? key);

async function open(disk = scratch({ 'a.json': MODULE, [FLOWS]: flowsWith(TAP, CHECK) })) {
  const host = await Host.start({ home: disk.at('home'), path: disk.at('a.json') });
  onTestFinished(() => host.close());
  const { manager, access } = host;
  const text = () => manager.copy.project.sources.get('a.json').text;
  const setText = (next, details = {}) => manager.edit({ ...manager.copy.editTowards('a.json', next), ...details });
  return {
    disk,
    host,
    manager,
    access,
    text,
    setText,
    rename: (kind, from, to) => setText(text().replace(`"${from}"`, `"${to}"`), { renames: [{ kind, from, to }] }),
    inMemory: () => namesIn(access.summary.sideTexts['flows.json']),
    onDisk: (file = FLOWS) => namesIn(disk.read(file)),
  };
}

test('a declared rename reaches the flows at once, and the disk when the project is saved', async () => {
  const { manager, rename, inMemory, onDisk } = await open();
  rename('state', 'n', 'count');
  expect([inMemory(), onDisk()]).toEqual([
    ['root', 'count'],
    ['root', 'n'],
  ]);
  await manager.save();
  expect([inMemory(), onDisk()]).toEqual([
    ['root', 'count'],
    ['root', 'count'],
  ]);
  rename('state', 'count', 'n');
  expect([inMemory(), onDisk()]).toEqual([
    ['root', 'n'],
    ['root', 'count'],
  ]);
});

test.each([[false], [true]])(
  'flows follow a retyped name until it is discarded (used while typing: %s)',
  async (isUsed) => {
    const { manager, access, setText, inMemory, onDisk } = await open();
    for (const name of ['', 'h', 'home']) {
      setText(MODULE.replace('root', name));
      if (isUsed) access.flows.update();
    }
    access.flows.update();
    expect(inMemory()).toEqual(['home', 'n']);
    await manager.close();
    expect(onDisk()).toEqual(['root', 'n']);
  },
);

test('a save follows a retyped name, even if the layer was edited afterwards', async () => {
  const { manager, onDisk } = await open();
  replaceIn(manager, 'root', 'home');
  replaceIn(manager, '1.0', '2.0');
  await manager.save();
  expect(onDisk()).toEqual(['home', 'n']);
});

test('a revert restores the saved flows, and undoing it renames them again', async () => {
  const { manager, text, setText, rename, inMemory } = await open();
  rename('state', 'n', 'count');
  replaceIn(manager, 'root', 'home');
  replaceIn(manager, '1.0', '2.0');
  const edited = text();
  setText(MODULE);
  expect(inMemory()).toEqual(['root', 'n']);
  setText(edited);
  expect(inMemory()).toEqual(['home', 'count']);
});

test('a step recorded after an unsaved rename is stored at once, under the saved name', async () => {
  const { manager, access, rename, inMemory, onDisk } = await open();
  rename('id', 'root', 'home');
  await access.writeSideFile('flows.json', flowsWith({ ...TAP, node: 'home' }, { do: 'hold', node: 'home' }));
  expect([inMemory(), onDisk()]).toEqual([
    ['home', 'home'],
    ['root', 'root'],
  ]);
  await manager.save();
  expect(onDisk()).toEqual(['home', 'home']);
});

test('flows that change on disk follow the unsaved renames', async () => {
  const { disk, manager, rename, inMemory } = await open();
  rename('id', 'root', 'home');
  disk.write(FLOWS, flowsWith(CHECK, TAP));
  await manager.refresh();
  expect(inMemory()).toEqual(['n', 'home']);
});

test('a rename made on disk leaves the flows alone', async () => {
  const { disk, manager, access, inMemory } = await open();
  disk.write('a.json', MODULE.replace('root', 'theirs'));
  await manager.refresh();
  access.flows.update();
  expect(inMemory()).toEqual(['root', 'n']);
});

test('Save As renames the flows of the new file only', async () => {
  const { disk, manager, rename, onDisk } = await open();
  rename('id', 'root', 'home');
  await manager.save({ path: disk.at('b.json') });
  expect([onDisk(), onDisk('.tendril/b.json/flows.json')]).toEqual([
    ['root', 'n'],
    ['home', 'n'],
  ]);
});

test('crash recovery restores the renames with the text', async () => {
  const first = await open();
  first.rename('state', 'n', 'count');
  replaceIn(first.manager, 'root', 'home');
  await first.host.close();

  const { manager, inMemory, onDisk } = await open(first.disk);
  expect([inMemory(), onDisk()]).toEqual([
    ['home', 'count'],
    ['root', 'n'],
  ]);
  await manager.save();
  expect(onDisk()).toEqual(['home', 'count']);
});
