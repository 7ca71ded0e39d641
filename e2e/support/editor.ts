import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';

/** The editor as a designer uses it. */
export class Editor {
  constructor(
    readonly page: Page,
    readonly file?: string,
  ) {}

  get canvas() {
    return this.page.frameLocator('iframe[title="Preview"]');
  }

  panel(name) {
    return this.page.getByRole('region', { name, exact: true });
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  row(id) {
    return this.page.locator(`[role=treeitem][data-node-id="${id}"]`);
  }

  field(label) {
    return this.panel('Properties').getByLabel(label, { exact: true });
  }

  line(text) {
    return this.panel('Code').locator('.view-line', { hasText: text });
  }

  /** The layers on show, each after one dot for every level of depth. */
  outline() {
    return this.page
      .locator('[role=treeitem][data-node-id]')
      .evaluateAll((rows) => rows.map((row) => '.'.repeat(row.ariaLevel - 1) + row.dataset.nodeId).join(' '));
  }

  async press(...shortcuts) {
    for (const shortcut of shortcuts) await this.page.keyboard.press(shortcut.replace('Mod', 'ControlOrMeta'));
  }

  async dragOver(id, where, targetId) {
    await this.row(id).hover();
    await this.page.mouse.down();
    const { x, y, width, height } = await this.row(targetId).boundingBox();
    const share = { before: 0.1, into: 0.5, after: 0.9 }[where];
    await this.page.mouse.move(x + width / 2, y + height * share, { steps: 4 });
  }

  async drag(id, where, targetId) {
    await this.dragOver(id, where, targetId);
    await this.page.mouse.up();
  }

  /** Puts the cursor right after the first place where `text` stands in the code. */
  async cursorAfter(text) {
    await this.panel('Code').locator('.view-line').first().waitFor();
    await this.panel('Code').getByRole('textbox', { name: 'Code' }).focus();
    await this.press('Mod+Home', 'Mod+f');
    await this.panel('Code').getByRole('textbox', { name: 'Find' }).fill(text);
    await expect(this.panel('Code').locator('.matchesCount')).toHaveText(/^1 of/);
    await this.press('Escape', 'ArrowRight');
  }

  async typeAfter(text, typed) {
    await this.cursorAfter(text);
    await this.page.keyboard.type(typed);
  }

  async command(title) {
    await this.press('Mod+k');
    await this.page.getByRole('option', { name: title, exact: true }).click();
  }

  async expectSaved(text) {
    await this.press('Mod+s');
    await expect.poll(() => readFileSync(this.file, 'utf8')).toBe(text);
  }

  async exportZip(to) {
    const download = this.page.waitForEvent('download');
    await this.button('Export').click();
    await (await download).saveAs(to);
  }
}
