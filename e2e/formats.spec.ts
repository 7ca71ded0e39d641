import { readdirSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { PRIMITIVES } from '../shared/formats/mythik/primitives';
import { element, moduleOf, specOf, text } from '../shared/testing/projects';
import { expect, node, read, sample, test } from './support/test';

test.use({ codeOnDemand: true });

const WORDS = ['One', 'Two'];
const keyed = (make) => Object.fromEntries(WORDS.map((words) => [words, make(words)]));

/** In each format, a column of two texts; the palette's name for a text; and the label of its words. */
const CONTRACT = {
  stemjson: [moduleOf(WORDS.map((words) => text(words))), 'Text'],
  'json-render': [
    specOf({ page: element('Stack', {}, WORDS), ...keyed((words) => element('Text', { text: words })) }),
    'Text',
  ],
  mythik: [
    specOf({ page: element('stack', {}, WORDS), ...keyed((content) => ({ type: 'text', props: { content } })) }),
    'Content',
  ],
  'rn-dynamic-ui': [
    [{ name: 'View', content: WORDS.map((words) => ({ name: 'Text', props: { testID: words, textContent: words } })) }],
    'Text content',
  ],
};

for (const [format, [content, label]] of Object.entries(CONTRACT)) {
  test(`${format}: insert, edit, move, delete and undo all reach a device`, async ({ tendril }) => {
    const editor = await tendril.open(tendril.write('screen.json', content), '--share');
    const original = read(editor.file);
    expect(JSON.parse(tendril.run('validate', editor.file, '--json').stdout)).toEqual({ format, issues: [] });
    const phone = await tendril.phone(editor.host.urls.companion);
    const expectShown = (...words) =>
      Promise.all(
        [phone, editor.canvas].map((screen) => expect(screen.locator('[data-node-words]')).toHaveText(words)),
      );

    await node(editor.canvas, 'Two').click();
    await editor.tab('Insert').click();
    await editor.tile('Text').click();
    await editor.field(label).fill('Three');
    await expectShown('One', 'Two', 'Three');
    await editor.tab('Layers').click();
    await editor.drag('One', 'after', 'Two');
    await expectShown('Two', 'One', 'Three');
    await editor.row('Two').click();
    await editor.press('Delete');
    await expectShown('One', 'Three');
    await editor.press('Mod+z', 'Mod+z', 'Mod+z', 'Mod+z');
    await expectShown('One', 'Two');
    await editor.expectSaved(original);
    expect(tendril.run('pack', editor.file, '-o', 'out.zip').status).toBe(0);
  });
}

test('the two-screen app of Mythik’s README navigates, on the canvas and on a device', async ({ tendril, page }) => {
  const readme = read(sample('mythik-react.txt', '../reference'));
  const constant = (name) =>
    runInNewContext(`(${new RegExp(`const ${name}: \\w+ = (\\{.*?\\n\\});`, 's').exec(readme)[1]})`);
  tendril.write('app/main.json', constant('appSpec'));
  for (const id of ['home', 'profile']) tendril.write(`app/screens/${id}.json`, constant(`${id}Spec`));
  const editor = await tendril.open(tendril.at('app'), '--share');
  await expect(page.getByText('No problems.')).toBeVisible();
  await expect(editor.panel('Canvas')).toContainText('Tendril’s own preview');
  for (const screen of [editor.canvas, await tendril.phone(editor.host.urls.companion)]) {
    await screen.getByRole('button', { name: 'View profile' }).click();
    await expect(screen.getByText('Profile screen')).toBeVisible();
  }
});

test('every Mythik sample opens and saves back byte for byte', async ({ tendril }) => {
  const editor = await tendril.open();
  for (const name of readdirSync(sample('', 'mythik'))) {
    const file = tendril.copy(sample(name, 'mythik'));
    expect(JSON.parse(tendril.run('validate', file, '--json').stdout).format).toBe('mythik');
    // Several are excerpts, which name elements that they do not have.
    await editor.expectRoundTrip(file, tendril.at(`again/${name}`), { isWhole: name.startsWith('login') });
  }
});

test('a Mythik app signs in, fetches and rolls back, all from mocks', async ({ tendril }) => {
  const state = ($state) => ({ $state });
  const act = (action, params) => ({ action, params });
  const button = (label, press) => ({ type: 'button', props: { label }, on: { press } });
  const transaction = {
    optimistic: [act('setState', { statePath: '/notes', value: [] })],
    confirm: [act('fetch', { url: '/notes', method: 'DELETE' })],
    onError: [act('showNotification', { message: state('/tx/error/message') })],
  };
  tendril.write('app/main.json', {
    type: 'app',
    navigation: { initialScreen: 'home', auth: { loginScreen: 'login' } },
    screens: { home: {}, login: {} },
    layout: specOf({ outlet: { type: 'screen-outlet' } }),
  });
  tendril.write('app/login.json', specOf({ enter: button('Sign in', act('login', {})) }));
  const elements = {
    page: { type: 'stack', children: ['user', 'filter', 'notes', 'clear'] },
    user: { type: 'text', props: { content: { $auth: 'name' } } },
    filter: { type: 'input', props: { label: 'Shelf', value: { $bindState: '/shelf' } } },
    notes: { type: 'list', repeat: { statePath: '/notes' }, children: ['note'] },
    note: { type: 'text', props: { content: { $item: '' } } },
    clear: button('Clear', { transaction }),
  };
  tendril.write(
    'app/home.json',
    specOf(elements, { dataSources: { notes: { url: { $template: '/notes/${/shelf}' }, target: '/notes' } } }),
  );
  const mocks = [
    { dependency: 'auth', result: { name: 'Ada' } },
    { dependency: 'notes', target: '/notes/top', result: ['Milk'] },
    { dependency: 'fetch', operation: 'DELETE', error: { code: 'failed', message: 'Not now' } },
  ];
  tendril.write('app/.tendril/mocks.json', { version: 1, mocks });

  const screen = await tendril.play(tendril.at('app'));
  await node(screen, 'enter').click();
  await expect(node(screen, 'user')).toHaveText('Ada');
  await screen.getByLabel('Shelf').fill('top');
  await expect(node(screen, 'note')).toHaveText('Milk');
  await node(screen, 'clear').click();
  await expect(screen.getByRole('status')).toHaveText('Not now');
  await expect(node(screen, 'note')).toHaveText('Milk');
});

test('every Mythik primitive is drawn', async ({ tendril }) => {
  const elements = Object.fromEntries([...PRIMITIVES].map(([type, { example }]) => [type, { type, props: example }]));
  const initialActions = ['Modal', 'Drawer'].map((kind) => ({
    action: `open${kind}`,
    params: { id: kind.toLowerCase() },
  }));
  const screen = await tendril.play(
    tendril.write(
      'all.json',
      specOf({ page: { type: 'stack', children: Object.keys(elements) }, ...elements }, { initialActions }),
    ),
  );
  await expect(screen.locator('[data-node-id]')).toHaveCount(PRIMITIVES.size + 1);
  await expect(screen.locator('.labelled-box')).toHaveCount(0);
});

test('the chat of rn-dynamic-ui-render’s README puts its bubbles on their sides, from data that the State tab keeps', async ({
  tendril,
  page,
}) => {
  const readme = read(sample('rn-dynamic-ui-render.txt', '../reference'));
  const chat = JSON.parse(readme.slice(readme.indexOf('{', readme.indexOf('Example: Chat UI'))));
  chat.content.push({ name: 'Button', props: { title: 'Send', onPress: 'send', passName: true } });
  const messages = ['CUSTOMER', 'AGENT'].map((type) => ({
    type,
    text: `From ${type}`,
    timestamp: '2026-03-04T15:06:00',
    label: 3,
  }));
  tendril.write('.tendril/chat.json/data.json', { version: 1, data: { messages } });
  const editor = await tendril.open(tendril.write('chat.json', chat), '--share');
  const phone = await tendril.phone(editor.host.urls.companion);
  for (const screen of [editor.canvas, phone]) {
    const [list, customer, agent] = await Promise.all(
      [node(screen, 'FlatList-1'), ...messages.map((it) => screen.getByText(it.text))].map((box) => box.boundingBox()),
    );
    expect(customer.x + customer.width).toBeLessThan(list.x + list.width / 2);
    expect(agent.x).toBeGreaterThan(list.x + list.width / 2);
    await expect(screen.getByText(/^(04-03-2026 03:06 pm|3\.00)$/)).toHaveCount(4);
  }

  await editor.tab('State').click();
  await page.getByRole('row', { name: '/colors/primary' }).getByRole('button').click();
  await page.keyboard.type('#ff0000\n');
  await expect(phone.getByText('From CUSTOMER')).toHaveCSS('background-color', 'rgb(255, 0, 0)');
  expect(JSON.parse(tendril.read('.tendril/chat.json/data.json')).theme).toEqual({ colors: { primary: '#ff0000' } });
  await editor.tab('Actions').click();
  await editor.canvas.getByRole('button', { name: 'Send' }).click();
  await expect(editor.panel('Inspector')).toContainText('handlersend["onPress"]');
});
