import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FUNCTION_HELP } from '../authoring/function-help';
import { FUNCTIONS } from './functions';
import { ICONS } from './icons';
import { backgroundWidget, edgesWidget, fontWidget } from './widgets';

const linear = { colors: ['red', '#00F'], startPoint: 'top', endPoint: 'bottom' };

test.each([
  [
    backgroundWidget,
    [
      'red',
      { color: 'red' },
      { color: 'red', opacity: 0.5 },
      { light: 'red', dark: 'blue' },
      { gradient: { linear } },
      { material: 'thin' },
    ],
  ],
  [fontWidget, ['title', { kind: 'title' }, { kind: 'system', size: 9, weight: 'bold', design: 'serif' }]],
  [edgesWidget, [8, { horizontal: 8 }, { horizontal: 8, top: 1, bottom: 2 }, { leading: 3, vertical: 4 }]],
])('widget %# writes back what it read', (widget, values) => {
  expect(values.map((value) => widget.write(widget.read(value), value))).toEqual(values);
});

test.each([
  [backgroundWidget, { color: 'red', later: 1 }],
  [backgroundWidget, { light: '${ink}', dark: 'red' }],
  [backgroundWidget, { gradient: { linear: { colors: [{ color: 'red' }] } } }],
  [fontWidget, { kind: 'body', size: '@{size}' }],
  [edgesWidget, { all: 8 }],
])('widget %# rejects a value that it cannot fully represent', (widget, value) =>
  expect(widget.read(value)).toBeUndefined(),
);

test('every suggested icon is in the icon font, and every function has its line of help', () => {
  expect(ICONS.filter(({ ligature }) => !existsSync(`node_modules/framework7-icons/svg/${ligature}.svg`))).toEqual([]);
  expect(Object.keys(FUNCTION_HELP).sort()).toEqual([...FUNCTIONS.keys()].sort());
});
