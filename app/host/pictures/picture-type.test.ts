import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { reportDiagnostics } from '#shared/formats/diagnostics/check-project';
import { formatOf } from '#shared/testing/formats';
import { element, moduleOf, part, projectOf, specOf } from '#shared/testing/projects';
import { pictureTypeOf, pictureTypesOf } from './picture-type';

const photo = (extension) => readFileSync(new URL(`../../testing/pictures/photo.${extension}`, import.meta.url));
const SVG = Buffer.from('<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg"><g/></svg>');

test.each(['png', 'jpeg', 'gif', 'webp', 'bmp', 'avif'])(
  '%s is detected, and reported as damaged when truncated',
  (type) => {
    const bytes = photo(type === 'jpeg' ? 'jpg' : type);
    expect(pictureTypeOf(bytes)).toBe(type);
    expect(pictureTypeOf(Buffer.concat([bytes, Buffer.alloc(4)]))).toBe(type);
    expect(pictureTypeOf(bytes.subarray(0, -6))).toBe('damaged');
    for (let length = 0; length < bytes.length; length++)
      expect(() => pictureTypeOf(bytes.subarray(0, length))).not.toThrow();
  },
);

test.each([
  ['heic', photo('heic')],
  ['tiff', photo('tiff')],
  ['svg', SVG],
  ['empty', Buffer.alloc(0)],
  ['damaged', SVG.subarray(0, -6)],
  ['damaged', Buffer.from('<svg width="4" height="4"/>')],
  ['damaged', Buffer.from(photo('png')).fill(7, 44, 48)],
  ['lfs-pointer', Buffer.from('version https://git-lfs.github.com/spec/v1\n')],
  ['unknown', Buffer.from('<!doctype html><title>Not found</title><svg xmlns="x"></svg>')],
])('other contents are detected: %s', (type, bytes) => expect(pictureTypeOf(bytes)).toBe(type));

async function diagnosticsFor(spec, path, bytes) {
  const project = { ...projectOf({ 'main.json': spec }), assets: new Map([[path, 'hash']]) };
  const issues = reportDiagnostics(project, await formatOf(project), pictureTypesOf(new Map([[path, bytes]])));
  return issues.filter(({ code }) => code === 'undecodable-picture');
}

const SPECS = {
  StemJSON: (path) => moduleOf([part('p', 'image', { _source: `file://${path}` })]),
  'json-render': (src) => specOf({ p: element('Image', { src, alt: '' }) }),
  Mythik: (src) => specOf({ s: element('stack', {}, ['p']), p: element('image', { src: `./${src}` }) }),
  'rn-dynamic-ui': (uri) => [{ name: 'Image', props: { source: { uri } } }],
};

test.each(Object.entries(SPECS))('%s warns of a picture that cannot be drawn, and says what to do', async (_, use) => {
  const messages = async (path, bytes) => (await diagnosticsFor(use(path), path, bytes)).map(({ message }) => message);
  for (const path of ['assets/a.heic', 'assets/a.JPG', 'assets/a.png']) {
    expect(await messages(path, photo('heic'))).toEqual([
      expect.stringMatching(/is a HEIC picture.*Export it as JPEG/),
    ]);
  }
  expect(await messages('assets/a.tif', photo('tiff'))).toEqual([expect.stringMatching(/TIFF.*Export it/)]);
  expect(await messages('assets/a.png', Buffer.alloc(0))).toEqual([expect.stringMatching(/empty file. Replace/)]);
  expect(await messages('assets/a.png', SVG)).toEqual([expect.stringContaining('the ending .svg')]);
  expect(await messages('assets/a.heic', photo('jpg'))).toEqual([]);
  expect(await messages('assets/a.webp', photo('webp'))).toEqual([]);
});

test('a PDF supports fewer picture types than a browser, and the diagnostic names the layer', async () => {
  const spec = specOf({
    d: element('Document', {}, ['page']),
    page: element('Page', {}, ['p']),
    p: element('Image', { src: 'a.webp' }),
  });
  expect(await diagnosticsFor(spec, 'a.webp', photo('webp'))).toMatchObject([{ severity: 'warning', node: 'p' }]);
});
