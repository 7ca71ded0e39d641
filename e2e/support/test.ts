import { chmodSync, cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { test as base, devices, expect } from '@playwright/test';
import { mockServer } from '../../app/testing/mock-server';
import { moduleOf } from '../../shared/testing/projects';
import { CLI, optionsFor, ROOT, runCli, startCli, watchCli } from './cli';
import { Editor } from './editor';
import { relayTo } from './relay';

export { expect };

export const GUEST = path.join(ROOT, 'e2e', 'fixtures', 'guest.json');
export const example = (name) => path.join(ROOT, 'examples', name);
export const EXAMPLE = example('plant-care');

/** Other people's modules are not in the repository, so tests that use them are skipped where they are absent. */
export function sample(name, format = 'stemjson') {
  test.skip(!process.env.TENDRIL_SAMPLES, 'TENDRIL_SAMPLES is not set');
  return path.resolve(ROOT, process.env.TENDRIL_SAMPLES, format, name);
}

export const read = (file) => readFileSync(file, 'utf8');

/** Fails the test on any script error. The browser is started so that no name or address but loopback resolves. */
function guard(context, faults) {
  context.on('weberror', (error) => faults.push(error.error().stack));
  context.on('console', (message) => {
    if (message.type() === 'error' && !message.text().includes('net::ERR_')) faults.push(message.text());
  });
}

/** Blocks the code panel's script from loading. Returns a function that unblocks it. */
async function blockCodePanel(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Fetch.enable', { patterns: [{ urlPattern: '*/code-view-*.js' }] });
  return () => void session.send('Fetch.disable').catch(() => undefined);
}

export const test = base.extend({
  /**
   * Starting Monaco takes a third of an editor test's time. With this option, it loads only when a test uses the code
   * panel.
   */
  codeOnDemand: [false, { option: true }],

  tendril: async ({ page, context, browser, codeOnDemand }, use) => {
    const folder = realpathSync.native(mkdtempSync(path.join(tmpdir(), 'tendril-')));
    const cleanups = [];
    const faults = [];
    const allowedFaults = [];
    guard(context, faults);

    const tendril = {
      at: (name) => path.join(folder, name),
      read: (name) => read(tendril.at(name)),
      allowFault: (pattern) => allowedFaults.push(pattern),
      run: (...args) => runCli(folder, args),

      write(name, content) {
        mkdirSync(path.dirname(tendril.at(name)), { recursive: true });
        const isRaw = typeof content === 'string' || content instanceof Uint8Array;
        writeFileSync(tendril.at(name), isRaw ? content : JSON.stringify(content, undefined, 2));
        return tendril.at(name);
      },

      async start(args, env?, cli?) {
        const host = await startCli(folder, args, env, cli);
        cleanups.push(host.stop);
        return host;
      },

      async printedBy(args, last) {
        const { output, stop } = await watchCli(folder, args, last);
        cleanups.push(stop);
        return output;
      },

      copy(source) {
        const file = tendril.at(path.basename(source));
        if (file !== source) cpSync(source, file, { recursive: true });
        chmodSync(file, 0o755);
        return file;
      },

      /** Opens a copy of `source`, or with none the welcome screen. */
      async open(source?, ...flags) {
        const file = source && tendril.copy(source);
        const host = await tendril.start(['open', ...(file ? [file] : []), '--no-window', ...flags]);
        const needCode = codeOnDemand ? await blockCodePanel(page) : undefined;
        await page.goto(host.urls.editor);
        return Object.assign(new Editor(page, file, needCode), { host });
      },

      /** Runs a copy of `source` in the companion alone, which starts in a fraction of the editor's time. */
      async play(source, viewport = { width: 393, height: 852 }) {
        const { urls } = await tendril.start([tendril.copy(source), '--no-window', '--share']);
        await page.setViewportSize(viewport);
        await page.goto(urls.companion);
        return page;
      },

      /** Writes a module of these components. */
      module: (children, rest?) => tendril.write('screen.json', moduleOf(children, rest)),

      show: (children, rest?) => tendril.open(tendril.module(children, rest)),

      /** Mocks for the file of that name, to be written before it is opened. */
      mock: (name, ...mocks) => tendril.write(`.tendril/${name}/mocks.json`, { version: 1, mocks }),

      async serve(answer) {
        const server = await mockServer(answer);
        cleanups.push(server.close);
        return server;
      },

      /** Connects an MCP client to `tendril mcp`. `call` returns a tool's text, or throws its error. */
      async model(file) {
        const client = new Client({ name: 'test', version: '1' });
        const server = { command: process.execPath, args: [CLI, 'mcp', file], ...optionsFor(folder) };
        await client.connect(new StdioClientTransport(server));
        cleanups.push(() => client.close());
        const call = async (name, given = {}) => {
          const { content, isError } = await client.callTool({ name, arguments: given });
          if (isError) throw new Error(content[0].text);
          return content[0].text;
        };
        return { client, call };
      },

      async relay(url) {
        const relay = await relayTo(url);
        cleanups.push(relay.close);
        return relay;
      },

      async phone(url, settings = {}) {
        const phoneContext = await browser.newContext({
          ...devices['iPhone 15'],
          deviceScaleFactor: 1,
          locale: 'en-US',
          ...settings,
        });
        cleanups.push(() => phoneContext.close());
        guard(phoneContext, faults);
        const phone = await phoneContext.newPage();
        await phone.goto(url.replace('127.0.0.1', 'phone.test'));
        expect(await phone.evaluate(() => isSecureContext)).toBe(false);
        return phone;
      },

      /** Pairs a phone as a designer does. */
      async connect(editor, settings?) {
        await editor.button('Connect device').click();
        await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
        const address = page.getByRole('textbox', { name: 'Companion address' });
        const phone = await tendril.phone(await address.inputValue(), settings);
        await expect(page.getByRole('list', { name: 'Connected devices' })).toContainText('Up to date');
        await editor.button('Done').click();
        return phone;
      },
    };

    await use(tendril);
    const seen = faults.filter((fault) => !allowedFaults.some((pattern) => pattern.test(fault)));
    for (const cleanup of cleanups.reverse()) await cleanup();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    expect(seen).toEqual([]);
  },
});

/** A node's box on the canvas or on a phone. */
export const node = (screen, id) => screen.locator(`[data-node-id="${id}"]`);

/** Drags from the middle of a box, as a finger would. */
export async function swipe(locator, x, y) {
  const { mouse } = locator.page();
  await locator.hover();
  const box = await locator.boundingBox();
  await mouse.down();
  await mouse.move(box.x + box.width / 2 + x, box.y + box.height / 2 + y, { steps: 6 });
  await mouse.up();
}
