import { readFileSync } from 'node:fs';
import { element, moduleOf, part, specOf } from '../shared/testing/projects';
import { expect, test } from './support/test';

test.use({ codeOnDemand: true });

const photo = (extension) => readFileSync(new URL(`../app/testing/pictures/photo.${extension}`, import.meta.url));

test('a HEIC picture is named by validate and in Problems, until the file is replaced', async ({ tendril }) => {
  tendril.write(
    'app/main.json',
    moduleOf([part('p', 'image', { _source: 'file://assets/p.jpg' }, { style: { layout: { width: 80 } } })]),
  );
  tendril.write('app/assets/p.jpg', photo('heic'));
  const { issues } = JSON.parse(tendril.run('validate', 'app', '--json').stdout);
  expect(issues).toMatchObject([{ severity: 'warning', code: 'undecodable-picture', node: 'p' }]);

  const editor = await tendril.open(tendril.at('app'));
  await expect(editor.panel('Inspector')).toContainText('assets/p.jpg is a HEIC picture');
  tendril.write('app/assets/p.jpg', photo('jpg'));
  await expect(editor.panel('Inspector')).not.toContainText('HEIC');
});

test('an export goes on without a picture beside the file that it cannot decode, and says so', ({ tendril }) => {
  const frame = element('Frame', { width: 100, height: 50 }, ['a', 'b']);
  tendril.write(
    'a.json',
    specOf({
      frame,
      a: element('Image', { src: 'a.heic' }),
      b: element('Image', { src: 'b.png', width: 8, height: 8 }),
    }),
  );
  tendril.write('a.heic', photo('heic'));
  tendril.write('b.png', photo('jpg'));
  const { status, stdout, stderr } = tendril.run('export', 'a.json', '--to', 'svg', '-o', 'a.svg');
  expect([status, stdout + stderr]).toEqual([0, expect.stringContaining('a.heic is a HEIC picture')]);
  expect(tendril.read('a.svg')).toContain('data:image/jpeg');
});
