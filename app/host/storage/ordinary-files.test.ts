import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { existsSync, readdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { applyChanges } from '#shared/document/text-change';
import { checkProject } from '#shared/formats/diagnostics/check-project';
import { encodeText } from '#shared/package/encoding';
import { parseStrings } from '#shared/package/strings';
import { setString } from '#shared/package/strings-edit';
import { openProject, replaceIn, scratch, unzipped } from '../../testing/scratch';
import { decodeFile, encodeLike } from './code-pages';
import { readProject } from './read-project';
import { readSideTexts, SideFiles } from '../project/side-files';

const moduleSaying = (words) =>
  `{\r\n\t"id": "root", "type": "module", "version": "1.2",\r\n\t"state": { "big": 9007199254740993, "words": "${words}" }\r\n}`;
const MAIN = Buffer.from(moduleSaying('Hi'));
const diagnosticsOf = ({ copy }) => checkProject(copy.project, copy.format);

/** A zip whose entry name is these raw bytes, with no encoding flag. */
function zipNamedBy(name, main = MAIN) {
  const zip = Buffer.from(zipSync({ 'main.json': main, ['#'.repeat(name.length)]: Buffer.from('picture') }));
  for (let at = zip.indexOf('#'.repeat(name.length)); at !== -1; at = zip.indexOf('#'.repeat(name.length)))
    name.copy(zip, at);
  return zip;
}

describe('text', () => {
  test.each([
    ['utf-8', 1],
    ['utf-16le', 0],
    ['utf-16be', 1],
  ])('%s with %i marks keeps its bytes, line ends and digits, and ships as UTF-8', async (charset, marks) => {
    const disk = scratch({ 'мой экран/画面 1.json': encodeText(moduleSaying('Zoë'), { charset, marks }) });
    const manager = await openProject(disk.at('мой экран/画面 1.json'));
    replaceIn(manager, 'Zoë', 'Noé');
    await manager.save();
    expect(disk.bytes('мой экран/画面 1.json')).toEqual(
      Buffer.from(encodeText(moduleSaying('Noé'), { charset, marks })),
    );
    expect(Buffer.from(unzipped(manager.pack()).get('main.json')).toString()).toBe(moduleSaying('Noé'));
  });

  test.each([
    ['windows-1252', 'Café “crème” à 5 €'],
    ['windows-1252', 'Größe ändern'],
    ['windows-1252', 'é'],
    ['windows-1250', 'Zażółć gęślą jaźń'],
    ['windows-1251', 'Привет, мир'],
    ['shift_jis', 'こんにちは世界'],
    ['euc-kr', '안녕하세요'],
    ['gb2312', '你好，欢迎使用'],
  ])('%s is read, reported as a guess, preserved on save, and shipped as UTF-8', async (codePage, words) => {
    const disk = scratch({ 'a.json': iconv.encode(moduleSaying(words), codePage) });
    const manager = await openProject(disk.at('a.json'));
    expect(diagnosticsOf(manager)).toMatchObject([{ severity: 'warning', message: expect.stringContaining(codePage) }]);
    expect(Buffer.from(unzipped(manager.pack()).get('main.json')).toString()).toBe(moduleSaying(words));
    replaceIn(manager, 'root', 'mine');
    await manager.save();
    expect(disk.bytes('a.json')).toEqual(iconv.encode(moduleSaying(words).replace('root', 'mine'), codePage));
  });

  test('a letter that the code page lacks turns the file into UTF-8', () => {
    expect(Buffer.from(encodeLike('Café 🌱', decodeFile(iconv.encode('Café', 'windows-1252')))).toString()).toBe(
      'Café 🌱',
    );
  });

  test('of duplicate keys, an export holds the one that the preview uses', async () => {
    const disk = scratch({ 'a.json': moduleSaying('old", "words": "new') });
    const zip = (await openProject(disk.at('a.json'))).pack();
    expect(Buffer.from(unzipped(zip).get('main.json')).toString()).toBe(moduleSaying('new'));
  });
});

describe('.strings', () => {
  test('odd but valid entries are read', () => {
    const bytes = encodeText('"a" = "caf\\U00e9";\n"k" = "\\"http://x\\"";', { charset: 'utf-16le', marks: 0 });
    expect([...parseStrings(decodeFile(bytes).text).entries.values()]).toEqual(['café', '"http://x"']);
  });

  test.skipIf(!process.env.TENDRIL_SAMPLES)('in every sample, an edit changes one value and no other byte', () => {
    const folder = path.resolve(process.env.TENDRIL_SAMPLES, 'strings');
    for (const name of readdirSync(folder)) {
      const bytes = readFileSync(path.join(folder, name));
      const decoded = decodeFile(bytes);
      const { entries, problem } = parseStrings(decoded.text);
      expect({ name, problem }).toEqual({ name, problem: undefined });
      expect(Buffer.from(encodeLike(decoded.text, decoded)).equals(bytes)).toBe(true);

      for (const key of [[...entries.keys()][0] ?? 'first', 'added']) {
        const changes = setString(decoded.text, key, 'A & <b>');
        expect(changes).toHaveLength(1);
        expect(changes[0].length).toBeLessThan((entries.get(key)?.length ?? 0) + 20);
        expect(parseStrings(applyChanges(decoded.text, changes))).toEqual({
          entries: new Map(entries).set(key, 'A & <b>'),
        });
      }
    }
  });
});

describe('zips and folders', () => {
  const pathsIn = async (zip) => [...(await readProject(scratch({ 'module.dat': zip }).at('module.dat'))).files.keys()];

  test('names are read as Finder and Windows write them, whatever the zip is called', async () => {
    expect(await pathsIn(zipNamedBy(Buffer.from('cafe\u0301.png')))).toEqual(['main.json', 'café.png']);
    expect(await pathsIn(zipNamedBy(iconv.encode('art\\café.png', 'cp437')))).toEqual(['main.json', 'art/café.png']);
    const mentioning = Buffer.from(moduleSaying('file://кот.png'));
    expect(await pathsIn(zipNamedBy(iconv.encode('кот.png', 'cp866'), mentioning))).toEqual(['main.json', 'кот.png']);
  });

  test('a folder ships with composed names, and without ignored files', async () => {
    const clutter = { 'app/.env': '', 'app/node_modules/a/b.json': '', 'app/out.zip': '' };
    const disk = scratch({ 'app/main.json': MAIN, 'app/e\u0301.json': '{}', ...clutter });
    const manager = await openProject(disk.at('app'));
    expect([...unzipped(manager.pack()).keys()]).toEqual(['main.json', 'é.json']);
    replaceIn(manager, '{}', '[]', 'é.json');
    await manager.save();
    expect(disk.read('app/e\u0301.json')).toBe('[]');
  });

  test('a picture that differs from its file by case is reported in a flat format too', async () => {
    const spec = { root: 'a', elements: { a: { type: 'Image', props: { src: '/Logo.png', alt: 'Logo' } } } };
    const disk = scratch({ 'app/main.json': JSON.stringify(spec), 'app/logo.png': '' });
    expect(diagnosticsOf(await openProject(disk.at('app'))).map(({ code }) => code)).toEqual(['file-case']);
  });

  test('a zip that is truncated, altered, too large or states a wrong size is refused', async () => {
    const patched = (zip, field, value) => {
      const bytes = Buffer.from(zip);
      bytes.writeUInt32LE(value, bytes.lastIndexOf('PK\x01\x02') + field);
      return bytes;
    };
    const zip = zipSync({ 'main.json': MAIN, 'a.bin': new Uint8Array(100_000) });
    const [CHECKSUM, SIZE] = [16, 24];
    for (const bad of [zip.slice(0, 60), patched(zip, CHECKSUM, 1), patched(zip, SIZE, 10)]) {
      await expect(pathsIn(bad)).rejects.toThrow('damaged, cut short');
    }
    await expect(pathsIn(patched(zip, SIZE, 2 ** 31))).rejects.toThrow('at most 512 MB');
    const many = Object.fromEntries(Array.from({ length: 10_001 }, (_, index) => [`f${index}`, new Uint8Array()]));
    await expect(pathsIn(zipSync(many, { level: 0 }))).rejects.toThrow('at most 10000 files');
  });

  test('a huge text file is refused unread', async () => {
    const disk = scratch({ 'a.json': MAIN });
    truncateSync(disk.at('a.json'), 2 ** 32);
    await expect(readProject(disk.at('a.json'))).rejects.toThrow('at most 32 MB');
  });
});

describe('links', () => {
  test('in a zip, a link is not part of the module', async () => {
    const link = [Buffer.from('../secret.txt'), { os: 3, attrs: 0o120777 << 16 }];
    const disk = scratch({ 'a.zip': zipSync({ 'main.json': MAIN, 'leak.txt': link }) });
    expect([...(await readProject(disk.at('a.zip'))).files.keys()]).toEqual(['main.json']);
  });

  test('in a folder, nothing is read or written through a link', async () => {
    const disk = scratch({ 'app/main.json': MAIN, 'outside/mocks.json': '{}' });
    for (const name of ['assets', '.tendril']) symlinkSync(disk.at('outside'), disk.at(`app/${name}`));
    const manager = await openProject(disk.at('app'));
    expect([...manager.copy.stored.files.keys(), readSideTexts(disk.at('app'))]).toEqual(['main.json', {}]);

    manager.putFile({ projectId: manager.copy.id, path: 'assets/new.json', next: '1', content: { text: '{}' } });
    await expect(manager.save()).rejects.toThrow('is a link');
    const side = new SideFiles();
    side.open(disk.at('app'), {});
    await expect(side.write('settings.json', '{}')).rejects.toThrow('is a link');
    expect(readdirSync(disk.at('outside'))).toEqual(['mocks.json']);
  });

  test('a forged save plan in a downloaded folder writes nothing outside it', async () => {
    const steps = [{ file: '../planted.json', before: null, isRemoval: false }];
    const stage = 'app/.tendril-save-4194303-x';
    const disk = scratch({
      'app/main.json': MAIN,
      [`${stage}/0`]: '{}',
      [`${stage}/plan.json`]: JSON.stringify({ version: 1, steps }),
    });
    await readProject(disk.at('app'));
    expect([existsSync(disk.at('planted.json')), readdirSync(disk.at('app'))]).toEqual([false, ['main.json']]);
  });
});
