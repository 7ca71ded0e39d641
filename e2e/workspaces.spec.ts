import { expect, test } from './support/test';

test.use({ codeOnDemand: true });

const spec = (text, children = []) => ({ root: 't', elements: { t: { type: 'Text', props: { text }, children } } });
const literal = (text) => `{ root: 't', elements: { t: { type: 'Text', props: { text: '${text}' }, children: [] } } }`;

test('the editor switches between a folder’s specs, keeps unsaved edits and opens a problem’s spec', async ({
  tendril,
  page,
}) => {
  for (let index = 1; index <= 30; index++) tendril.write(`repo/specs/${index}.json`, spec(`Screen ${index}`));
  tendril.write('repo/wrong/broken.json', spec('Broken', ['gone']));
  await tendril.open(tendril.at('repo'));
  const canvas = page.frameLocator('iframe[title="Preview"]');
  const specs = page.getByRole('region', { name: 'Specs' });
  const row = (name) => specs.getByRole('button', { name: new RegExp(`^${name}`) });
  await expect(canvas.getByText('Screen 1', { exact: true })).toBeVisible();

  await row('12.json').scrollIntoViewIfNeeded();
  const place = await row('12.json').boundingBox();
  await row('12.json').click();
  await expect(canvas.getByText('Screen 12')).toBeVisible();
  await expect(row('12.json')).toHaveAttribute('aria-current', 'true');
  await expect(row('12.json')).toBeFocused();
  expect(await row('12.json').boundingBox()).toEqual(place);

  await page.getByRole('treeitem').first().click();
  const text = page.getByRole('region', { name: 'Properties' }).getByRole('textbox', { name: 'Text', exact: true });
  await text.fill('Edited');
  await page.getByRole('region', { name: 'wrong/broken.json' }).getByRole('button', { name: /gone/ }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
  await expect(row('broken.json')).toHaveAttribute('aria-current', 'true');
  expect(JSON.parse(tendril.read('repo/specs/12.json'))).toEqual(spec('Edited'));

  await specs.getByRole('button', { name: 'New Spec' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('broken');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('wrong/broken.json already exists. Choose another name.');
  await page.getByRole('dialog').getByLabel('Name').fill('fresh');
  await page.keyboard.press('Enter');
  await expect(row('fresh.json')).toHaveAttribute('aria-current', 'true');

  await page.keyboard.press('ControlOrMeta+K');
  await page.getByPlaceholder('Type a command…').fill('27.json');
  await page.keyboard.press('Enter');
  await expect(canvas.getByText('Screen 27')).toBeVisible();
  await expect(row('27.json')).toBeInViewport();
});

test('validate, fix and audit take a folder or several paths', ({ tendril }) => {
  tendril.write('repo/page.ts', `export const one = ${literal('1')};\nexport const two = ${literal('2')};\n`);
  tendril.write('repo/specs/a, b.json', spec('A', ['gone']));
  tendril.write('repo/specs/comma.json', JSON.stringify(spec('B')).replace(/}$/, ',}'));
  tendril.write('repo/package.json', { type: 'module' });
  const json = (...args) => {
    const { status, stdout } = tendril.run(...args);
    return { status, ...JSON.parse(stdout) };
  };
  const errorsOf = ({ issues }) =>
    issues.filter(({ severity }) => severity === 'error').map(({ file, code }) => `${file} ${code}`);

  const all = json('validate', 'repo', 'gone.json', 'repo/page.ts', '--json');
  expect(all).toMatchObject({ status: 2, format: 'json-render' });
  expect(all.specs.map(({ path }) => path)).toEqual([
    'repo/page.ts#one',
    'repo/page.ts#two',
    'repo/specs/a, b.json',
    'repo/specs/comma.json',
    'gone.json',
  ]);
  expect(errorsOf(all)).toEqual([
    'repo/specs/a, b.json missing-child',
    'repo/specs/comma.json json-syntax',
    'gone.json system-error',
  ]);
  expect(errorsOf(json('audit', 'repo', '--json'))).toEqual(['repo/specs/comma.json json-syntax']);

  const broken = tendril.at('repo/specs/a, b.json');
  expect(tendril.run('validate', broken, '--reporter', 'github').stdout).toContain(
    '::error file=repo/specs/a%2C b.json,line=10,col=9,endLine=10,endColumn=15,title=missing-child::',
  );
  expect(json('validate', broken, '--reporter', 'sarif').runs[0].results).toContainEqual(
    expect.objectContaining({
      ruleId: 'missing-child',
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: 'repo/specs/a%2C%20b.json' },
            region: { startLine: 10, startColumn: 9, endLine: 10, endColumn: 15 },
          },
        },
      ],
    }),
  );

  expect(tendril.run('fix', 'repo').stdout).toContain('Checked 4 specs.');
  expect(JSON.parse(tendril.read('repo/specs/comma.json'))).toEqual(spec('B'));
});

test('with --json, a failure is JSON too', ({ tendril }) => {
  tendril.write('app/a.json', spec('A'));
  tendril.write('app/catalog.ts', "console.log('noise');\nthrow new Error('Not today');");
  tendril.write('app/.tendril/a.json/settings.json', { version: 1, code: { catalog: 'catalog.ts' } });
  tendril.write('app/b.json', spec('B'));
  tendril.write('app/exit.ts', "globalThis['pro' + 'cess'].exit(0);");
  tendril.write('app/.tendril/b.json/settings.json', { version: 1, code: { catalog: 'exit.ts' } });
  tendril.write('none/data.json', []);
  const cases = [
    [['validate'], 2, 'usage'],
    [['validate', 'none'], 2, 'no-specs'],
    [['validate', 'app/a.json', '--trust'], 1, 'project-code'],
    [['validate', 'app/b.json', '--trust'], 1, 'project-code'],
    [['audit', 'gone.json'], 2, 'system-error'],
    [['open', 'gone.json', '--no-window'], 2, 'system-error'],
  ];
  for (const [args, status, code] of cases) {
    const result = tendril.run(...args, '--json');
    expect([args, result.status, JSON.parse(result.stdout).error.code]).toEqual([args, status, code]);
  }
});

test('test replays the flows of every spec that has some', ({ tendril }) => {
  for (const name of ['a', 'b', 'c', 'd']) tendril.write(`repo/${name}.json`, spec(name));
  for (const name of ['a', 'c'])
    tendril.write(`repo/.tendril/${name}.json/flows.json`, { version: 1, flows: { Opens: { steps: [] } } });
  tendril.write('repo/.tendril/b.json/flows.json', '{');
  const { status, stdout } = tendril.run('test', 'repo', '--junit', 'out.xml');
  expect([status, stdout.trim().split('\n').at(-1)]).toEqual([
    1,
    '2 passed, 0 failed. Errors in 1 spec. Skipped 1 spec with no flows to run.',
  ]);
  expect(tendril.read('out.xml').match(/(?<=<testsuite name=")[^"]+/g)).toEqual([
    'repo/a.json',
    'repo/b.json',
    'repo/c.json',
  ]);
});
