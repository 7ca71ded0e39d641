import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, type Page } from '@playwright/test';

/** The page object for the editor. */
export class Editor {
  constructor(
    readonly page: Page,
    readonly file?: string,
    private readonly needCode?: () => void,
  ) {}

  get canvas() {
    return this.page.frameLocator('iframe[title="Preview"]');
  }

  panel(name) {
    if (name === 'Code') this.needCode?.();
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

  /** The ids of the visible layers, each prefixed with one dot per level of depth. */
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

  /** Puts the cursor right after the first occurrence of `text` in the code. */
  async cursorAfter(text) {
    await this.panel('Code').locator('.view-line').first().waitFor();
    await this.panel('Code').getByRole('textbox', { name: 'Code' }).focus();
    await this.press(process.platform === 'darwin' ? 'Mod+ArrowUp' : 'Mod+Home', 'Mod+f');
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

  tab(name) {
    return this.page.getByRole('tab', { name: new RegExp(`^${name}`) });
  }

  /** Picks an item in the open searchable list. */
  async choose(title) {
    await this.page.getByRole('dialog').getByRole('combobox').fill(title);
    await this.press('Enter');
  }

  tile(title) {
    return this.page.getByRole('group', { name: 'Palette' }).getByRole('button', { name: title, exact: true });
  }

  /** Drags to a point of the target, given as fractions of its width and height, without dropping. */
  async carry(source, target, [across, down] = [0.5, 0.5]) {
    await source.hover();
    await this.page.mouse.down();
    await target.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await target.boundingBox();
    await this.page.mouse.move(x + width * across, y + height * down, { steps: 4 });
  }

  async drop(source, target, point?) {
    await this.carry(source, target, point);
    await this.page.mouse.up();
  }

  /** Clicks the button beside a field's label, which appears on hover or focus. */
  async fieldTool(title) {
    const tool = this.panel('Properties').getByTitle(title, { exact: true });
    await tool.focus();
    await tool.click();
  }

  async bind(label, reference) {
    await this.fieldTool(`Bind ${label}`);
    await this.page.getByRole('option').filter({ hasText: reference }).first().click();
  }

  /** Saves, and waits for the file's JSON, or a part of it, to be as expected. */
  async expectJson(pick, expected) {
    await this.press('Mod+s');
    await expect(() => expect(pick(JSON.parse(readFileSync(this.file, 'utf8')))).toEqual(expected)).toPass({
      timeout: 15_000,
    });
  }

  async expectSaved(text) {
    await this.press('Mod+s');
    await expect.poll(() => readFileSync(this.file, 'utf8')).toBe(text);
  }

  /** Enters a path in the editor's built-in file dialog. */
  async choosePath(file) {
    await this.page.getByRole('dialog').getByRole('textbox').fill(file);
    await this.press('Enter');
    await expect(this.page.getByRole('dialog')).toBeHidden();
  }

  /** Opens a file, checks that it renders without errors, and checks that a saved copy has the same bytes. */
  async expectRoundTrip(file, copy, { isWhole = true } = {}) {
    const panelsBefore = await this.page.locator('main.panels').elementHandles();
    await this.press('Mod+o');
    await this.choosePath(file);
    // The title has no extension, so it does not tell `form.yaml` from a `form.jsonl` that is still open.
    for (const panels of panelsBefore) await panels.waitForElementState('hidden');
    await expect(this.page).toHaveTitle(new RegExp(`^${path.parse(file).name} `));
    await expect(this.page.getByRole('treeitem').first()).toBeVisible();
    if (isWhole) {
      await expect(this.canvas.locator('[data-node-id]').last()).toBeAttached();
      await expect(this.canvas.locator('.notice.fault, .has-failed')).toHaveCount(0);
      await expect(this.panel('Inspector').getByLabel('error', { exact: true })).toHaveCount(0);
    }
    await this.press('Mod+Shift+s');
    await this.choosePath(copy);
    await expect.poll(() => existsSync(copy) && readFileSync(copy).equals(readFileSync(file))).toBe(true);
  }

  async exportZip(to) {
    const download = this.page.waitForEvent('download');
    await this.button('Export').click();
    await (await download).saveAs(to);
  }
}
