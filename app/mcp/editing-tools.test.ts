import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { moduleOf, stack, text } from '#shared/testing/projects';
import { EXAMPLES } from '../host/locations';
import { connectMcp } from '../testing/mcp-client';
import { scratch } from '../testing/scratch';

const MAIN = JSON.stringify(moduleOf([stack('page', [text('title')])], { state: { name: 'Ada', list: [1] } }));

async function connect() {
  const disk = scratch({ 'a.json': MAIN });
  return { disk, ...(await connectMcp(disk, 'a.json')) };
}

function copyExample(name) {
  const disk = scratch();
  cpSync(path.join(EXAMPLES, name), disk.at(name), { recursive: true });
  return disk;
}

test('an edit reports the findings that it caused and fixed', async () => {
  const { call } = await connect();
  expect(await call('insert', { parent: 'page', value: stack('box', []) })).toContain('no findings');
  expect(await call('insert', { parent: 'box', value: text('greeting', '${nmae}') })).toMatch(
    /caused[^]*nmae[^]*undeclared-state/,
  );
  expect(await call('set', { id: 'title', path: 'context/_text', value: 'Hi' })).toContain('From before: 1 finding');
  expect(await call('set', { id: 'greeting', path: 'context/_text', value: '${name}' })).toContain(
    'It fixed 1 finding',
  );
});

test('insert adds a catalog type at an index, and reports its id', async () => {
  const { call, disk } = await connect();
  const answer = await call('insert', { parent: 'page', type: 'button', index: 0 });
  const [added] = JSON.parse(disk.read('a.json')).children[0].children;
  expect(added.type).toBe('button');
  expect(answer).toContain(`Its id is ${added.id}.`);
});

test('set appends to a list, and remove deletes one value', async () => {
  const { call, disk } = await connect();
  await call('set', { path: 'state/list/-', value: 2 });
  await call('remove', { path: 'state/name' });
  expect(JSON.parse(disk.read('a.json')).state).toEqual({ list: [1, 2] });
});

test.each([
  ['set', { path: 'state/name' }, 'Give either “value” or “json”'],
  ['set', { id: 'title', path: 'context._text', value: 'a' }, 'as in context/_text'],
  ['insert', { parent: 'page', type: 'txet' }, 'There is no type “txet”'],
  ['remove', { id: 'root' }, 'The root cannot be removed'],
  ['remove', { path: 'state/missing' }, 'There is nothing at state/missing'],
])('%s refuses %j and changes nothing', async (tool, input, message) => {
  const { call, disk } = await connect();
  await expect(call(tool, input)).rejects.toThrow(message);
  expect(disk.read('a.json')).toBe(MAIN);
});

test('edits to a flat spec keep its elements and child lists in step', async () => {
  const disk = copyExample('class-booking');
  const { call } = await connectMcp(disk, 'class-booking');
  const saved = () => disk.read('class-booking/main.json');
  const texts = ['a', 'b', 'c'].map((id) => ({ id, type: 'Text', props: { text: id } }));

  await call('insert', { parent: 'card', value: { id: 'notes', type: 'Stack', props: {}, children: texts } });
  await call('move', { id: 'a', parent: 'notes', index: 1 });
  expect(JSON.parse(saved()).elements.notes.children).toEqual(['b', 'a', 'c']);
  await call('remove', { id: 'b' });
  await call('set', { path: 'state/price', json: '1.0' });
  expect([JSON.parse(saved()).elements.b, saved()]).toEqual([undefined, expect.stringContaining('"price": 1.0')]);
  expect(await call('read_node', { id: 'c' })).toContain('"text": "c"');
});

test('a refusal names its cause, and no tool reaches outside the project', async () => {
  const disk = copyExample('support-chat');
  const before = disk.read('support-chat/main.json');
  disk.write('secret.json', '{ "secret": "outside" }');
  symlinkSync(disk.at('secret.json'), disk.at('support-chat/linked.json'));
  mkdirSync(disk.at('elsewhere'));
  symlinkSync(disk.at('elsewhere/x.zip'), disk.at('support-chat/.tendril/support-chat.zip'));
  const { call } = await connectMcp(disk, 'support-chat');

  for (const file of ['../secret.json', disk.at('secret.json'), 'linked.json']) {
    await expect(call('read_node', { file })).rejects.toThrow('The project has no file');
    await expect(call('set', { file, path: 'secret', value: 1 })).rejects.toThrow('The project has no file');
  }
  await expect(call('pack')).rejects.toThrow('is a link');
  await expect(call('move', { id: 'header', parent: 'header' })).rejects.toThrow('cannot go inside itself');
  await expect(call('set', { id: 'title', path: 'props/x', json: '1, "y": 2' })).rejects.toThrow('does not parse');
  await expect(call('remove', { id: 'titel' })).rejects.toThrow(/no layer “titel”.*title/);
  expect([disk.read('support-chat/main.json'), readdirSync(disk.at('elsewhere'))]).toEqual([before, []]);
});
