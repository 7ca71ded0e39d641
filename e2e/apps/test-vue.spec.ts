import { expectEditing, test } from '../support/own-app';

test('a Vite app with Vue is the canvas after tendril connect', async ({ openApp }) => {
  await expectEditing(
    await openApp('test-vue', ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0']),
  );
});
