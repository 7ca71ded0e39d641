import { existsSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { applyEdits } from '#shared/document/json-edit';
import { reportDiagnostics } from '#shared/formats/diagnostics/check-project';
import { contentsOf } from '#shared/package/project';
import { openProject, replaceIn, scratch, unzipped } from '../../testing/scratch';
import { Host } from '../host';
import { readSideTexts } from '../project/side-files';
import { readProject } from './read-project';
import { splitLocation } from './spec-location';

const specOf = (text) => `{ root: 't', elements: { t: { type: 'Text', props: { text: ${text} } } } }`;
const jsonOf = (text) => ({ root: 't', elements: { t: { type: 'Text', props: { text } } } });
const SCRIPT = `// private\r\nexport const a = ${specOf("'A'")};\r\nexport const b = ${specOf("'B'")};\r\n`;

const entryOf = ({ copy }) => copy.project.sources.get(copy.project.entry);
const drawn = (manager) => JSON.parse(contentsOf(manager.copy.project, 'running').sources[0].text);
const asText = (bytes) => Buffer.from(bytes).toString();

test('only a script takes a selector, and a real name with # wins', () => {
  const disk = scratch({ 'a.ts#b': '{}' });
  expect(splitLocation('x#y/c#1.ts#all.0')).toEqual({ file: 'x#y/c#1.ts', selector: 'all.0' });
  for (const file of ['c#1.ts', 'a.json#b', 'a.ts#b/c.json', disk.at('a.ts#b')])
    expect(splitLocation(file)).toEqual({ file });
});

test('a location names one spec, however it was spelled', async () => {
  const disk = scratch({ 'a.ts': SCRIPT, 'b.ts': `const page = ${specOf("'A'")};\nexport default page;` });
  expect((await openProject(disk.at('a.ts'))).status).toMatchObject({ path: disk.at('a.ts#a'), fileName: 'a.ts' });
  expect((await openProject(disk.at('b.ts#page'))).location).toBe(disk.at('b.ts#default'));
  expect(await readProject(disk.at('a.ts'))).toMatchObject({ choices: ['a', 'b'] });
  await expect(readProject(disk.at('a.ts#c'))).rejects.toThrow('This file has no “c”. The file has #a, #b.');
});

test('a visual edit is saved in place, with the byte-order mark, and Save As keeps the whole script', async () => {
  const disk = scratch({ 'a.ts': `\ufeff${SCRIPT}` });
  const manager = await openProject(disk.at('a.ts#b'));
  const edit = { op: 'set', path: ['elements', 't', 'props', 'text'], source: '"C"' };
  manager.edit(manager.copy.editTowards('a.ts', applyEdits(entryOf(manager).good.json, [edit]).document.text));
  expect(await manager.save()).toBe('saved');
  const saved = `\ufeff${SCRIPT.replace("'B'", "'C'")}`;
  expect(disk.read('a.ts')).toBe(saved);

  expect(await manager.save({ path: disk.at('copy.json') })).toBe('saved');
  expect([manager.location, disk.read('copy.json.ts')]).toEqual([disk.at('copy.json.ts#b'), saved]);
  expect(await manager.save({ path: disk.at('a.ts') })).toBe('exists');
  const picture = { path: 'a.png', content: { hash: manager.copy.receive(Buffer.from('picture')) } };
  expect(() => manager.putFile({ projectId: manager.copy.id, next: '1', ...picture })).toThrow(
    'cannot hold other files',
  );
});

test('a change on disk is followed, and a syntax error keeps the last preview', async () => {
  const disk = scratch({ 'a.ts': SCRIPT });
  const manager = await openProject(disk.at('a.ts#b'));
  disk.write('a.ts', SCRIPT.replace("'B'", "'C'"));
  await expect.poll(() => drawn(manager), { timeout: 10_000 }).toEqual(jsonOf('C'));

  replaceIn(manager, 'export const a', 'export const const a');
  expect([entryOf(manager).problem.message, drawn(manager)]).toEqual(["Unexpected keyword 'const'.", jsonOf('C')]);
  replaceIn(manager, 'const const', 'const');
  expect([entryOf(manager).problem, drawn(manager)]).toEqual([undefined, jsonOf('C')]);
});

test('devices and zips get only JSON, even of a script that never parsed', async () => {
  const disk = scratch({ 'a.ts': SCRIPT, 'broken.ts': `${SCRIPT}oops(` });
  const manager = await openProject(disk.at('a.ts#b'));
  const zip = unzipped(manager.pack());
  expect([[...zip.keys()], JSON.parse(asText(zip.get('main.json')))]).toEqual([['main.json'], jsonOf('B')]);
  expect(JSON.parse(asText(manager.fileAt('a.ts')))).toEqual(jsonOf('B'));

  const broken = await openProject(disk.at('broken.ts'));
  expect(JSON.stringify(contentsOf(broken.copy.project, 'running'))).not.toContain('private');
});

test('a constant is packed as its value, and unknown code is refused with its place', async () => {
  const disk = scratch({ 'a.ts': `const A = 'A';\nconst a = ${specOf('A')};\nconst b = ${specOf('t("b")')};` });
  const packed = unzipped((await openProject(disk.at('a.ts#a'))).pack()).get('main.json');
  expect(JSON.parse(asText(packed))).toEqual(jsonOf('A'));
  const manager = await openProject(disk.at('a.ts#b'));
  expect(() => manager.pack()).toThrow(/JSON cannot hold code[^]*a\.ts:3:\d+ {2}t\("b"\)/);
});

test.each([
  ["a: { type: 'Stack', props: { gap: size() }, children: ['b'], visible: { $state: path } }, ...more()", []],
  ["a: { type: 'Stack', props: getProps(), children: [...keys] }, b: { type: 'Text', props: { ...words } }", []],
  ["a: { type: 'Stack', props: {}, children: ['b', 'c'] }, b: make(), c: { type: KIND, ...rest }", []],
  ["a: { type: 'Button', props: { label: `Hi ${x}`, variant: undefined }, on: { press: handler } }", []],
  ["a: { type: 'Stack', props: { gap: size() }, children: ['b'] }", ['missing-child']],
  ["a: { type: 'Stack', props: {} }, b: { type: 'Text', props: { text: t('b') } }", ['orphaned-element']],
])('code causes no finding, and hides no true one: %s', async (elements, codes) => {
  const disk = scratch({ 'a.ts': `export const page = { root: 'a', elements: { ${elements} } };` });
  const { project, format } = (await openProject(disk.at('a.ts'))).copy;
  expect(reportDiagnostics(project, format).map(({ code }) => code)).toEqual(codes);
});

test('each spec has its own side files, and falls back on those of the script', () => {
  const disk = scratch({ 'a.ts': SCRIPT, '.tendril/a.ts/mocks.json': 'all', '.tendril/a.ts/b/mocks.json': 'own' });
  const mocksOf = (location) => readSideTexts(disk.at(location))['mocks.json'];
  expect([mocksOf('a.ts#a'), mocksOf('a.ts#b')]).toEqual(['all', 'own']);
});

test('unsaved edits are recovered into their spec, also when the script is gone', async () => {
  const disk = scratch({ 'a.ts': SCRIPT });
  const start = async (name?) => {
    const host = await Host.start({ home: disk.at('home'), path: name && disk.at(name) });
    onTestFinished(() => host.close());
    return host;
  };
  const first = await start('a.ts#b');
  replaceIn(first.manager, "'B'", "'C'");
  await first.close();

  const second = await start('a.ts#b');
  expect(drawn(second.manager)).toEqual(jsonOf('C'));
  await second.manager.save();
  const versions = await second.recovery.versions();
  expect(await second.recovery.contentsOf(versions.at(-1).id)).toMatchObject({
    selector: 'b',
    sources: [{ text: SCRIPT }],
  });
  replaceIn(second.manager, "'C'", "'D'");
  await second.close();

  rmSync(disk.at('a.ts'));
  const third = await start();
  await third.recovery.reopen(third.recovery.state.abandoned[0].id);
  expect([drawn(third.manager), third.manager.status.fileName]).toEqual([jsonOf('D'), 'a.ts']);
  expect(existsSync(disk.at('a.ts'))).toBe(false);
});

test('a script inside a folder module stays an asset', async () => {
  const disk = scratch({ 'app/main.json': JSON.stringify(jsonOf('A')), 'app/a.ts': SCRIPT });
  const { project } = (await openProject(disk.at('app'))).copy;
  expect([...project.assets.keys()]).toEqual(['a.ts']);
});
