import path from 'node:path';
import { ROOT } from './support/cli';
import { expect, read, test } from './support/test';

test.use({ codeOnDemand: true });

const element = (type, props, rest = {}) => ({ type, props, children: [], ...rest });
const press = { action: 'setState', params: { statePath: '/status', value: 'Sent' } };
const SPEC = {
  root: 'page',
  state: { status: 'Draft' },
  elements: {
    page: element('Stack', {}, { children: ['title', 'status', 'send', 'locked', 'tall'] }),
    title: element('Text', { text: 'Hello' }),
    status: element('Text', { text: { $state: '/status' } }),
    send: element('Button', { label: 'Send' }, { on: { press } }),
    locked: element('Button', { label: 'Locked', disabled: true }),
    tall: element('Separator', {}),
  },
};

function servePage({ url }) {
  if (url.endsWith('.js'))
    return { headers: { 'Content-Type': 'text/javascript' }, body: read(path.join(ROOT, 'dist/client', url)) };
  return { headers: { 'Content-Type': 'text/html' }, body: read(path.join(ROOT, 'e2e/fixtures/client-page.html')) };
}

const drawn = (screen, id) => screen.locator(`[data-jr-key="${id}"] > *`);

/** Playwright computes wrong points in a frame that the editor has scaled, so the mouse is moved by hand. */
async function moveTo(locator, down = 0.5) {
  const page = locator.page();
  await expect(locator).toBeVisible();
  const frame = await page.locator('iframe[title="Preview"]').boundingBox();
  const [x, y] = await locator.evaluate((element, fraction) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [(left + width / 2) / innerWidth, (top + height * fraction) / innerWidth];
  }, down);
  const point = [frame.x + x * frame.width, frame.y + y * frame.width];
  await page.mouse.move(...point, { steps: 4 });
  return point;
}

async function click(locator, clickCount = 1) {
  await locator.page().mouse.click(...(await moveTo(locator)), { clickCount });
}

async function drag(source, target) {
  await moveTo(source);
  await source.page().mouse.down();
  await moveTo(target, 0.9);
  await source.page().mouse.up();
}

test('a plain page is the canvas and a phone, and is picked, edited and tested in both', async ({ tendril, page }) => {
  const app = await tendril.serve(servePage);
  const editor = await tendril.open(tendril.write('a.json', SPEC), '--share', '--app', `${app.url}/`);
  const { canvas } = editor;
  const companion = editor.host.urls.companion.replace('127.0.0.1', 'phone.test');
  const phone = await tendril.phone(`${app.url}/?tendril=${encodeURIComponent(companion)}`);
  await expect(drawn(phone, 'title')).toHaveText('Hello');

  await editor.tab('Flows').click();
  await editor.button('Record').click();
  await expect(editor.button('Check text')).toBeVisible();
  await click(drawn(canvas, 'send'));
  await editor.button('Check text').click();
  await click(drawn(canvas, 'status'));
  const steps = page.getByRole('list', { name: 'Steps' });
  await expect(steps.getByRole('listitem')).toHaveText([/Tap send/, /status shows “Sent”/]);
  await editor.button('Done').click();
  await editor.button('On all devices').click();
  await expect(drawn(phone, 'status')).toHaveText('Sent');
  await expect(page.getByRole('group', { name: 'Flows' }).getByLabel('passed')).toBeVisible();

  await phone.reload();
  await expect(drawn(phone, 'status')).toHaveText('Draft');
  await expect(editor.button('1 device')).toBeVisible();

  await editor.button('Design').click();
  await canvas.locator('body').evaluate(() => window.app.store.set('/status', 'Draft'));
  for (const id of ['send', 'locked']) {
    await click(drawn(canvas, id));
    await expect(editor.row(id)).toHaveAttribute('aria-selected', 'true');
  }
  await expect(drawn(canvas, 'status')).toHaveText('Draft');
  const outline = canvas.locator('tendril-outlines div').first();
  await expect
    .poll(async () => (await outline.boundingBox())?.y)
    .toBeCloseTo((await drawn(canvas, 'locked').boundingBox()).y, 0);

  await click(drawn(canvas, 'title'), 2);
  await page.getByLabel('Text on the canvas').fill('Welcome');
  await editor.press('Enter');
  await expect(drawn(phone, 'title')).toHaveText('Welcome');
  await drag(drawn(canvas, 'title'), drawn(canvas, 'status'));
  await expect(phone.locator('p')).toHaveText(['Draft', 'Welcome']);
  await canvas.locator('body').press('ControlOrMeta+z');
  await expect(phone.locator('p')).toHaveText(['Welcome', 'Draft']);

  await moveTo(drawn(canvas, 'title'));
  await page.mouse.down();
  const frame = await page.locator('iframe[title="Preview"]').boundingBox();
  await page.mouse.move(frame.x + frame.width / 2, frame.y + frame.height * 0.98, { steps: 4 });
  await expect.poll(() => canvas.locator('body').evaluate(() => scrollY)).toBeGreaterThan(100);
  await page.mouse.up();

  await canvas.locator('body').evaluate(() => window.app.close());
  await expect(canvas.locator('tendril-outlines')).toHaveCount(0);
  await canvas.locator('body').evaluate(() => scrollTo(0, 0));
  await click(drawn(canvas, 'send'));
  await expect(drawn(canvas, 'status')).toHaveText('Sent');
});
