import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, renameSync, watch, writeFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { element, moduleOf, specOf, text } from '../shared/testing/projects';
import { connectAsEditor } from './support/editor-client';
import { expect, GUEST, node, read, test } from './support/test';

const FILES = ['main.json', 'a.json', 'deep/b.json'];
const PADDING = 'x'.repeat(100_000);
const versionOf = (generation) => JSON.stringify(moduleOf([], { state: { generation, padding: PADDING } }));
const generationIn = (content) => JSON.parse(Buffer.from(content).toString()).state.generation;

for (const form of ['folder', 'zip']) {
  test(`50 kills of the host during saves of a ${form} damage no file, and mix no versions`, async ({ tendril }) => {
    test.setTimeout(240_000);
    const first = Object.fromEntries(FILES.map((name) => [name, Buffer.from(versionOf(0))]));
    const location = tendril.at(form === 'zip' ? 'place/app.zip' : 'place');
    if (form === 'zip') tendril.write('place/app.zip', zipSync(first));
    else for (const name of FILES) tendril.write(`place/${name}`, first[name]);
    const onDisk = () =>
      FILES.map((name) =>
        generationIn(form === 'zip' ? unzipSync(readFileSync(location))[name] : readFileSync(`${location}/${name}`)),
      );

    let generation = 0;
    for (const delay of fc.sample(fc.nat(14), { seed: 7, numRuns: 50 })) {
      const host = await tendril.start([location, '--no-window']);
      expect(new Set(onDisk()).size).toBe(1);
      expect(readdirSync(tendril.at('place')).filter((name) => name.startsWith('.'))).toEqual([]);

      const editor = await connectAsEditor(host.urls.editor);
      const before = onDisk()[0];
      generation += 1;
      for (const name of FILES) await editor.overwrite(name, versionOf(generation));
      const watcher = watch(tendril.at('place'));
      editor.save();
      // The first change in the folder is the start of the save, and the seed chooses how far it gets.
      await once(watcher, 'change');
      await pause(delay);
      await host.stop('SIGKILL');
      watcher.close();
      for (const found of onDisk()) expect([before, generation]).toContain(found);
    }
  });
}

async function editPlaceholder(editor, words) {
  await editor.row('name_field').click();
  await editor.field('Placeholder').fill(words);
  await expect(editor.canvas.getByPlaceholder(words)).toBeVisible();
}

test('after a killed host the edits are back, and an earlier save is compared and restored', async ({
  tendril,
  page,
}) => {
  const killed = await tendril.open(GUEST);
  await editPlaceholder(killed, 'Rescued');
  const journalled = () =>
    readdirSync(tendril.at('.home'), { recursive: true }).filter((name) => /unsaved.*journal.json$/.test(name));
  await expect.poll(journalled).toHaveLength(1);
  await killed.host.stop('SIGKILL');
  page.on('dialog', (dialog) => dialog.accept());

  const editor = await tendril.open();
  await editor.panel('Unsaved work').getByRole('button', { name: 'Restore' }).click();
  await expect(editor.canvas.getByPlaceholder('Rescued')).toBeVisible();
  await expect(page.getByText(/Your unsaved edits from .* are back/)).toBeVisible();
  await killed.expectJson(JSON.stringify, expect.stringContaining('Rescued'));
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();

  await editor.command('Local History…');
  await editor.button(/Before a save/).click();
  await expect(page.locator('.diff-line.removed')).toContainText('Rescued');
  await editor.button('Restore this version').click();
  await killed.expectSaved(read(GUEST));
});

test('reverted edits can be had back after a reload, and a file that is moved away is told of', async ({
  tendril,
  page,
}) => {
  const editor = await tendril.show([text('title', 'Saved')]);
  await editor.row('title').click();
  await editor.field('Text').fill('Reverted');
  await expect(page).toHaveTitle(/^•/);
  await editor.command('Revert to Saved');
  await expect(page).not.toHaveTitle(/^•/);
  await page.reload();
  await expect(node(editor.canvas, 'title')).toHaveText('Saved');
  await editor.command('Local History…');
  await editor.button('Restore this version').click();
  await expect(node(editor.canvas, 'title')).toHaveText('Reverted');

  renameSync(editor.file, tendril.at('elsewhere.json'));
  await expect(page.getByRole('alert').filter({ hasText: 'was moved' })).toBeVisible();
});

test('when both sides changed the difference shows, and a save that fails offers Save As', async ({
  tendril,
  page,
}) => {
  mkdirSync(tendril.at('disk'));
  const file = tendril.write('disk/guest.json', read(GUEST));
  const editor = await tendril.open();
  await editor.button(/^Open/).click();
  await editor.choosePath(file);
  await editPlaceholder(editor, 'Mine');
  renameSync(tendril.write('next.json', read(GUEST).replace('Welcome', 'Theirs')), file);
  await editor.button('Compare…').click();
  await expect(page.locator('.diff-line.removed').first()).toContainText('Theirs');
  await expect(page.locator('.diff-line.added').last()).toContainText('Mine');
  await editor.button('Use the Disk’s').click();
  await expect(node(editor.canvas, 'greeting')).toHaveText('Theirs, Guest!');
  await expect(editor.button('Compare…')).toBeHidden();
  await editor.press('Mod+z');
  await expect(editor.canvas.getByPlaceholder('Mine')).toBeVisible();

  renameSync(tendril.at('disk'), tendril.at('away'));
  writeFileSync(tendril.at('disk'), '');
  await editor.press('Mod+s');
  await expect(page.getByRole('dialog')).toContainText(/is not saved.*Cannot write/);
  await editor.button('Save As…').click();
  await editor.choosePath(tendril.at('rescued.json'));
  await expect(() => expect(tendril.read('rescued.json')).toContain('"Mine"')).toPass();
});

test('a git checkout is one step, which undo takes back whole', async ({ tendril, page }) => {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  const settings = [...identity, '-c', 'core.autocrlf=false'];
  const git = (...args) => execFileSync('git', [...settings, ...args], { cwd: tendril.at('app'), encoding: 'utf8' });
  const commit = (branch, files) => {
    git('checkout', '-qb', branch);
    for (const [name, content] of Object.entries(files)) tendril.write(`app/${name}`, content);
    git('add', '-A');
    git('commit', '-qm', branch);
  };
  const screenOf = (word) => moduleOf([text('title', word)]);
  mkdirSync(tendril.at('app'));
  git('init', '-q');
  commit('second', {
    'main.yaml': 'id: root\ntype: module\nchildren:\n  - { id: title, type: text, context: { _text: Second } }\n',
    'renamed.json': screenOf('Detail'),
    'assets/a.png': 'new',
  });
  git('rm', '-qr', '.');
  commit('first', { 'main.json': screenOf('First'), 'detail.json': screenOf('Detail'), 'assets/a.png': 'old' });

  const editor = await tendril.open(tendril.at('app'));
  await expect(editor.line('First')).toBeVisible();
  git('checkout', '-q', 'second');
  await expect(node(editor.canvas, 'title')).toHaveText('Second');
  await expect(editor.line('_text: Second')).toBeVisible();

  await editor.press('Mod+z');
  await expect(node(editor.canvas, 'title')).toHaveText('First');
  await expect(editor.line('First')).toBeVisible();
  await expect(page).toHaveTitle(/^•/);
  await editor.press('Mod+s');
  await expect(page).not.toHaveTitle(/^•/);
  git('add', '-A');
  expect(git('diff', '--cached', '--stat', 'first')).toBe('');
});

test('a fault in a panel or in the preview stays there, is told, and clears with the next edit', async ({
  tendril,
  page,
}) => {
  tendril.allowFault(/Planted/);
  const editor = await tendril.show([text('a', 'One')]);
  await editor.row('a').click();
  await expect(editor.line('One')).toBeVisible();
  const plant = (_, [holder, method]) => {
    const { prototype } = globalThis[holder];
    const real = prototype[method];
    globalThis.heal = () => (prototype[method] = real);
    prototype[method] = () => {
      throw new Error('Planted');
    };
  };
  await page.locator('body').evaluate(plant, ['Array', 'toSorted']);
  await editor.canvas.locator('body').evaluate(plant, ['String', 'toUpperCase']);
  await editor.field('Text').fill("{{ upper('two') }}");
  await expect(editor.panel('Code')).toContainText('This panel failed: Planted');
  await expect(editor.canvas.getByRole('alert')).toContainText('Planted');

  for (const body of [page.locator('body'), editor.canvas.locator('body')])
    await body.evaluate(() => void globalThis.heal());
  await editor.field('Text').fill("{{ 'Three' }}");
  await expect(editor.line('Three')).toBeVisible();
  await expect(node(editor.canvas, 'a')).toHaveText('Three');
  await expect(editor.canvas.getByRole('alert')).toBeHidden();
});

test('a comment is shown past and fixed, markup stays text, and a javascript: link does nothing', async ({
  tendril,
  page,
}) => {
  const markup = '<img src=x onerror="top.ran = window.ran = 1">';
  const spec = specOf({
    [markup]: element('Stack', {}, ['words', 'link']),
    words: element('Text', { text: markup }),
    link: element('Link', { label: 'Go', href: 'javascript:window.ran = 1' }),
  });
  const editor = await tendril.open(tendril.write('odd.json', `// Mine\n${JSON.stringify(spec)}`));
  await editor.button('Fix: Remove the comments').click();
  await editor.expectSaved(JSON.stringify(spec));
  await expect(node(editor.canvas, 'words')).toHaveText(markup);
  await node(editor.canvas, 'link').click();
  await editor.tab('Console').click();
  await expect(editor.panel('Inspector')).toContainText('This link would open');
  for (const screen of [page, editor.canvas]) {
    await expect(screen.locator('img[src=x]')).toHaveCount(0);
    expect(await screen.locator('body').evaluate(() => globalThis.ran)).toBeUndefined();
  }
  const policy = (await fetch(editor.host.urls.editor)).headers.get('content-security-policy');
  expect(policy).toMatch(/^default-src 'self';/);
  expect(policy).not.toMatch(/script-src|unsafe-eval/);
});
