import { readFileSync } from 'node:fs';
import path from 'node:path';
import { button, part, setState, text } from '../shared/testing/projects';
import { EXAMPLE, expect, node, read, test } from './support/test';

test.use({ codeOnDemand: true });

const output = {
  success: [setState('won', { answer: '@{call}' })],
  failure: [setState('lost', { answer: '@{call.code}' })],
};
const call = (operation, params?) => ({
  repo: { id: 'call', input: { repositoryId: 'it', operation, params }, output },
});
const using = (kind, config = {}) => ({
  state: { answer: '' },
  dependencies: [{ repository: { [kind]: { id: 'it', config } } }],
});
const answer = text('answer', '${answer}');

/** A tap can fall just before a restart, which forgets it. */
const expectAnswer = ({ canvas }, value) =>
  expect(async () => {
    await node(canvas, 'load').click();
    await expect(node(canvas, 'answer')).toHaveText(value, { timeout: 1000 });
  }).toPass();

test('a problem’s Fix button changes just that, and can be undone', async ({ tendril, page }) => {
  const editor = await tendril.show([part('go', 'button', { _text: 'Go' })]);
  const before = read(editor.file);
  await page.getByRole('tab', { name: /Problems/ }).click();
  await editor.button(/^Fix: /).click();
  await expect(editor.canvas.getByRole('button', { name: 'Go' })).toBeVisible();
  await editor.expectSaved(before.replace('_text', '_label'));
  await editor.press('Mod+z');
  await editor.expectSaved(before);
});

test('Fix All is one undo step, and names the fix that it leaves', async ({ tendril, page }) => {
  const styled = (id, width) => text(id, id, { style: { layuot: { width } } });
  const editor = await tendril.show([styled('a', 80), styled('b', 90), styled('c', true)]);
  const before = read(editor.file);
  await page.getByRole('tab', { name: /Problems/ }).click();
  await editor.button('Fix All Problems').click();
  await expect(page.getByText('Fixed 2 problems. Left 1, whose fix would lead to an error: “width”')).toBeVisible();
  await editor.expectSaved(before.replace('layuot', 'layout').replace('layuot', 'layout'));
  await editor.press('Mod+z');
  await editor.expectSaved(before);
});

test('a host is reached only once it is allowed, from the canvas and from a phone', async ({ tendril, page }) => {
  const picture = readFileSync(path.join(EXAMPLE, 'assets', 'cactus.png'));
  const server = await tendril.serve(({ url }) => ({ body: url === '/a.png' ? picture : '"Hello"' }));
  const image = part(
    'image',
    'image',
    { _source: `${server.url}/a.png` },
    { style: { layout: { width: 80, height: 80 } } },
  );
  const editor = await tendril.show(
    [image, answer, button('load', call('read'))],
    using('remote', { endPoint: server.url }),
  );
  const screens = [editor.canvas, await tendril.connect(editor)];

  for (const screen of screens) {
    await node(screen, 'load').click();
    await expect(node(screen, 'answer')).toHaveText('noConnection');
    await expect(node(screen, 'image').locator('.absent')).toBeVisible();
  }
  expect(server.requests).toEqual([]);

  await page.getByRole('group', { name: 'Blocked host' }).getByRole('button', { name: 'Allow' }).click();
  for (const screen of screens) {
    await expect
      .poll(() =>
        node(screen, 'image')
          .locator('img')
          .evaluate((img) => img.naturalWidth),
      )
      .toBeGreaterThan(0);
    await node(screen, 'load').click();
    await expect(node(screen, 'answer')).toHaveText('Hello');
  }

  await page.getByRole('tab', { name: 'Audit' }).click();
  await expect(page.getByRole('list', { name: 'Endpoints' })).toContainText(server.url);
  await page.getByRole('switch', { name: server.host }).click();
  await expect(node(editor.canvas, 'image').locator('.absent')).toBeVisible();
});

test('with no mock the console says why, and a mock written in the editor answers', async ({ tendril, page }) => {
  const editor = await tendril.show([answer, button('load', call('read'))], using('firebase'));
  await node(editor.canvas, 'load').click();
  await page.getByRole('tab', { name: /Console/ }).click();
  await expect(page.getByText(/no mock answers its “read”/)).toBeVisible();

  await page.getByRole('tab', { name: 'Audit' }).click();
  await editor.button('Mocks…').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('textbox').fill('{"version": 1, "mocks": [{"dependency": "it", "result": "Mocked!"}]}');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Mocked', { exact: true })).toBeVisible();
  await expectAnswer(editor, 'Mocked!');
  expect(read(tendril.at('.tendril/screen.json/mocks.json'))).toContain('Mocked!');
});

test('stored data outlasts a restart of the preview, until it is reset', async ({ tendril, page }) => {
  const buttons = [button('keep', call('create', { key: 'pin', value: '12' })), button('load', call('read', 'pin'))];
  const editor = await tendril.show([answer, ...buttons], using('secured'));
  await node(editor.canvas, 'keep').click();
  await page.getByRole('tab', { name: 'Audit' }).click();
  await expect(editor.button('Reset stored data')).toBeEnabled();
  await editor.button('Restart preview').click();
  await expectAnswer(editor, '12');
  await editor.button('Reset stored data').click();
  await page.getByRole('dialog').or(page.getByRole('alertdialog')).getByRole('button', { name: 'Reset' }).click();
  await expectAnswer(editor, 'itemNotFound');
});
