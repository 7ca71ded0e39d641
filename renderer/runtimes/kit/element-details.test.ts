import { expect, test } from 'vitest';
import { detailGroup, evaluateConsoleInput } from './element-details';

test('each evaluated member is listed with its path, and its source if it has one', () => {
  expect(detailGroup('Props', ['props'], { label: 'Fern', size: 2 }, { label: { $state: '/name' } }).facts).toEqual([
    { key: 'label', path: ['props', 'label'], json: '"Fern"', source: '{"$state":"/name"}' },
    { key: 'size', path: ['props', 'size'], json: '2' },
  ]);
});

test.each([
  [' /form/name ', { $state: '/form/name' }],
  ['{"$item": "id"}', { $item: 'id' }],
  ['Hello ${/name}', { $template: 'Hello ${/name}' }],
])('the console input %j is evaluated as %j', (input, expression) => {
  expect(evaluateConsoleInput(input, JSON.stringify)).toEqual({ json: JSON.stringify(expression) });
});

test('other console input gets a hint', () => {
  expect(evaluateConsoleInput('name', JSON.stringify)).toEqual({ problem: expect.stringContaining('/form/name') });
});
