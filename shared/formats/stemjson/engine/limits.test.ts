import { expect, test } from 'vitest';
import { button, moduleOf, setState, stack, text } from '../../../testing/projects';
import { start } from '../../../testing/running';

const TOO_LARGE = /would be too large/;
const TOO_MUCH = /too much work/;

test.each([
  ['range(2000000000)', TOO_LARGE],
  ["'a' * 2000000000", TOO_LARGE],
  ["replace('a' * 1000000, 'a', 'a' * 1000000)", TOO_LARGE],
  ["map(range(1000), 'a' * 100000)", TOO_LARGE],
  ['map(range(100000), map(range(100000), 1))', TOO_MUCH],
  ['range(200000) - range(200000)', TOO_MUCH],
])('%s ends in an error on the console, which the next edit clears', (expression, message) => {
  const run = start(moduleOf([text('a', `{{ count(${expression}) }}`)]));
  expect(run.said).toEqual([expect.stringMatching(message)]);
  run.edit(expression, '[1]');
  expect([run.engine.fault, run.texts()]).toEqual([undefined, ['1']]);
});

test('a value that doubles with each tap stops growing', () => {
  const run = start(
    moduleOf([button('go', setState('grow', { x: ['${x}', '${x}'] }))], { state: { x: 'a'.repeat(1000) } }),
  );
  for (let taps = 0; taps < 40; taps++) run.tap('go');
  expect(run.said).toEqual([expect.stringMatching(TOO_LARGE)]);
});

test('templates that double at each level, and a million eager rows, are stopped', () => {
  const use = (id, level) => ({ id, type: 'template', context: { _source: `dp://level${level}` } });
  const dependencies = Array.from({ length: 30 }, (_, level) => ({
    component: stack(`level${level}`, [use('a', level + 1), use('b', level + 1)]),
  }));
  expect(start(moduleOf([use('top', 0)], { dependencies })).engine.fault).toMatch(TOO_MUCH);
  const rows = { id: 'rows', type: 'dynamic', context: { _data: '{{ range(1000000) }}' }, prototype: text('row') };
  expect(start(moduleOf([rows])).engine.fault).toMatch(TOO_MUCH);
});

test('a sub-module that includes itself, and an interval with no delay, are reported', () => {
  const self = moduleOf([{ id: 'again', type: 'template', context: { _source: 'file://main.json' } }]);
  expect(start(self).said).toEqual(['file://main.json includes itself without end.']);
  const onAppear = [{ interval: { id: 'tick', input: { delay: 0 }, output: { success: [setState('a', {})] } } }];
  expect(start(moduleOf([], { events: { onAppear } })).said).toEqual([expect.stringContaining('delay above zero')]);
});

test('__proto__ and constructor are plain keys', () => {
  const shown = [text('a', '${__proto__.x}'), text('b', '${constructor}'), text('c', '${toString}')];
  const source = JSON.stringify(moduleOf(shown, { state: { PROTO: { x: 'own' }, constructor: 'mine' } }));
  expect(start(source.replace('PROTO', '__proto__')).texts()).toEqual(['own', 'mine', '']);
  expect({}.x).toBeUndefined();
});
