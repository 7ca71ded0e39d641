import { expect, test } from 'vitest';
import { parseJson } from '../../document/parse-json';
import { codesIn } from '../../testing/checking';
import { parseCondition, valueOf } from './conditions';
import { parseComponents } from './parts';
import { createPlaceholderData } from './placeholder-data';
import { viewsOf } from './views';

const names = {
  item: { type: 'CUSTOMER', price: '2.5', tags: ['new'], at: '2026-03-04T15:06:00' },
  index: 1,
  rows: [{ a: 1 }, { a: 2 }],
  none: [],
};
const scope = {
  names,
  theme: { colors: { primary: '#00f' }, font: { h3: 18 }, fontWeight: { bold: '700' } },
  words: { home: { title: 'Start' } },
};
const rootOf = (content) => parseJson(JSON.stringify(content)).root;
const render = (...content) => viewsOf(parseComponents(rootOf(content)), scope, '', new Set());
const text = (props) => ({ name: 'Text', props });
const ternary = (condition, trueValue, falseValue) => ({ expression: 'ternary', condition, trueValue, falseValue });

test.each([
  ["{{item.type === 'CUSTOMER' && index % 2 == 1}}", true],
  ['{{!item.missing?.deep || false}}', true],
  ["{{item.tags.includes('new') ? item.tags.length : 0}}", 1],
  ['{{item.price > 2}}', true],
  ['{{item.constructor}}', undefined],
  ['{{item.__proto__}}', undefined],
])('%s gives %j', (source, expected) => expect(valueOf(source, names)).toBe(expected));

test.each([
  '{{alert(1)}}',
  "{{item.constructor.constructor('return 1')()}}",
  '{{a = 1}}',
  '{{this}}',
  '('.repeat(5000),
])('%.40s is never run', (source) => {
  expect(parseCondition(source)).toBeInstanceOf(Error);
});

test.each([
  [{ textContent: 'item.type' }, 'item.type'],
  [{ textContent: 'item.type', expression: true }, 'CUSTOMER'],
  [{ textContent: 'item.price', expression: true, fixedLength: 2 }, '2.50'],
  [
    { textContent: 'item.at', expression: true, type: 'dateTime', format: 'Do MM-YYYY hh:mm a' },
    '4th 03-2026 03:06 pm',
  ],
  [
    { textContent: ternary('{{index > 1}}', 'item.type', 'https://a.example/b'), expression: true },
    'https://a.example/b',
  ],
  [{ textContent: 'home.title' }, 'Start'],
])('%j shows %s', (props, expected) => expect(render(text(props))[0].props.textContent).toBe(expected));

test('styles take tokens and ternaries, and a hidden component stays in the tree', () => {
  const style = { color: ternary('{{index === 1}}', 'primary', 'red'), fontSize: 'h3', fontWeight: 'bold' };
  const [view] = render(text({ style, visible: 'item.missing', visibleExpression: true }));
  expect([view.props.style, view.isVisible]).toEqual([{ color: '#00f', fontSize: 18, fontWeight: '700' }, false]);
});

test('a FlatList has rows, a header, a footer, and something for when it is empty', () => {
  const slots = {
    listHeaderComponent: [text({ textContent: 'H' })],
    listFooterComponent: [text({ textContent: 'F' })],
    listEmptyComponent: [text({ textContent: 'E' })],
  };
  const shown = (data) =>
    render({
      name: 'FlatList',
      props: { data, ...slots },
      content: [text({ textContent: 'item.a', expression: true })],
    })[0].children.map(({ props }) => props.textContent);
  expect([shown('rows'), shown('none')]).toEqual([
    ['1', '2', 'H', 'F'],
    ['H', 'F', 'E'],
  ]);
});

test('placeholder data shows both sides of a condition', () => {
  const row = text({
    textContent: 'item.text',
    expression: true,
    style: { color: ternary("{{item.kind === 'A'}}", 'red', 'blue') },
  });
  const { rows } = createPlaceholderData(rootOf([{ name: 'FlatList', props: { data: 'rows' }, content: [row] }]));
  expect(rows.slice(0, 2)).toEqual([
    { text: 'Text 1', kind: 'A' },
    { text: 'Text 2', kind: 'OTHER' },
  ]);
});

test.each([
  [[text({ textContent: 'Hi' }), { props: {} }], ['error malformed']],
  [[{ name: 'Map' }, { name: 'Chart' }], ['warning supplied-by-app']],
  [[text({ textContent: 'item.a', expression: true })], ['warning item-outside-list']],
  [
    [{ name: 'FlatList', props: { data: 'a' }, content: [text({ textContent: 'item.a' })] }],
    ['warning missing-expression'],
  ],
  [
    [text({ textContent: ternary('{{go()}}', 'a', 'b'), fixedLength: true })],
    ['warning expression-syntax', 'error invalid-value'],
  ],
])('validation of %j', async (content, codes) => expect(await codesIn({ content })).toEqual(codes));
