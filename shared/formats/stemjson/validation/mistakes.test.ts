import { describe, expect, test } from 'vitest';
import { check } from '../../../testing/checking';
import { button, moduleOf, projectOf, setState, stack, text } from '../../../testing/projects';
import { fixProject } from '../../diagnostics/fix-project';
import { stemJson } from '../format';

const of = (type, context, rest = {}) => ({ id: 'a', type, context, ...rest });
const styled = (style) => text('a', 'a', { style });
const common = (settings) => styled({ common: settings });
const textOf = (value) => text('a', value);
const on = (events) => text('a', 'a', { events });
const withAction = (kind, input, output?) => button('a', { [kind]: { id: 'act', input, output } });
const sized = (_source) => of('image', { _source }, { style: { layout: { width: 9 } } });
const write = setState('write', { n: 2 });
const inModule = (component, rest = {}) =>
  moduleOf([component], { state: { n: 1, name: '', busy: false, list: [] }, ...rest });
const codesOf = (diagnostics) => diagnostics.map((diagnostic) => diagnostic.split(' ').slice(0, 2).join(' '));

function fixed(main, others = {}) {
  const { project } = fixProject(projectOf({ 'main.json': main, ...others }), stemJson);
  return JSON.parse(project.sources.get('main.json').text);
}

describe('a mistake with a quick fix', () => {
  const linear = { colors: ['red', 'blue'], startPoint: 'top', endPoint: 'bottom' };
  const branch = { _condition: true, _trueComponent: text('b') };

  test.each([
    ['warning mixed-value', textOf('Hi ${name}!'), textOf("{{ 'Hi ' + ${name} + '!' }}")],
    ['warning undeclared-state', textOf('${Name}'), textOf('${name}')],
    ['warning unknown-function', textOf("{{ Upper('a') }}"), textOf("{{ upper('a') }}")],
    ['warning padding-all', styled({ layout: { padding: { all: 8 } } }), styled({ layout: { padding: 8 } })],
    ['warning misspelt-key', styled({ layout: { paddin: 8 } }), styled({ layout: { padding: 8 } })],
    ['warning misspelt-key', styled({ layuot: { padding: 8 } }), styled({ layout: { padding: 8 } })],
    ['warning frame-wrapper', styled({ layout: { frame: { width: 8 } } }), styled({ layout: { width: 8 } })],
    [
      'warning spacing-in-style',
      stack('a', [], { style: { layout: { spacing: 4 } } }),
      stack('a', [], { context: { _spacing: 4 } }),
    ],
    ['warning font-size-without-system', common({ font: { size: 9 } }), common({ font: { size: 9, kind: 'system' } })],
    ['warning unknown-font-key', common({ font: { kind: 'body', tracking: 1 } }), common({ font: { kind: 'body' } })],
    ['error bare-gradient', common({ background: { linear } }), common({ background: { gradient: { linear } } })],
    [
      'error platform-color',
      common({ foreground: { color: 'systemBlue' } }),
      common({ foreground: { color: 'blue' } }),
    ],
    ['warning text-on-button', of('button', { _text: 'Go' }), of('button', { _label: 'Go' })],
    [
      'warning format-shape',
      of('text', { _text: 1, _format: 'currency' }),
      of('text', { _text: 1, _format: { number: 'currency' } }),
    ],
    [
      'warning picker-options',
      of('picker', { _selection: '${name}', _options: [{ value: '' }] }),
      of('picker', { _selection: '${name}', _options: [''] }),
    ],
    [
      'error misplaced-prototype',
      of('dynamic', { _data: [] }, { children: [text('b')] }),
      of('dynamic', { _data: [] }, { prototype: text('b') }),
    ],
    [
      'warning missing-false-branch',
      of('conditional', branch),
      of('conditional', { ...branch, _falseComponent: { id: 'a_otherwise', type: 'empty' } }),
    ],
    ['warning missing-scheme', sized('star.fill'), sized('sf://star.fill')],
    ['warning unknown-event', on({ ontap: [write] }), on({ onTap: [write] })],
    ['error event-shape', on({ onTap: write }), on({ onTap: [write] })],
    ['warning state-failure-chain', withAction('state', { n: 2 }, { failure: [] }), withAction('state', { n: 2 })],
    [
      'warning action-shape',
      button('a', { condition: { id: 'act', input: true }, output: { success: [write] } }),
      withAction('condition', true, { success: [write] }),
    ],
    [
      'warning format-shape',
      of('text', { _text: 1, _format: { number: 'spellOut' } }),
      of('text', { _text: 1, _format: { number: 'spellout' } }),
    ],
    ['warning missing-key', { type: 'empty' }, { type: 'empty', id: 'empty' }],
    ['error missing-key', { type: 'spacer' }, { type: 'spacer', id: 'spacer' }],
  ])('%s is found and fixed', (code, wrong, right) => {
    expect(codesOf(check(inModule(wrong)))).toEqual([code]);
    expect(fixed(inModule(wrong))).toEqual(inModule(right));
    expect(check(inModule(right))).toEqual([]);
  });

  test('a fix leaves the rest of the text as it was', () => {
    const before =
      '{"id":"m", "type":"module","version":"1.0",\r\n\t"state":{"n":1.0},"children":[{"id":"b","type":"button","context":{"_text" : "Go"}}]}';
    const { project } = fixProject(projectOf({ 'main.json': before }), stemJson);
    expect(project.sources.get('main.json').text).toBe(before.replace('_text', '_label'));
  });
});

test.each([
  ['warning merged-markers @${', textOf('@${name}')],
  ['warning bare-name name', textOf('{{ name }}')],
  ['warning contains-on-flag done', textOf('${list[done ~ true]}')],
  ['note context-in-filter limit', text('a', 'a', { context: { limit: 1, _text: '${list[age > @{limit}]}' } })],
  ['warning argument-count upper', textOf('{{ upper() }}')],
  ['warning unknown-cast cast', textOf("{{ cast(1, 'money') }}")],
  ['warning random-in-binding random', textOf('{{ random(1, 6) }}')],
  ['warning undeclared-context item', textOf('@{item}')],
  ['warning text-as-number name', textOf('{{ ${name} * 2 }}')],
  ['warning undeclared-write "other"', withAction('state', { other: 1 })],
  ['warning empty-button "type"', of('button')],
  ['warning image-without-size "type"', of('image', { _source: 'sf://star' })],
  ['error invalid-source "ftp://a"', sized('ftp://a')],
  ['warning unbound-input "a"', of('textfield', { _label: 'Name', _text: 'a' })],
  ['warning initial-out-of-domain "${n}"', of('toggle', { _label: 'On', _isOn: '${n}' })],
  ['note slider-range "_max"', of('slider', { _value: '${n}', _max: 5 })],
  ['error axis-order 2', of('chart', { _data: [], _series: [], _yAxis: { min: 2, max: 1 } })],
  ['warning action-shape "condition"', button('a', { ...write, condition: { id: 'act', input: true } })],
  ['warning format-shape "long"', of('text', { _text: 1, _format: { duration: { style: 'long' } } })],
  ['warning unknown-color', common({ tint: "{{ ${busy} ? 'red' : 'secondaryLabel' }}" })],
  ['warning unknown-color', common({ tint: "{{ switch(${name} == 'x', '#fff', ${busy}, 'lime', 'red') }}" })],
  ['warning missing-scheme', sized("{{ ${busy} ? 'sf://star' : ${name} ?? 'moon' }}")],
  ['warning incomplete-style "colors"', common({ background: { gradient: { radial: { colors: ['red'] } } } })],
  ['warning incomplete-style "kind"', of('grid', {}, { style: { grid: { columns: [{ kind: 'fixed' }] } } })],
  ['warning misplaced-gridrow', of('grid', {}, { children: [{ id: 'b', type: 'gridrow' }] })],
  ['warning column-count', of('splitview', {}, { children: [text('b')] })],
  ['note debug-key "_debug"', of('spacer', { _debug: 'style' })],
  ['error missing-key "type"', of('picker', { _selection: '${name}' })],
  ['warning missing-key "type"', of('picker', { _selection: '${name}', _isLoading: '${busy}' })],
  ['warning unknown-event "onPinch"', on({ onPinch: { limits: { scale: '{{ 1 .. 3 }}' } } })],
  ['warning observer-shape', on({ onChange: [write] })],
  ['warning unknown-action "shout"', withAction('shout', {})],
  ['warning state-input 5', withAction('state', 5)],
  ['warning state-after-state', withAction('state', { n: 3 }, { success: [write] })],
  ['warning unknown-operation "jump"', withAction('navigate', { operation: 'jump' })],
  ['warning invalid-url "ftp://a"', withAction('navigate', { operation: 'open', url: 'ftp://a' })],
  ['warning missing-navigation', withAction('navigate', { operation: 'pop' })],
  ['warning interval-delay 0', withAction('interval', { delay: 0 })],
  ['error unknown-dependency "gone"', withAction('repo', { repositoryId: 'gone', operation: 'read' })],
  [
    'warning destination-not-module',
    { id: 'nav', type: 'navigation', children: [of('link', {}, { destination: text('b') })] },
  ],
])('%s', (diagnostic, component) => {
  expect(check(inModule(component)).map((found) => found.slice(0, diagnostic.length + 1).trim())).toEqual([diagnostic]);
});

test('a picker may inherit its options, and a grid’s rows may repeat', () => {
  expect(check(inModule(of('picker', { _selection: '${name}' }), { context: { options: [''] } }))).toEqual([]);
  const rows = { id: 'rows', type: 'dynamic', context: { _data: [] }, prototype: { id: 'b', type: 'gridrow' } };
  expect(check(inModule(of('grid', { _gridType: 'grid' }, { children: [rows] })))).toEqual([]);
});

describe('dependencies', () => {
  const remote = { repository: { remote: { id: 'api', config: { endPoint: 'https://api.test' } } } };
  const load = (input) => ({
    repo: {
      id: 'load',
      input: { repositoryId: 'api', operation: 'read' },
      output: { success: [setState('done', input)] },
    },
  });
  const shows = (id, other) => ({ component: { id, type: 'template', context: { _source: `dp://${other}` } } });
  const codes = (component, dependencies, rest = {}) => codesOf(check(inModule(component, { dependencies, ...rest })));

  test('must come before their use, and must not include themselves', () => {
    expect(codes(text('a'), [shows('x', 'y'), { component: text('y') }])).toEqual(['warning dependency-order']);
    expect(codes(text('a'), [shows('x', 'x')])).toEqual(['error cyclic-dependency']);
  });

  test('of a kind that is not standard are reported', () => {
    expect(codes(text('a'), [{ service: { scanner: { id: 'x' } } }])).toEqual(['warning unknown-dependency-kind']);
  });

  test('of a role that is not standard are reported', () => {
    expect(codes(text('a'), [{ plugin: { id: 'x' } }])).toEqual(['warning unknown-dependency-kind']);
  });

  test('a call’s keys are moved into its input, and its output into the call', () => {
    const { id, input, output } = load({ n: 2 }).repo;
    const flat = button('a', { repo: { id, ...input }, output });
    expect(codes(flat, [remote])).toEqual(['warning action-shape', 'warning action-shape']);
    expect(fixed(inModule(flat, { dependencies: [remote] })).children).toEqual([button('a', load({ n: 2 }))]);
  });

  test.each([
    ['api', 'read', { subUrl: '/a', query: {} }, ['warning repository-params']],
    ['api', 'read', { subUrl: '/a', body: {} }, []],
    ['store', 'delete', { collection: 'a' }, ['warning repository-params']],
    ['store', 'read', { collection: 'a' }, []],
    ['store', 'delete', '${list[0]}', []],
  ])('params for %s to %s, %j, give %j', (repositoryId, operation, params, expected) => {
    const local = { repository: { local: { id: 'store', config: {} } } };
    expect(codes(withAction('repo', { repositoryId, operation, params }), [remote, local])).toEqual(expected);
  });

  test('a call that can leave a flag set needs a failure chain', () => {
    const go = button('a', setState('begin', { busy: true }), load({ busy: false }));
    expect(codes(go, [remote])).toEqual(['warning missing-failure-chain']);
  });

  test('rows from a server must be lazy', () => {
    const rows = of('dynamic', { _data: '${list}' }, { prototype: text('b') });
    const events = { onAppear: [load({ list: '@{load}' })] };
    expect(codes(rows, [remote], { events })).toEqual(['warning eager-list']);
    expect(codes({ id: 'list', type: 'list', children: [rows] }, [remote], { events })).toEqual([]);
  });
});

describe('versions', () => {
  const page = of('web', { _source: 'https://a.test' });

  test.each([
    [undefined, 'note missing-version'],
    ['1.1', 'warning newer-feature'],
    ['1.9', 'warning newer-version'],
    ['2.0', 'error unsupported-version'],
    ['new', 'warning invalid-version'],
  ])('%s gives %s', (version, code) => expect(codesOf(check(inModule(page, { version })))).toEqual([code]));

  test('a newer feature in any file raises the entry’s version', () => {
    const others = { 'b.json': moduleOf([page], { id: 'b', version: undefined }) };
    expect(fixed(moduleOf([], { version: '1.0' }), others).version).toBe('1.2');
  });
});

describe('across files', () => {
  test('a key must be in every language, though a region may fall back to its language', () => {
    const tables = {
      'localization/en.strings': 'a = A;',
      'localization/en-GB.strings': '',
      'localization/de.strings': '',
    };
    expect(check(inModule(textOf('l10n://a')), tables)).toEqual(['warning missing-translation "l10n://a"']);
  });

  test('a file’s name must match in case', () => {
    const main = inModule(of('template', { _source: 'file://Card.json' }));
    expect(codesOf(check(main, { 'card.json': text('card') }))).toEqual(['warning file-case']);
    expect(fixed(main, { 'card.json': text('card') }).children[0].context._source).toBe('file://card.json');
  });

  test('a module wrapped in another object is unwrapped', () => {
    expect(codesOf(check({ module: moduleOf([]) }))).toEqual(['error wrapped-module']);
    expect(fixed({ module: moduleOf([]) })).toEqual(moduleOf([]));
  });
});
