import { describe, expect, test } from 'vitest';
import { button, moduleOf, setState, stack, text } from '../../../testing/projects';
import { start } from '../../../testing/running';

const push = (source) => ({ navigate: { id: 'push', input: { operation: 'push', source } } });

const counter = (rest = {}) =>
  moduleOf(
    [text('count', '${n}'), stack('still', [text('label')]), button('add', setState('inc', { n: '{{ ${n} + 1 }}' }))],
    {
      state: { n: 0 },
      ...rest,
    },
  );

describe('edits to a running module', () => {
  test('keep its state, even while the key is misspelt or the root renamed', () => {
    const app = start(counter());
    app.tap('add');
    app.edit('"n": 0', '"m": 0');
    app.edit('"m": 0', '"n": 0');
    app.edit('"root"', '"renamed"');
    expect(app.texts()).toEqual(['1', 'label']);
  });

  test('show a new initial value at once', () => {
    const app = start(counter());
    app.tap('add');
    app.edit('"n": 0', '"n": 40');
    expect(app.texts()[0]).toBe('40');
  });

  test('do not fire onAppear again', () => {
    const app = start(counter({ events: { onAppear: [setState('hello', { n: '{{ ${n} + 10 }}' })] } }));
    app.edit('"_text": "label"', '"_text": "new"');
    expect(app.texts()).toEqual(['10', 'new']);
  });

  test('rebuild only what changed, as does a change of state', () => {
    const app = start(counter({ context: { shared: '{{ [1] }}' } }));
    const [still, add] = [app.view('still'), app.view('add')];
    app.tap('add');
    expect(app.view('still')).toBe(still);
    app.edit('"_text": "label"', '"_text": "new"');
    expect(app.view('add')).toBe(add);
  });
});

describe('scope', () => {
  const nested = (output) =>
    moduleOf(
      [
        text('outer', '${n}'),
        moduleOf(
          [
            text('inner', '{{ [${n}, ${secret}, @{theme}, @{_title}] }}'),
            button('set', setState('s', { n: 5, x: 1 }, output)),
          ],
          {
            id: 'child',
            state: { n: 1 },
          },
        ),
      ],
      { state: { n: 0, secret: 'kept' }, context: { theme: '${secret}', _title: 'private' } },
    );

  test('public context crosses into a module, but state and private context do not', () => {
    expect(start(nested()).texts()).toEqual(['0', '[1,null,"kept",null]']);
  });

  test('a write reaches the enclosing modules, unless it has a chain', () => {
    const [plain, chained] = [start(nested()), start(nested({ success: [] }))];
    plain.tap('set');
    chained.tap('set');
    expect(plain.texts()).toEqual(['5', '[5,null,"kept",null]']);
    expect(chained.texts()).toEqual(['0', '[5,null,"kept",null]']);
  });

  test('a template passes its context to a shared component and a shared action', () => {
    const dependencies = [
      { action: setState('store', { n: '@{digit}' }) },
      { component: button('key', { template: { id: 'call', input: '@{act}' } }) },
    ];
    const use = { id: 'seven', type: 'template', context: { _source: 'dp://key', digit: 7, act: 'store' } };
    const app = start(moduleOf([text('count', '${n}'), use], { state: { n: 0 }, dependencies }));
    app.tap('key');
    expect(app.texts()).toEqual(['7']);
    expect(app.log.map(({ id, depth }) => [id, depth])).toEqual([
      ['call', 0],
      ['store', 1],
    ]);
  });

  test('an input writes through a path, and triggers onChange', () => {
    const onChange = { observed: 'user', actions: [setState('copy', { echo: '${user.name}' })] };
    const field = { id: 'field', type: 'textfield', context: { _text: '${user.name}' }, events: { onChange } };
    const app = start(
      moduleOf([field, text('all', '{{ [${user}, ${echo}] }}')], { state: { user: { age: 3 }, echo: '' } }),
    );
    app.engine.enter(app.view('field'), 'text', 'Ada');
    expect(app.texts()).toEqual(['[{"age":3,"name":"Ada"},"Ada"]']);
  });
});

describe('navigation', () => {
  const row = { ...button('row', push('file://detail.json')), children: [text('name', '@{item}')] };
  const rows = { id: 'rows', type: 'dynamic', context: { _data: ['l10n://fern', 'l10n://moss'] }, prototype: row };
  const main = moduleOf([{ id: 'nav', type: 'navigation', children: [rows] }]);
  const files = {
    'detail.json': moduleOf([text('title', '@{item}'), counter({ id: 'inner' })], { id: 'detail' }),
    'localization/en.strings': 'fern = Fern; moss = Moss;',
    'localization/de.strings': 'fern = Farn;',
  };

  test('strings fall back from the locale to English', () => {
    expect(start(main, files, { locale: 'de-AT' }).texts()).toEqual(['Farn', 'Moss']);
  });

  test('a picker’s options are translated', () => {
    const app = start(moduleOf([{ id: 'kind', type: 'picker', context: { _options: ['l10n://fern'] } }]), files);
    expect(app.view('kind').props.get('options')).toEqual(['Fern']);
  });

  test('a pushed screen has its row’s context, follows edits, and starts afresh each time', () => {
    const app = start(main, files);
    app.tap('row');
    app.tap('add');
    app.edit('"_text": "label"', '"_text": "new"', 'detail.json');
    app.edit('Fern', 'Bracken', 'localization/en.strings');
    expect(app.texts()).toEqual(['Bracken', '1', 'new']);

    app.engine.goBack(app.view('nav'));
    app.tap('row');
    expect(app.texts()).toEqual(['Bracken', '0', 'new']);
  });

  test('a push of something missing runs the failure chain', () => {
    const failing = push('file://gone.json');
    failing.navigate.output = { failure: [setState('why', { error: '@{push.code}' })] };
    const children = [button('go', failing), text('error', '${error}')];
    const app = start(moduleOf([{ id: 'nav', type: 'navigation', children }], { state: { error: '' } }));
    app.tap('go');
    expect(app.texts()).toEqual(['notFound']);
  });

  test('a tab keeps its state while hidden, and appears again each time', () => {
    const first = counter({ id: 'first', events: { onAppear: [setState('seen', { n: '{{ ${n} + 1 }}' })] } });
    const app = start(moduleOf([{ id: 'tabs', type: 'tab', children: [first, moduleOf([], { id: 'second' })] }]));
    for (const index of [1, 0]) app.engine.chooseTab(app.view('tabs'), app.view('tabs').children[index]);
    expect(app.texts()[0]).toBe('2');
  });
});

describe('a module that would never end is stopped', () => {
  const again = { id: 'again', type: 'template', context: { _source: 'dp://self' } };
  const callSelf = { template: { id: 'self', input: 'self' } };
  const bump = setState('bump', { n: '{{ ${n} + 1 }}' });

  test.each([
    ['includes itself', moduleOf([again], { dependencies: [{ component: stack('self', [again, again]) }] })],
    ['call each other', moduleOf([], { dependencies: [{ action: callSelf }], events: { onAppear: [callSelf] } })],
    ['triggering each other', counter({ events: { onAppear: [bump], onChange: { observed: 'n', actions: [bump] } } })],
  ])('%s', (cause, main) => expect(start(main).engine.fault).toContain(cause));
});

describe('selecting a hidden layer', () => {
  const gate = {
    id: 'gate',
    type: 'conditional',
    context: { _condition: '${on}', _trueComponent: text('yes'), _falseComponent: text('no') },
  };
  const rows = { id: 'rows', type: 'dynamic', context: { _data: [] }, prototype: text('row', '@{item}') };
  const sheet = stack('owner', [], { style: { modal: { sheet: { isPresented: '${on}', content: text('inSheet') } } } });
  const go = { ...button('go', push('@{screen}')), context: { screen: 'file://detail.json' } };
  const second = moduleOf([{ id: 'nav', type: 'navigation', children: [gate, rows, sheet, go] }], {
    id: 'second',
    state: { on: false },
  });
  const main = moduleOf([{ id: 'tabs', type: 'tab', children: [counter({ id: 'first' }), second] }]);
  const files = { 'detail.json': text('detail'), 'alone.json': text('alone') };

  test.each([
    ['no', 'main.json', ['no']],
    ['yes', 'main.json', ['yes']],
    ['row', 'main.json', ['no', 'Item']],
    ['detail', 'detail.json', ['detail']],
    ['alone', 'alone.json', ['alone']],
  ])('shows %s, runs no action, and loses no state', (id, file, texts) => {
    const app = start(main, files);
    app.tap('add');
    app.engine.reveal({ file, id });
    expect(app.texts()).toEqual(texts);
    app.engine.reveal({ file: 'main.json', id: 'count' });
    expect([app.texts(), app.log.length]).toEqual([['1', 'label'], 1]);
  });

  test('keeps a sheet open only until the selection leaves it', () => {
    const app = start(main, files);
    app.engine.reveal({ file: 'main.json', id: 'inSheet' });
    expect(app.view('owner').attached.has('sheet')).toBe(true);
    app.engine.reveal(undefined);
    expect(app.view('owner').attached.has('sheet')).toBe(false);
  });
});
