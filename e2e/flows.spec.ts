import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { STARTERS } from '../shared/package/starters';
import { setState } from '../shared/testing/projects';
import { example, expect, node, read, sample, swipe, test } from './support/test';

test.use({ codeOnDemand: true });

const stepsOf = (tendril, name) =>
  Object.values(JSON.parse(tendril.read(`.tendril/${name}/flows.json`)).flows)[0].steps;
const writeFlows = (tendril, flows) => tendril.write('.tendril/screen.json/flows.json', { version: 1, flows });
const setting = (state) => [setState('set', state)];

async function startRecording(editor) {
  await editor.tab('Flows').click();
  await editor.button('Record').click();
  await expect(editor.button('Check text')).toBeVisible();
}

async function checkText(editor, screen, id) {
  await editor.button('Check text').click();
  await expect(screen.locator('[data-mode=pick]')).toBeVisible();
  await node(screen, id).click();
}

test('a flow recorded on the calculator passes, follows a rename, and fails once an action is broken', async ({
  tendril,
  page,
}) => {
  const editor = await tendril.open(sample('calculator.json'));
  const steps = page.getByRole('list', { name: 'Steps' });
  await expect(editor.canvas.getByText('7', { exact: true })).toBeVisible();
  await startRecording(editor);
  for (const key of ['7', '+', '5', '=']) await editor.canvas.getByRole('button', { name: key, exact: true }).click();
  const display = await editor.canvas
    .locator('[data-node-id]', { hasText: /^12$/ })
    .last()
    .getAttribute('data-node-id');
  await checkText(editor, editor.canvas, display);
  await editor.button('Check state').click();
  await editor.choose('display');
  await expect(steps.getByRole('listitem')).toHaveCount(6);
  await editor.button('Done').click();
  await editor.button('Replay').click();
  await expect(steps.getByLabel('passed')).toHaveCount(6);

  await steps.getByRole('button', { name: /shows “12”/ }).click();
  await editor.field('Name').fill('result');
  await editor.press('Enter');
  await expect(steps).toContainText('Check that result shows “12”');
  await editor.button(/^Undo/).click();
  await expect(steps).toContainText(`Check that ${display} shows “12”`);
  expect(tendril.run('test', editor.file)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 passed, 0 failed'),
  });

  expect(stepsOf(tendril, 'calculator.json')[2]).toEqual({ do: 'tap', node: 'btn_5' });
  tendril.write('calculator.json', read(editor.file).replace('"d": 5,', '"d": 6,'));
  await expect(editor.button(/^Undo/)).toBeEnabled();
  await editor.button('Replay').click();
  const broken = tendril.run('test', editor.file, '--junit', 'out/junit.xml');
  await expect(steps.getByRole('alert')).toHaveText(/Canvas\s*Expected “12”\s*Actual “13”/);
  expect(broken.status).toBe(1);
  expect(broken.stdout).toContain(
    `Step 5 of 6: Check that ${display} shows “12”\n    Expected: “12”\n    Actual:   “13”`,
  );
  expect(tendril.read('out/junit.xml')).toMatch(/tests="1" failures="1"[^]*<failure message="Step 5 of 6/);
});

test('a flow is recorded on a phone and replayed on every device', async ({ tendril, page }) => {
  tendril.mock('screen.json', { dependency: 'api', result: { ok: true } });
  const send = {
    repo: { id: 'post', input: { repositoryId: 'api', operation: 'create', params: { subUrl: 'notes' } } },
  };
  const remove = {
    id: 'remove',
    type: 'button',
    context: { _label: 'Remove' },
    events: { onTap: setting({ note: 'removed' }) },
  };
  const editor = await tendril.show(
    [
      { id: 'field', type: 'textfield', context: { _text: '${note}', _label: 'Note' }, events: { onSubmit: [send] } },
      {
        id: 'echo',
        type: 'text',
        context: { _text: '${note}' },
        style: { swipe: { trailing: { content: remove } }, layout: { maxWidth: 'infinity' } },
      },
    ],
    {
      state: { note: '' },
      dependencies: [{ repository: { remote: { id: 'api', config: { endPoint: 'https://api.test' } } } }],
    },
  );
  const phone = await tendril.connect(editor);
  await page.getByLabel('Inspecting').selectOption({ index: 1 });
  await startRecording(editor);
  await node(phone, 'field').locator('input').pressSequentially('Milk');
  await phone.keyboard.press('Enter');
  await swipe(node(phone, 'echo'), -90, 0);
  await node(phone, 'remove').tap();
  await checkText(editor, phone, 'field');
  await editor.button('Check request').click();
  await editor.choose('api');
  await expect(page.getByRole('list', { name: 'Steps' }).getByRole('listitem')).toHaveCount(6);
  await editor.button('Done').click();

  expect(stepsOf(tendril, 'screen.json')).toMatchObject([
    { do: 'type', node: 'field', text: 'Milk' },
    { do: 'key', key: 'Enter' },
    { do: 'swipe', node: 'echo', x: -90 },
    { do: 'tap', node: 'remove' },
    { do: 'check-text', node: 'field', text: 'removed' },
    { do: 'check-request', dependency: 'api', operation: 'create' },
  ]);
  await editor.button('On all devices').click();
  await expect(page.getByRole('group', { name: 'Flows' }).getByLabel('passed')).toBeVisible();
  await expect(node(editor.canvas, 'field').locator('input')).toHaveValue('removed');
});

test('tendril test fixes the clock and the dice, and does only what a person could', async ({ tendril }) => {
  const throwing = {
    id: 'throw',
    type: 'button',
    context: { _label: 'Throw' },
    events: { onTap: setting({ roll: '{{ random(1, 1000) }}' }) },
  };
  const file = tendril.module(
    [
      {
        id: 'when',
        type: 'text',
        context: { _text: "{{ format(#{now}, {'date': {'pattern': 'yyyy-MM-dd HH:mm:ss'}}) }}" },
      },
      throwing,
      { ...throwing, id: 'locked', events: undefined, style: { common: { disabled: true } } },
    ],
    { state: { roll: 0 } },
  );
  const rolling = {
    steps: [
      { do: 'tap', node: 'throw' },
      { do: 'check-state', key: 'roll', value: 237 },
    ],
  };
  writeFlows(tendril, {
    Clock: { steps: [{ do: 'check-text', node: 'when', text: '2026-01-15 09:41:00' }] },
    Dice: rolling,
    'Dice again': rolling,
    Locked: { steps: [{ do: 'tap', node: 'locked' }] },
  });
  const { status, stdout } = tendril.run('test', file);

  expect(stdout).toMatch(/✓ Clock.*\n✓ Dice.*\n✓ Dice again.*\n✗ Locked\n.*\n.*\n +Actual: +it is disabled/);
  expect(status).toBe(1);
});

test('tendril test names what is wrong with its input', async ({ tendril }) => {
  const file = tendril.module([]);
  const failure = (status, cause) => ({ status, stderr: expect.stringContaining(cause) });
  expect(tendril.run('test', file)).toMatchObject(failure(2, 'There are no flows'));
  writeFlows(tendril, { A: { steps: [{ do: 'tip' }] } });
  expect(tendril.run('test', file)).toMatchObject(failure(1, 'flows.A.steps.0.do'));
  writeFlows(tendril, { A: { steps: [] } });
  expect(tendril.run('test', file, '--screenshots', 'x', '--devices', 'nokia')).toMatchObject(failure(2, 'iPhone 16,'));
});

test('screenshots are saved for each device, theme and locale', async ({ tendril }) => {
  const choices = ['--devices', 'iphone-se,Pixel 9', '--themes', 'light,dark', '--locales', 'de'];
  const { status, stdout } = tendril.run('test', example('plant-care'), '--screenshots', 'shots', ...choices);
  const pictures = readdirSync(tendril.at('shots')).map((name) => readFileSync(tendril.at(`shots/${name}`)));

  expect(status).toBe(0);
  expect(stdout).toContain(`[4/4] ${path.join('shots', 'water-a-plant_pixel-9_dark_de.png')}`);
  expect(pictures.map((png) => png.readUInt32BE(16))).toEqual([750, 750, 824, 824]);
  expect(new Set(pictures.map((png) => png.toString('base64'))).size).toBe(4);
});

for (const { folder } of STARTERS) {
  test(`the flow of ${folder} passes`, async ({ tendril }) => {
    expect(tendril.run('test', example(folder))).toMatchObject({ status: 0, stdout: expect.stringMatching(/^✓/) });
  });
}

test('a choice made with the arrow keys is recorded, and a restart is refused meanwhile', async ({ tendril, page }) => {
  const editor = await tendril.open(example('class-booking'));
  await editor.canvas.getByRole('radio', { checked: true }).waitFor();
  await startRecording(editor);
  await editor.canvas.getByRole('radio', { checked: true }).focus();
  // The library chooses only while the key is down.
  await page.keyboard.down('ArrowUp');
  await expect(editor.canvas.getByRole('radio', { name: 'Tuesday evening' })).toBeChecked();
  await page.keyboard.up('ArrowUp');
  await expect(page.getByRole('list', { name: 'Steps' })).toContainText('Tuesday evening');
  await editor.button('Restart preview').click();
  await expect(page.getByText('A flow is running')).toBeVisible();
});
