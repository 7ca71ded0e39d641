import { button, moduleOf, part, setState, stack, text } from '../shared/testing/projects';
import { expect, node, swipe, test } from './support/test';

const tall = { layout: { height: 200 } };
const note = (word) => [setState(word, { last: word })];
const withLast = (children, state = {}) => [[text('last', '${last}'), ...children], { state: { last: '', ...state } }];

/** How many of a canvas's pixels are of one strong colour. */
function paintedPixels(canvas) {
  return canvas.evaluate((element) => {
    const { data } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
    return data.filter((red, index) => index % 4 === 0 && red > 200 && data[index + 1] < 80 && data[index + 3] > 200)
      .length;
  });
}

test('an unknown component shows its name and its children, and an unknown icon a neutral glyph', async ({
  tendril,
}) => {
  const children = [text('inside'), part('icon', 'image', { _source: 'sf://nothing.like.this' })];
  const screen = await tendril.play(tendril.module([part('odd', 'hologram', {}, { children })]));
  await expect(node(screen, 'odd')).toHaveText('holograminside');
  await expect(node(screen, 'icon').locator('[data-icon=app]')).toBeVisible();
});

test('a list of 10,000 rows holds few of them at a time, and reaches its last', async ({ tendril }) => {
  const _data = Array.from({ length: 10_000 }, (_, index) => `Row ${index}`);
  const rows = part('rows', 'dynamic', { _data }, { prototype: text('row', '@{item}') });
  const screen = await tendril.play(tendril.module([part('list', 'list', {}, { children: [rows] })]));
  await expect(screen.getByText('Row 0', { exact: true })).toBeVisible();
  await expect(async () => {
    await screen.locator('.scrolls-y').evaluate((list) => list.scrollTo(0, list.scrollHeight));
    await expect(screen.getByText('Row 9999')).toBeInViewport({ timeout: 1000 });
  }).toPass();
  expect(await node(screen, 'row').count()).toBeLessThan(100);
});

test('a chart, a PDF and a web page from the package are drawn', async ({ tendril, context }) => {
  const printer = await context.newPage();
  await printer.setContent('<div style="height: 200px; background: red"></div>');
  tendril.write('app/assets/a.pdf', await printer.pdf({ printBackground: true }));
  await printer.close();
  tendril.write('app/assets/a.html', '<h1>Terms</h1>');
  const chart = { _data: [{ day: 'Mon', rain: 3 }], _series: [{ kind: 'bar', x: 'day', y: 'rain', color: 'red' }] };
  const children = [
    part('chart', 'chart', chart, { style: tall }),
    part('pdf', 'pdf', { _source: 'file://assets/a.pdf' }, { style: tall }),
    part('web', 'web', { _source: 'file://assets/a.html' }, { style: tall }),
  ];
  tendril.write('app/main.json', moduleOf([stack('all', children)]));

  const screen = await tendril.play(tendril.at('app'));
  for (const id of ['chart', 'pdf'])
    await expect.poll(() => paintedPixels(node(screen, id).locator('canvas'))).toBeGreaterThan(500);
  await expect(node(screen, 'web').frameLocator('iframe').getByRole('heading')).toHaveText('Terms');
});

test('each modal opens on its state key, and closing it writes that key', async ({ tendril }) => {
  const kinds = ['sheet', 'popover', 'fullScreenCover'];
  const content = (kind) => button(`Close ${kind}`, setState(`hide${kind}`, { [kind]: false }));
  const modal = Object.fromEntries(kinds.map((kind) => [kind, { isPresented: `\${${kind}}`, content: content(kind) }]));
  const openers = kinds.map((kind) => button(kind, setState(`show${kind}`, { [kind]: true })));
  const state = Object.fromEntries(kinds.map((kind) => [kind, false]));
  const screen = await tendril.play(
    tendril.module([stack('all', [...openers, text('isOpen', '${sheet}')], { style: { modal } })], { state }),
  );

  for (const kind of kinds) {
    await node(screen, kind).click();
    await screen
      .getByRole('dialog')
      .getByRole('button', { name: `Close ${kind}` })
      .click();
    await expect(screen.getByRole('dialog')).toHaveCount(0);
  }
  await node(screen, 'sheet').click();
  await expect(node(screen, 'isOpen')).toHaveText('true');
  await swipe(screen.getByRole('dialog'), 0, 160);
  await expect(node(screen, 'isOpen')).toHaveText('false');
});

test('gestures and focus each reach their own event', async ({ tendril, page }) => {
  const pad = text('pad', 'Touch', {
    events: { onTap: note('tap'), onDoubleTap: note('double'), onLongPress: note('long') },
  });
  const events = { onFocus: note('focus'), onBlur: note('blur'), onSubmit: note('submit') };
  const field = part('field', 'textfield', { _label: 'Name', _text: '${name}' }, { events });
  const list = part('list', 'list', {}, { children: [text('row')], events: { onRefresh: note('refresh') } });
  const screen = await tendril.play(tendril.module(...withLast([pad, field, list], { name: '' })));
  const expectLast = (word) => expect(node(screen, 'last')).toHaveText(word);

  await node(screen, 'pad').click();
  await expectLast('tap');
  await node(screen, 'pad').dblclick();
  await expectLast('double');
  await page.mouse.down();
  await expectLast('long');
  await page.mouse.up();

  await screen.getByRole('textbox').focus();
  await expectLast('focus');
  await page.keyboard.press('Enter');
  await expectLast('submit');
  await screen.getByRole('textbox').blur();
  await expectLast('blur');
  await swipe(node(screen, 'row'), 0, 200);
  await expectLast('refresh');
});

test('a link pushes its destination', async ({ tendril }) => {
  const destination = moduleOf([text('there')], { id: 'next' });
  const link = part('link', 'link', {}, { children: [text('here')], destination });
  const screen = await tendril.play(tendril.module([part('stack', 'navigation', {}, { children: [link] })]));
  await screen.getByRole('link', { name: 'here' }).click();
  await expect(node(screen, 'there')).toBeVisible();
});

test('accessibility styles reach assistive technology, and a disabled view takes no tap', async ({ tendril }) => {
  const named = text('named', '★', { style: { accessibility: { label: 'Favourite', traits: 'header' } } });
  const off = { ...button('off', ...note('off')), style: { common: { disabled: true } } };
  const screen = await tendril.play(tendril.module(...withLast([named, off], { last: 'untouched' })));
  await expect(screen.getByRole('heading', { name: 'Favourite' })).toBeVisible();
  await node(screen, 'off').click({ force: true });
  await expect(node(screen, 'last')).toHaveText('untouched');
});

test('a button takes no tap while its `_disabled` holds', async ({ tendril }) => {
  const send = { ...button('send', ...note('sent')), context: { _label: 'Send', _disabled: '${isLocked}' } };
  const unlock = button('unlock', setState('open', { isLocked: false, last: "{{ ${last} + 'unlocked' }}" }));
  const screen = await tendril.play(tendril.module(...withLast([send, unlock], { isLocked: true })));
  await node(screen, 'send').click({ force: true });
  await node(screen, 'unlock').click();
  await expect(node(screen, 'last')).toHaveText('unlocked');
  await node(screen, 'send').click();
  await expect(node(screen, 'last')).toHaveText('sent');
});

test('a label, a button, a toggle and a tab show a picture from the package as their icon', async ({ tendril }) => {
  const _image = 'file://assets/dot.svg';
  tendril.write(
    'app/assets/dot.svg',
    '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><circle cx="32" cy="32" r="32" fill="red"/></svg>',
  );
  const children = [
    part('label', 'label', { _title: 'Label', _image }),
    part('button', 'button', { _label: 'Button', _image }),
    part('toggle', 'toggle', { _label: 'Toggle', _image, _isOn: '${isOn}' }),
  ];
  const page = moduleOf(children, { id: 'page', state: { isOn: true }, context: { _tabImage: _image } });
  tendril.write('app/main.json', moduleOf([part('tabs', 'tab', {}, { children: [page] })]));

  const screen = await tendril.play(tendril.at('app'));
  const widths = () => screen.locator('.icon img').evaluateAll((images) => images.map((image) => image.naturalWidth));
  await expect.poll(widths).toEqual([64, 64, 64, 64]);
});

test('a map’s pin takes a plain coordinate', async ({ tendril }) => {
  const center = { latitude: 48.2, longitude: 16.4 };
  const context = { _position: { region: { center } }, _region: center };
  const screen = await tendril.play(
    tendril.module([part('map', 'map', context, { style: tall, children: [text('pin')] })]),
  );
  await expect(node(screen, 'pin')).toBeInViewport();
});

test('a scroll view starts at an anchor that is given as fractions', async ({ tendril }) => {
  const children = [text('top', 'Top', { style: { layout: { height: 3000 } } }), text('end')];
  const style = { scroll: { anchor: { x: 0, y: 1 } } };
  const screen = await tendril.play(tendril.module([part('scroll', 'scroll', {}, { style, children })]));
  await expect(node(screen, 'end')).toBeInViewport();
});

test('a date’s wheels write the date, and roll back from beyond its limit', async ({ tendril }) => {
  const [midJanuary, midJune] = [Date.UTC(2024, 0, 15, 12) / 1000, Date.UTC(2024, 5, 15, 12) / 1000];
  const context = { _label: 'When', _date: '${when}', _max: midJune };
  const shown = part('shown', 'text', { _text: '${when}', _format: { date: 'MMMM yyyy' } });
  const wheels = part('wheels', 'datepicker', context, { style: { datePicker: 'wheel' } });
  const screen = await tendril.play(tendril.module([shown, wheels], { state: { when: midJanuary } }));
  const months = screen.getByRole('radiogroup', { name: 'month' }).locator('..');
  const turnTo = (month) => months.evaluate((drum, row) => drum.scrollTo(0, row * 32), month);

  await screen.getByRole('radio', { name: 'Feb' }).click();
  await expect(node(screen, 'shown')).toHaveText('February 2024');
  await turnTo(8);
  await expect(node(screen, 'shown')).toHaveText('June 2024');
  await turnTo(11);
  await expect.poll(() => months.evaluate((drum) => Math.round(drum.scrollTop / 32))).toBe(5);
});
