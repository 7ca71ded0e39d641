import path from 'node:path';
import { STARTERS } from '../shared/package/starters';
import { ROOT } from './support/cli';
import { example, test } from './support/test';

test.use({ deviceScaleFactor: 0.75 });

for (const { folder } of STARTERS) {
  test(`the welcome screen’s picture of ${folder}`, async ({ tendril }) => {
    const page = await tendril.play(example(folder), { width: 393, height: 480 });
    await page.locator('[data-node-id]').last().waitFor({ state: 'attached' });
    await page.waitForFunction(() => [...document.images].every((image) => image.complete && image.naturalWidth > 0));
    await page.waitForFunction(() => document.fonts.status === 'loaded');
    const file = path.join(ROOT, 'renderer/editor/shell/starters', `${folder}.jpg`);
    await page.screenshot({ path: file, quality: 80, animations: 'disabled' });
  });
}
