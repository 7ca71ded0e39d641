import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { WebSocket } from 'ws';
import { expect, node, test } from '../support/test';
import { serveFastRefresh, servePuck } from './peers';
import { noteAmount, noteTimes, report, SIZES } from './report';
import { EDITED, SCREENS } from './screens';
import { installProbe, keyFor, now, OPENINGS, sample, timeKey, timeOpening } from './timing';

const box = (id) => `[data-node-id="${id}"]`;
const lastBox = (size) => `:not([role=treeitem])${box(`t${size / 10 - 1}_8`)}`;
const [EDITED_BOX, MEGABYTE] = [box(EDITED.id), 1024 * 1024];

test.use({ actionTimeout: 120_000 });
test.beforeEach(({ context }) => context.addInitScript(installProbe));
test.afterAll(({ browser }) => console.log(`\n${report(browser.version())}\n`));

/** The whole workbench, with the edited text selected and its field in focus. */
async function openScreen(tendril, format, size) {
  const editor = await tendril.open(tendril.write('screen.json', SCREENS[format](size)), '--share');
  await editor.canvas.locator(lastBox(size)).waitFor({ state: 'attached' });
  await editor.row(EDITED.id).click();
  await editor.line(EDITED.text).waitFor();
  await editor.panel('Inspector').getByText('No problems').waitFor();
  await editor.field('Text').click();
  await editor.press('End');
  return editor;
}

/** A device with no screen, which answers as a phone does. */
async function joinAsClient(companionUrl) {
  const socket = new WebSocket(new URL('socket', companionUrl));
  const client = { socket, bytes: 0, onChange: undefined };
  socket.on('message', (data) => {
    const [time, { type, revision }] = [now(), JSON.parse(String(data))];
    if (type === 'project') socket.emit('ready');
    // All clients share this thread, where one's answer must not hold up the next one's clock.
    if (revision) setImmediate(() => socket.send(JSON.stringify({ type: 'applied', revision })));
    if (type !== 'change') return;
    client.bytes = data.length;
    client.onChange?.(time);
  });
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'hello', protocol: 1, name: 'Client', features: ['patch'] }));
  await once(socket, 'ready');
  return client;
}

for (const size of [100, 1000]) {
  test(`Puck at ${size} nodes`, async ({ tendril, page, browser }) => {
    const puck = await servePuck(tendril.at('puck'));
    const url = `${puck.url}?size=${size}`;
    noteTimes('Puck: open', size, await sample(() => timeOpening(browser, url, [lastBox(size)]), OPENINGS, 1));

    await page.goto(url);
    await node(page.frameLocator('iframe'), EDITED.id).click({ force: true });
    await page.locator('input[name=text]:visible').click();
    await page.keyboard.press('End');
    const frame = page.frames()[1];
    noteTimes('Puck: form edit', size, await sample((round) => timeKey(page, keyFor(round), frame, EDITED_BOX)));
    await puck.close();
  });
}

for (const size of SIZES) {
  test(`Fast Refresh at ${size} nodes`, async ({ tendril, page }) => {
    const vite = await serveFastRefresh(tendril.at('vite'), size);
    await page.goto(vite.url);
    await page.locator(lastBox(size)).waitFor();
    const save = async (round) => {
      await page.evaluate((watched) => window.probe.watch(watched), EDITED_BOX);
      const savedAt = now();
      vite.write((source) => source.replace(`>${EDITED.text}<`, `>${EDITED.text} ${round}<`));
      return (await page.evaluate(() => window.probe.changedAt)) - savedAt;
    };
    noteTimes('Fast Refresh: save to a page', size, await sample(save, size > 1000 ? 10 : undefined));
    await vite.close();
  });
}

for (const format of Object.keys(SCREENS)) {
  for (const size of SIZES) {
    test(`${format} opens at ${size} nodes`, async ({ tendril, browser }) => {
      const { urls } = await tendril.start([tendril.write('screen.json', SCREENS[format](size)), '--no-window']);
      const editable = [lastBox(size), `[role=treeitem]${EDITED_BOX}`];
      noteTimes(`${format}: open`, size, await sample(() => timeOpening(browser, urls.editor, editable), OPENINGS, 1));
      if (size !== 1000) return;
      const whole = [...editable, '.view-line'];
      noteTimes(
        `${format}: until the code shows too`,
        size,
        await sample(() => timeOpening(browser, urls.editor, whole), OPENINGS, 0),
      );
    });

    test(`${format} edits at ${size} nodes`, async ({ tendril, page }) => {
      const editor = await openScreen(tendril, format, size);
      const canvas = page.frames()[1];
      const typing = (frame) => sample((round) => timeKey(page, keyFor(round), frame, EDITED_BOX));
      noteTimes(`${format}: form edit`, size, await typing(canvas));

      await editor.cursorAfter(`"${EDITED.text}`);
      noteTimes(`${format}: keystroke`, size, await typing(canvas));

      await editor.row(EDITED.id).click();
      const group = (key) => timeKey(page, key, canvas, box('g0'));
      noteTimes(`${format}: move`, size, await sample((round) => group(round % 2 ? 'Alt+ArrowUp' : 'Alt+ArrowDown')));
      noteTimes(`${format}: undo`, size, await sample(() => group('ControlOrMeta+z')));

      const phone = await tendril.phone(editor.host.urls.companion);
      await phone.locator(lastBox(size)).waitFor({ state: 'attached', timeout: 120_000 });
      await phone.evaluate(installProbe);
      await editor.field('Text').click();
      noteTimes(`${format}: edit to a phone`, size, await typing(phone));

      const client = await joinAsClient(editor.host.urls.companion);
      await page.keyboard.insertText(' tomorrow');
      await expect.poll(() => client.bytes).toBeGreaterThan(0);
      if (size === SIZES.at(-1)) noteAmount(`${format}: a one-word edit at 10,000 nodes`, `${client.bytes} bytes`);
      client.socket.close();
    });
  }
}

test('many devices', async ({ tendril, page }) => {
  const editor = await openScreen(tendril, 'StemJSON', 1000);
  const clients = [];
  const slowest = async (round) => {
    const arrivals = clients.map((client) => new Promise((resolve) => (client.onChange = resolve)));
    await page.keyboard.press(keyFor(round));
    return Math.max(...(await Promise.all(arrivals))) - (await page.evaluate(() => window.probe.keyAt));
  };
  clients.push(await joinAsClient(editor.host.urls.companion));
  noteTimes('One protocol client', 1000, await sample(slowest));
  while (clients.length < 50) clients.push(await joinAsClient(editor.host.urls.companion));
  noteTimes('Slowest of 50 clients', 1000, await sample(slowest));
  for (const { socket } of clients) socket.close();
});

test('the companion’s first load', async ({ tendril, page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await tendril.play(tendril.write('screen.json', SCREENS.StemJSON(100)));
  await node(page, EDITED.id).waitFor();
  const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
  noteAmount('The companion’s first load for StemJSON', `${Math.round(bytes / 1024)} KB of gzipped script`);
});

test('memory', async ({ tendril, page, context }) => {
  await openScreen(tendril, 'StemJSON', 10_000);
  const session = await context.newCDPSession(page);
  const heap = async () => {
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize / MEGABYTE;
  };
  // Enter ends a gesture, so each edit is an undo step of its own.
  const edit = async (count) => {
    for (let round = 0; round < count; round++) {
      await page.keyboard.press(keyFor(round));
      await page.keyboard.press('Enter');
    }
  };
  await edit(100);
  const before = await heap();
  await edit(2000);
  noteAmount('The editor’s heap at 10,000 nodes', `${Math.round(before)} MB`);
  noteAmount('Its growth over 2,000 edits', `${((await heap()) - before).toFixed(1)} MB`);
});
