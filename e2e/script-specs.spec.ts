import { existsSync } from 'node:fs';
import { Editor } from './support/editor';
import { expect, node, read, test } from './support/test';

const SCRIPT = `import { t } from './words';

const TITLE = 'Welcome';
export const other = { root: 'a', elements: { a: { type: 'Text', props: { text: 'Other' } } } };

// The first screen.
export const page = {
  root: 'card',
  elements: {
    card: { type: 'Card', props: { title: TITLE }, children: ['hello', 'note', ...more] },
    hello: { type: 'Text', props: { text: t('hello') } },
    note: { type: 'Text', props: { text: 'Plain' } }, // editable
  },
} satisfies Spec;
`;

test('a spec in a script is edited in place, around its locked code', async ({ tendril, page }) => {
  const file = tendril.write('page.ts', SCRIPT);
  const { urls } = await tendril.start(['open', `${file}#page`, '--no-window']);
  await page.goto(urls.editor);
  const editor = new Editor(page, file);
  await expect(node(editor.canvas, 'card')).toContainText('Welcome');

  await editor.row('hello').click();
  await expect(editor.row('hello').getByRole('img', { name: 'locked' })).toBeVisible();
  await expect(editor.field('Text, locked')).toContainText("t('hello')");

  await editor.cursorAfter("'Pla");
  await expect(editor.row('note')).toHaveAttribute('aria-selected', 'true');
  await editor.field('Text').fill('Edited');
  await editor.drag('note', 'before', 'hello');
  await editor.typeAfter("'Welcome", ' back');
  await expect(node(editor.canvas, 'card')).toContainText('Welcome back');
  await editor.expectSaved(
    SCRIPT.replace('Plain', 'Edited').replace("'hello', 'note'", "'note', 'hello'").replace('Welcome', 'Welcome back'),
  );
});

test('pack and export need one spec with no unknown code, and never overwrite the script', ({ tendril }) => {
  const file = tendril.write('page.ts', SCRIPT);
  const output = `${file}.out`;
  for (const command of [['pack'], ['export', '--to', 'json']]) {
    const run = (location, to = output) => tendril.run(...command, location, '-o', to);
    expect(run(file)).toMatchObject({ status: 2, stderr: expect.stringContaining(`${file}#page`) });
    expect(run(`${file}#page`)).toMatchObject({ status: 1, stderr: expect.stringContaining("t('hello')") });
    expect(run(`${file}#other`, file).status).toBe(2);
  }
  expect([existsSync(output), read(file)]).toEqual([false, SCRIPT]);
  expect(tendril.run('export', `${file}#other`, '--to', 'json', '-o', output).status).toBe(0);
  expect(JSON.parse(read(output)).elements.a.props).toEqual({ text: 'Other' });
});
