import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, linkSync, mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { ROOT } from './cli';
import { test as base, expect } from './test';

/** Turbopack follows no link out of the app's folder, and hard links are much faster to make than copies. */
function linkTree(from, to) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [path.join(from, entry.name), path.join(to, entry.name)];
    if (entry.isDirectory()) linkTree(source, target);
    else if (entry.isFile()) linkOrCopy(source, target);
  }
}

function linkOrCopy(source, target) {
  try {
    linkSync(source, target);
  } catch {
    // The temporary folder is on another disk.
    cpSync(source, target);
  }
}

export const test = base.extend({
  codeOnDemand: true,

  /** Copies one of apps/, runs `tendril connect` and its dev server, and opens the editor as that command says to. */
  openApp: async ({ tendril }, use) => {
    const stops = [];
    await use(async (name, serverArgs) => {
      const [source, folder] = [path.join(ROOT, 'apps', name), tendril.at(name)];
      cpSync(source, folder, {
        recursive: true,
        filter: (file) => !/^(node_modules|\.next)$/.test(path.basename(file)),
      });
      linkTree(path.join(source, 'node_modules'), path.join(folder, 'node_modules'));

      const { status, stdout } = tendril.run('connect', name);
      expect([status, stdout]).toEqual([0, expect.not.stringContaining('Left to do')]);
      const [, spec, printedUrl] = /tendril open (\S+) --app (\S+)/.exec(stdout);

      const server = spawn(process.execPath, serverArgs, { cwd: folder, env: serverEnvironment() });
      const exited = once(server, 'exit');
      stops.push(() => server.kill() && exited);
      const url = new URL(new URL(printedUrl).pathname, await addressOf(server)).href;
      // The first request compiles the page.
      expect((await fetch(url)).status).toBe(200);
      const editor = await tendril.open(undefined, tendril.at(spec), '--app', url);
      return Object.assign(editor, { file: tendril.at(spec) });
    });
    for (const stop of stops) await stop();
  },
});

function serverEnvironment() {
  const offline = new URL('loopback-only.js', import.meta.url).href;
  return { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NODE_OPTIONS: `--import=${offline}` };
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (data) => {
      output += stripVTControlCharacters(String(data));
      const [address] = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(output) ?? [];
      if (address) resolve(address);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', () => reject(new Error(`The dev server ended: ${output}`)));
  });
}

/** Both apps draw a product and its price, and this does the same to each. */
export async function expectEditing(editor) {
  const { page, canvas } = editor;
  const [product, price] = [canvas.getByRole('heading'), canvas.getByText('€')];
  await expect(product).toHaveText('Sencha', { timeout: 60_000 });
  await expect(product).toHaveCSS('color', 'rgb(15, 118, 110)');
  await expect(price).toHaveText('€4.00');

  await editor.tab('State').click();
  await page.getByRole('row', { name: '/amount' }).getByRole('button').click();
  await page.keyboard.type('7\n');
  await expect(price).toHaveText('€7.00');

  await editor.button('Design').click();
  await expect(page.getByTitle('Zoom to fit')).toHaveText('100%');
  await product.click();
  await expect(editor.row('product')).toHaveAttribute('aria-selected', 'true');

  // Only the catalog that the app sends has this field, since the project is not trusted.
  await editor.field('Caption').fill('Oolong');
  await editor.press('Enter');
  await expect(product).toHaveText('Oolong');
  await expect(price).toHaveText('€7.00');

  await editor.drop(product, price, [0.5, 0.9]);
  await expect(canvas.getByRole('main')).toHaveText(/^€7.00Oolong/);
  await editor.expectJson(
    ({ elements, state }) => [elements.shelf.children.slice(0, 2), elements.product.props, state],
    [['price', 'product'], { caption: 'Oolong' }, { amount: 4 }],
  );
}
