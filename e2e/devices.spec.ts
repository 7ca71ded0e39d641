import { devices } from '@playwright/test';
import { text } from '../shared/testing/projects';
import { expect, node, test } from './support/test';

test.use({ codeOnDemand: true });

const add = { state: { id: 'add', input: { count: '{{ ${count} + 1 }}' } } };
const COUNTER = [
  text('title', 'Start'),
  text('count', '${count}'),
  { id: 'plus', type: 'button', context: { _label: 'Plus' }, events: { onTap: [add] } },
  { id: 'list', type: 'scroll', children: [{ id: 'tall', type: 'color', style: { layout: { height: 3000 } } }] },
];
const REST = { state: { count: 0 } };

test('three devices follow edits, are paused, overridden and mirrored, and one that is cut off catches up', async ({
  tendril,
  page,
}) => {
  const editor = await tendril.open(tendril.module(COUNTER, REST), '--share');
  const { companion } = editor.host.urls;
  const network = await tendril.relay(companion);
  const phones = [
    await tendril.phone(companion),
    await tendril.phone(companion, { ...devices['Pixel 7'], deviceScaleFactor: 1, locale: 'de-DE' }),
    await tendril.phone(network.url),
  ];
  const [iphone, pixel, flaky] = phones;
  const expectAll = (id, words) => Promise.all(phones.map((phone) => expect(node(phone, id)).toHaveText(words)));
  await editor.row('title').click();
  await editor.field('Text').fill('Hello');
  await expectAll('title', 'Hello');

  await node(flaky, 'plus').click();
  network.cut();
  await expect(flaky.getByRole('status')).toContainText('Not connected');
  const [design, notice] = [await node(flaky, 'list').boundingBox(), await flaky.getByRole('status').boundingBox()];
  expect(design.y + design.height).toBeLessThanOrEqual(notice.y + 1);
  const fifty = '0123456789'.repeat(5);
  await editor.field('Text').pressSequentially(fifty);
  await expect(node(iphone, 'title')).toHaveText(`Hello${fifty}`);
  await expect(node(flaky, 'title')).toHaveText('Hello');
  network.restore();
  await expectAll('title', `Hello${fifty}`);
  await expect(node(flaky, 'count')).toHaveText('1');

  await editor.button('3 devices').click();
  const row = page.getByRole('listitem', { name: 'Pixel 7' });
  await expect(row).toContainText(/Up to date.*Pixel 7 · \d+×\d+ @1x · de-DE · \d+ ms/);
  await row.getByLabel('Theme').selectOption('Dark');
  await row.getByLabel('Language').selectOption('Arabic');
  await expect(pixel.locator('[data-scheme=dark] [dir=rtl]')).toBeVisible();

  await page.getByLabel('Mirror').selectOption('All follow iPhone');
  await expectAll('count', '0');
  await node(iphone, 'plus').click();
  await node(iphone, 'plus').click();
  await expectAll('count', '2');
  await expect(node(editor.canvas, 'count')).toHaveText('2');
  await node(iphone, 'tall').evaluate((element) => element.scrollIntoView({ block: 'end' }));
  await expect.poll(async () => (await node(pixel, 'tall').boundingBox()).y).toBeLessThan(-2000);
  await page.getByLabel('Mirror').selectOption('Off');

  await row.getByRole('button', { name: 'Restart' }).click();
  await expect(node(pixel, 'count')).toHaveText('0');
  await row.getByRole('button', { name: 'Pause' }).click();
  await editor.button('Done').click();
  await editor.field('Text').fill('Later');
  await expect(node(iphone, 'title')).toHaveText('Later');
  await expect(node(pixel, 'title')).toHaveText(`Hello${fifty}`);
  await editor.button('3 devices').click();
  await row.getByRole('button', { name: 'Resume' }).click();
  await expectAll('title', 'Later');

  // What was mirrored earlier does not come back in a new run.
  await editor.button('Done').click();
  await editor.command('Close Project');
  await editor.button('Don’t Save').click();
  await page.getByRole('button', { name: /^screen/ }).click();
  await expect(node(pixel, 'title')).not.toHaveText('Later');
  await expect(node(pixel, 'count')).toHaveText('0');
});

test('an unpaired device gets nothing until the code is typed, and a revoked one nothing again', async ({
  tendril,
  page,
}) => {
  tendril.allowFault(/403/);
  const editor = await tendril.show(COUNTER, REST);
  await editor.button('Connect device').click();
  await expect(page.getByText('adb reverse')).toBeVisible();
  const companionField = page.getByRole('textbox', { name: 'Companion address' });
  const phone = await tendril.phone(new URL(await companionField.inputValue()).origin);
  const type = async (code) => {
    await phone.getByRole('textbox').fill(code);
    await phone.getByRole('button', { name: 'Pair' }).click();
  };
  await type('nope');
  await expect(phone.getByRole('alert')).toContainText('not the code');
  await type(await page.getByLabel('Pairing code').textContent());
  await expect(node(phone, 'title')).toHaveText('Start');

  await page.getByLabel('Device name').fill('Desk');
  await editor.press('Enter');
  await page.getByRole('listitem', { name: 'Desk' }).getByRole('button', { name: 'Revoke…' }).click();
  await editor.button('Revoke').click();
  await expect(phone.getByText('no longer paired')).toBeVisible();
  await expect(node(phone, 'title')).toHaveCount(0);
  await phone.reload();
  await expect(phone.getByRole('heading')).toHaveText('Pair with Tendril');
});

test('a phone comes back by itself after a restart, and its home-screen icon holds its own address', async ({
  tendril,
}) => {
  const file = tendril.module(COUNTER, REST);
  const first = await tendril.start([file, '--no-window', '--share']);
  const phone = await tendril.phone(first.urls.companion);
  await expect(node(phone, 'title')).toHaveText('Start');
  await first.stop();
  tendril.module([text('title', 'Newest')]);
  await tendril.start([file, '--no-window']);
  await expect(node(phone, 'title')).toHaveText('Newest');

  const session = await phone.context().newCDPSession(phone);
  const { manifest } = await session.send('Page.getAppManifest');
  expect([manifest.startUrl, manifest.display]).toEqual([phone.url(), 'kStandalone']);
});

test('a phone is picked on, has its state edited, is stepped back and is sent a snapshot', async ({
  tendril,
  page,
}) => {
  const editor = await tendril.show(COUNTER, REST);
  const phone = await tendril.connect(editor);
  const inspector = editor.panel('Inspector');
  await page.getByLabel('Inspecting').selectOption('iPhone');

  await editor.button('Pick an Element').click();
  await expect(phone.locator('[data-mode=pick]')).toBeVisible();
  await node(phone, 'plus').tap();
  await expect(editor.row('plus')).toHaveAttribute('aria-selected', 'true');
  await expect(inspector.getByRole('table', { name: 'Events' })).toContainText('state add');
  await editor.row('count').click();
  await expect(node(phone, 'count')).toHaveCSS('outline-style', 'solid');
  await expect(inspector.getByRole('row', { name: '_text' })).toHaveText(/_text0"\$\{count\}"/);

  await editor.tab('State').click();
  await inspector.getByTitle('Change for this run').click();
  await inspector.getByLabel('count', { exact: true }).fill('40');
  await editor.press('Enter');
  await expect(node(phone, 'count')).toHaveText('40');
  await expect(node(editor.canvas, 'count')).toHaveText('0');
  await editor.button('Save Snapshot…').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Forty');
  await editor.press('Enter');
  await node(phone, 'plus').tap();

  await editor.tab('Console').click();
  await inspector.getByLabel('Expression').fill('${count} * 2');
  await editor.press('Enter');
  await expect(inspector.getByRole('listitem').last()).toContainText('82');

  await editor.tab('Actions').click();
  await inspector.getByRole('button', { name: 'count: 40 → 41' }).click();
  await editor.button('Show source').click();
  await expect(editor.line('"add"')).toBeInViewport();
  await editor.button('Step Back').click();
  await expect(node(phone, 'count')).toHaveText('40');
  await editor.button('Go back to just after the start').click();
  await expect(node(phone, 'count')).toHaveText('0');
  await inspector.getByLabel('Filter').fill('nothing like it');
  await expect(inspector).toContainText('Nothing matches');

  await editor.button('Dock at the right').click();
  await editor.tab('State').click();
  await editor.button('Send Forty to all devices').click();
  for (const screen of [phone, editor.canvas]) await expect(node(screen, 'count')).toHaveText('40');
  expect(JSON.parse(tendril.read('.tendril/screen.json/snapshots.json')).snapshots).toEqual({
    Forty: { root: { count: 40 } },
  });
  await editor.press('Mod+Shift+j');
  await expect(editor.tab('State')).toBeHidden();
});
test('docked at the right of a narrow window, it takes the code’s place until that is asked for', async ({
  tendril,
  page,
}) => {
  const editor = await tendril.show([text('title')]);
  const width = () => page.locator('.code-panel').evaluate((panel) => panel.clientWidth);
  await editor.button('Dock at the right').click();
  await expect.poll(width).toBe(0);
  await editor.press('Mod+j');
  await expect.poll(width).toBeGreaterThan(180);
  await expect(editor.button('Dock at the right')).toBeVisible();
});
