import { expectEditing, test } from '../support/own-app';
import { expect } from '../support/test';

test('a Next.js app is the canvas after tendril connect, with its Tailwind, provider and links', async ({
  openApp,
}) => {
  // Next.js compiles the page on its first request, which takes most of a minute on a busy computer.
  test.slow();
  const editor = await openApp('test-next', ['node_modules/next/dist/bin/next', 'dev', '-H', '127.0.0.1', '-p', '0']);
  await expectEditing(editor);

  await editor.canvas.getByRole('link', { name: 'Home' }).click();
  await expect(editor.row('home')).toHaveAttribute('aria-selected', 'true');
  await expect(editor.canvas.getByRole('heading')).toHaveText('Oolong');
});
