import { expect, test } from 'vitest';
import { BLANK } from '../../../package/blank';
import { check } from '../../../testing/checking';
import { moduleOf, projectOf, setState, text } from '../../../testing/projects';
import { checkProject } from '../../diagnostics/check-project';
import { stemJson } from '../format';

const styled = (style) => text('a', 'a', { style });
const onTap = (...actions) => text('a', 'a', { events: { onTap: actions } });

test.each([
  [{ type: 'text', context: { _text: 'a' } }, 'error missing-key "type"'],
  [{ id: 'a', type: 'text' }, 'error missing-key "type"'],
  [{ id: 'a', type: 'dynamic', context: { _data: [] } }, 'error missing-key "type"'],
  [onTap({ state: { input: {} } }), 'error missing-key "input"'],
  [text('root'), 'error duplicate-id "root"'],
  [onTap(setState('a', {})), 'warning duplicate-id "a"'],
  [{ id: 'a', type: 'txet' }, 'warning unknown-component "txet"'],
  [styled({ layout: { width: 'wide' } }), 'error invalid-value "wide"'],
  [styled({ common: { foreground: { color: 'bluish' } } }), 'error invalid-value "bluish"'],
  [styled({ common: { font: { kind: 'title', weight: 'fat' } } }), 'error invalid-value "fat"'],
  [text('a', '{{ "é\\n" + * 2 }}'), 'error expression-syntax *'],
  [text('a', '{{ shout(1) }}'), 'warning unknown-function shout'],
  [text('a', '#{never}'), 'warning unknown-system-value never'],
  [text('a', '{{ 1 + ${absent} }}'), 'warning undeclared-state absent'],
  [text('a', 'Hi ${name}'), 'warning mixed-value "Hi ${name}"'],
  [text('a', 'l10n://absent'), 'warning missing-string "l10n://absent"'],
  [{ id: 'a', type: 'video', context: { _source: 'file://a.png' } }, 'warning missing-file "file://a.png"'],
  [{ id: 'a', type: 'template', context: { _source: 'dp://a' } }, 'error unknown-dependency "dp://a"'],
])('%j gives %s', (component, diagnostic) => {
  expect(check(moduleOf([component]))).toEqual([diagnostic]);
});

test('bindings, inherited keys, any letter case and data files are all fine', () => {
  const children = [
    { id: 'a', type: 'TEXT', style: { layout: { width: '${n}' }, common: { foreground: { color: '@{ink}' } } } },
    { id: 'b', type: 'datePicker', context: { label: 'When', _date: '${n}' } },
  ];
  const main = moduleOf(children, { state: { n: 1 }, context: { text: 'Inherited', ink: 'red' } });
  expect(check(main, { 'data.json': [{ type: 'fern' }] })).toEqual([]);
});

test('a file that is not a module, or not JSON, gets only that diagnostic', () => {
  expect(check({ root: 'a', elements: {} })).toEqual(['error not-a-module "root"']);
  expect(check(moduleOf([]), { 'b.json': '{,}', 'en.strings': 'a = b' })).toEqual([
    'error json-syntax ,',
    'error strings-syntax b',
  ]);
});

test('a wrong value is explained in plain words', () => {
  const project = projectOf({ 'main.json': moduleOf([styled({ layout: { maxWidth: 'all' } })]) });
  expect(checkProject(project, stemJson)[0].message).toBe('“maxWidth” must be a number, or infinity, not "all".');
});

test('a new project has no diagnostics', () => expect(check(BLANK)).toEqual([]));
