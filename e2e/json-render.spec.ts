import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { element, specOf } from '../shared/testing/projects';
import { example, expect, node, read, sample, test } from './support/test';

test.use({ codeOnDemand: true });

const spec = (name) => sample(name, 'json-render');

function ownCode(tendril, name, code, files) {
  for (const [file, text] of Object.entries(files)) tendril.write(file, text);
  tendril.write(`.tendril/${name}/settings.json`, { version: 1, code });
}

test('every sample opens, previews and saves back byte for byte, with no error', async ({ tendril }) => {
  test.slow();
  const editor = await tendril.open();
  for (const name of readdirSync(spec(''))) {
    await test.step(name, () => editor.expectRoundTrip(tendril.copy(spec(name)), tendril.at(`again/${name}`)));
  }
});

test('the registration form validates its fields, on the canvas and on a device', async ({ tendril }) => {
  const editor = await tendril.open(spec('shadcn-registration-form.json'), '--share');
  for (const screen of [editor.canvas, await tendril.phone(editor.host.urls.companion)]) {
    await screen.getByRole('button', { name: 'Register' }).click();
    await expect(screen.getByText('Name is required')).toBeVisible();
    await screen.getByLabel('Full Name').fill('Ada Lovelace');
    await screen.getByLabel('Email').fill('ada');
    await screen.getByRole('button', { name: 'Register' }).click();
    await expect(screen.getByText('Name is required')).toBeHidden();
    await expect(screen.getByText(/valid email/)).toBeVisible();
  }
});

test('selects cascade once the project supplies their functions', async ({ tendril }) => {
  const name = 'shadcn-cascading-selects.json';
  ownCode(
    tendril,
    name,
    { functions: 'functions.ts' },
    {
      'functions.ts': `export const functions = {
      citiesForCountry: ({ country }: { country: string }) => (country === 'Japan' ? ['Kyoto', 'Osaka'] : []),
      formatAddress: ({ city, country }) => [city, country].join(' / '),
    };`,
    },
  );
  const editor = await tendril.open(spec(name), '--share', '--trust');
  await expect(editor.page.getByText('No problems.')).toBeVisible();
  for (const screen of [editor.canvas, await tendril.phone(editor.host.urls.companion)]) {
    await expect(node(screen, 'addressPreview')).toHaveText('/');
    for (const [id, option] of [
      ['countrySelect', 'Japan'],
      ['citySelect', 'Osaka'],
    ]) {
      await node(screen, id).getByRole('combobox').click();
      await screen.getByRole('option', { name: option }).click();
    }
    await expect(node(screen, 'addressPreview')).toHaveText('Osaka / Japan');
  }
});

test('a project’s own component runs only once it is trusted, and then shows in the palette and on a device', async ({
  tendril,
  page,
}) => {
  const registry = (words) => `import { defineRegistry } from '@json-render/react';
    import { catalog } from './catalog';
    export const { registry } = defineRegistry(catalog, {
      components: { Stars: ({ props }) => <p className="text-[31px]">{props.count} ${words}</p> },
    });`;
  ownCode(
    tendril,
    'rated.json',
    { catalog: 'src/catalog.ts', registry: 'src/registry.tsx' },
    {
      'tsconfig.json': { compilerOptions: { jsx: 'preserve' } },
      'src/registry.tsx': registry('stars'),
      'src/catalog.ts': `import { defineCatalog } from '@json-render/core';
      import { schema } from '@json-render/react/schema';
      import { z } from 'zod';
      const Stars = { props: z.object({ count: z.number() }), description: 'A rating.', example: { count: 3 } };
      export const catalog = defineCatalog(schema, { components: { Stars }, actions: {} });`,
    },
  );
  const file = tendril.write(
    'rated.json',
    specOf({ page: element('Stack', {}, ['rating']), rating: element('Stars', { count: 4 }) }),
  );
  const editor = await tendril.open(file, '--share');
  const phone = await tendril.phone(editor.host.urls.companion);
  await expect(phone.getByRole('group', { name: 'Stars' })).toContainText('count 4');

  await editor.button('Trust…').click();
  await page.getByRole('button', { name: 'Trust', exact: true }).click();
  await expect(phone.getByText('4 stars')).toHaveCSS('font-size', '31px');
  await editor.tab('Insert').click();
  await editor.tile('Stars').click();
  await editor.field('Count').fill('5');
  await expect(phone.getByText('5 stars')).toBeVisible();
  tendril.write('src/registry.tsx', registry('suns'));
  await expect(phone.getByText('5 suns')).toBeVisible();
});

test('after tendril fix, an old spec shows a name that is typed into the State tab', async ({ tendril }) => {
  const file = tendril.copy(spec('old-path.json'));
  expect(tendril.run('fix', file).status).toBe(0);
  const editor = await tendril.open(file);
  await editor.tab('State').click();
  await editor.page.getByRole('row', { name: '/user/name' }).getByRole('button').click();
  await editor.page.keyboard.type('Ada');
  await editor.press('Enter');
  await expect(node(editor.canvas, 'name-text')).toContainText('Ada');
});

test('bindings, conditions and events are built in forms, and a pasted stream is one undo step', async ({
  tendril,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const elements = {
    page: element('Stack', {}, ['go', 'note']),
    go: element('Button', { label: 'Go' }),
    note: element('Text', { text: 'Note' }),
  };
  const editor = await tendril.open(
    tendril.write('form.json', specOf(elements, { state: { open: false, name: 'Ada' } })),
  );
  await editor.row('note').click();
  await editor.fieldTool('Bind Text');
  await expect(editor.field('Path')).toBeVisible();
  await editor.fieldTool('Bind Text');
  await expect(editor.field('Text')).toHaveValue('Note');
  await editor.fieldTool('Bind Text');
  await editor.field('Path').fill('/na');
  await page.getByRole('option', { name: /\/name/ }).click();
  await expect(node(editor.canvas, 'note')).toHaveText('Ada');
  await editor.field('Show when').selectOption('State is on or set');
  await editor.field('Path').last().fill('/open');
  await editor.field('Name').fill('greeting');
  await editor.press('Enter');
  await editor.expectJson(
    ({ elements: saved }) => [saved.page.children, saved.greeting],
    [['go', 'greeting'], element('Text', { text: { $state: '/name' } }, [], { visible: { $state: '/open' } })],
  );

  await editor.row('go').click();
  await editor.tab('Events').click();
  await editor.button('Add event').click();
  await editor.choose('On press');
  await editor.button('Add action').click();
  await editor.choose('Set state');
  await editor.expectJson(({ elements: saved }) => saved.go.on.press.map(({ action }) => action), ['setState']);

  const before = read(editor.file);
  const patches = [
    { op: 'add', path: '/elements/extra', value: element('Badge', { text: 'New' }) },
    { op: 'add', path: '/elements/page/children/-', value: 'extra' },
  ];
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    patches.map((patch) => JSON.stringify(patch)).join('\n'),
  );
  await editor.row('page').click();
  await editor.press('Mod+v');
  await expect(node(editor.canvas, 'extra')).toHaveText('New');
  await editor.press('Mod+z');
  await expect(editor.row('extra')).toBeHidden();
  await editor.expectSaved(before);
});

test('a stream is replayed patch by patch, and names its bad line', async ({ tendril }) => {
  const patch = (path, value) => JSON.stringify({ op: 'add', path, value });
  const lines = [
    patch('/root', 'page'),
    patch('/elements/page', element('Stack', {}, ['a'])),
    '{"op": oops',
    patch('/elements/a', element('Text', { text: 'Last' })),
  ];
  const editor = await tendril.open(tendril.write('answer.jsonl', lines.join('\n')));
  await expect(node(editor.canvas, 'a')).toHaveText('Last');
  await editor.tab('Stream').click();
  await expect(
    editor
      .button(/^Line 3/)
      .locator('.error')
      .last(),
  ).not.toBeEmpty();
  await editor.button('Previous patch').click();
  await expect(node(editor.canvas, 'a')).toBeHidden();
  await editor.button('Next patch').click();
  await expect(node(editor.canvas, 'a')).toHaveText('Last');
});

test('a Next.js app follows links, the address bar and its loader’s mock', async ({ tendril, page }) => {
  const editor = await tendril.open(example('studio-site'));
  await node(editor.canvas, 'orchard-link').click();
  await expect(node(editor.canvas, 'project-title')).toHaveText('Orchard press');
  await expect(page.getByLabel('Address')).toHaveValue('/work/orchard');
  await node(editor.canvas, 'back').click();
  await expect(node(editor.canvas, 'headline')).toBeVisible();
  await page.getByLabel('Address').fill('/about');
  await editor.press('Enter');
  await expect(page.getByLabel('Page title')).toHaveText('About · Northlight');
});

test('a PDF is picked on and redrawn, and another surface is remembered', async ({ tendril, page }) => {
  const editor = await tendril.open(example('price-quote'));
  await node(editor.canvas, 'subject').click();
  await expect(editor.row('subject')).toHaveAttribute('aria-selected', 'true');
  const height = async () => (await node(editor.canvas, 'subject').boundingBox()).height;
  const before = await height();
  await editor.field('Font size').fill('24');
  await expect.poll(height).toBeGreaterThan(before * 1.5);
  await page.getByLabel('Surface').selectOption('Web');
  await expect(editor.canvas.getByRole('group', { name: 'Document' })).toBeVisible();
  expect(JSON.parse(tendril.read('price-quote/.tendril/settings.json')).surface).toBe('web');
});

test('tendril export writes each kind, with the state of a snapshot', ({ tendril }) => {
  const exported = (source, kind, ...flags) => {
    expect(tendril.run('export', source, '--to', kind, '-o', `out.${kind}`, ...flags).status).toBe(0);
    return readFileSync(tendril.at(`out.${kind}`));
  };
  const email = tendril.copy(example('order-email'));
  tendril.write('order-email/.tendril/snapshots.json', {
    version: 1,
    snapshots: { late: { state: { order: { number: '7', arrives: 'Monday', lines: [] } } } },
  });
  expect(String(exported(email, 'html'))).toMatch(/<html.*Jasmine pearls/s);
  expect(String(exported(email, 'text', '--snapshot', 'late'))).toContain('reach you by Monday');
  expect(String(exported(email, 'tsx'))).toContain('renderToHtml(spec');
  exported(email, 'yaml');
  expect(JSON.parse(String(exported('out.yaml', 'json')))).toEqual(JSON.parse(tendril.read('order-email/main.json')));
  expect(String(exported(example('event-poster'), 'svg'))).toMatch(/^<svg width="1080"/);
  expect(exported(example('event-poster'), 'png').readUInt32BE(16)).toBe(1080);
  expect(tendril.run('export', email, '--to', 'pdf', '-o', 'no.pdf').stderr).toContain('cannot be exported as “pdf”');

  exported(spec('pdf-invoice.json'), 'pdf');
  expect(execFileSync('pdftotext', [tendril.at('out.pdf'), '-'], { encoding: 'utf8' })).toMatch(
    /Invoice #1042.*Total Due/s,
  );
});

test('a text and a colour stay as they are in the exports that are drawn', ({ tendril }) => {
  const words = 'no <b>"a" &amp; b</b>';
  const colour = '#fff" data-x="<';
  const exported = (elements, kind) => {
    const { status } = tendril.run(
      'export',
      tendril.write('a.json', specOf(elements)),
      '--to',
      kind,
      '-o',
      `a.${kind}`,
    );
    expect(status).toBe(0);
    return tendril.read(`a.${kind}`);
  };
  const line = element('Text', { text: words });
  const image = { frame: element('Frame', { width: 100, height: 50, backgroundColor: colour }, ['line']), line };
  expect(exported(image, 'svg')).toContain('fill="#fff&quot; data-x=&quot;&lt;"');
  expect(exported(image, 'png')).toContain('IEND');

  const body = element('Body', { style: { color: colour } }, ['line']);
  const email = { html: element('Html', {}, ['body']), body, line };
  expect(exported(email, 'html')).toMatch(/&quot; data-x=&quot;&lt;.*no &lt;b&gt;&quot;a&quot; &amp;amp; b&lt;/s);
  expect(exported(email, 'text')).toContain(words);
  exported({ pdf: element('Document', {}, ['page']), page: element('Page', {}, ['line']), line }, 'pdf');
  expect(execFileSync('pdftotext', [tendril.at('a.pdf'), '-'], { encoding: 'utf8' })).toContain(words);
});

test('contrast is measured in Tailwind’s own colours', async ({ tendril }) => {
  const elements = {
    page: element('Stack', {}, ['dark', 'pale']),
    dark: element('Stack', { className: 'bg-orange-100 text-orange-950' }, ['one']),
    pale: element('Stack', { className: 'bg-orange-100 text-orange-200' }, ['two']),
    one: element('Heading', { text: 'Dark' }),
    two: element('Heading', { text: 'Pale' }),
  };
  const editor = await tendril.open(tendril.write('colours.json', specOf(elements)));
  await expect(editor.panel('Inspector').getByRole('listitem')).toHaveText([/“Pale” has a contrast of 1\.1 to 1/]);
});

test('a folder is packed with its pictures and without its code', ({ tendril }) => {
  tendril.write('app/main.json', specOf({ page: element('Stack', {}) }));
  for (const file of ['assets/a.png', 'src/registry.tsx', 'src/a.css']) tendril.write(`app/${file}`, '');
  expect(tendril.run('pack', 'app', '-o', 'app.zip').status).toBe(0);
  expect(Object.keys(unzipSync(readFileSync(tendril.at('app.zip'))))).toEqual(['main.json', 'assets/a.png']);
});
