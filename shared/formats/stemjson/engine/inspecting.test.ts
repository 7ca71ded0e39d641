import { describe, expect, test } from 'vitest';
import { start } from '../../../testing/running';
import { getElementDetails } from './element-details';
import { answerPrompt } from './prompt';

const text = (id, _text, more = {}) => ({ id, type: 'text', context: { _text, ...more } });
const button = (id, action, context = {}) => ({ id, type: 'button', context, events: { onTap: [action] } });
const module = (id, state, children, rest = {}) => ({ id, type: 'module', state, children, ...rest });
const set = (id, input) => ({ state: { id, input } });
const at = (id) => ({ file: 'main.json', id });

describe('a state snapshot', () => {
  const detail = module(
    'detail',
    { likes: 0 },
    [text('title', '@{item}'), text('likes', '${likes}'), button('like', set('add', { likes: 5 }))],
    {
      events: { onAppear: [set('seen', { likes: 1 })] },
    },
  );
  const row = { id: 'row', type: 'link', destination: detail, children: [text('name', '@{item}')] };
  const list = { id: 'list', type: 'dynamic', context: { _data: '${names}' }, prototype: row };
  const app = module('root', { names: ['Ash', 'Elm'] }, [{ id: 'nav', type: 'navigation', children: [list] }]);

  test('puts another run on the same screen with the same state, and triggers no handler', () => {
    const [leader, follower] = [start(app), start(app)];
    const first = leader.engine.capture();
    leader.engine.followLink(leader.view('list').children[1]);
    leader.tap('like');
    follower.engine.restore(JSON.parse(JSON.stringify(leader.engine.capture())));
    expect([follower.texts(), follower.log]).toEqual([['Elm', '5'], []]);

    leader.engine.restore(first);
    expect(leader.texts()).toEqual(['Ash', 'Elm']);
  });

  test('that no longer fits the module changes what it can', () => {
    const run = start(app);
    const junk = [
      ['/gone', 'a', '1'],
      ['screens', '/nav', '5'],
      ['root', 'nope', '{'],
      ['root', 'names', '["Oak"]'],
    ];
    run.engine.restore(junk.map(([scope, key, json]) => ({ scope, key, json })));
    expect(run.texts()).toEqual(['Oak']);
  });
});

describe('a call', () => {
  const steps = [
    { kind: 'setQueryParam', field: 'sig', value: 'hush-hush' },
    { kind: 'setBearerToken', value: 'abc' },
  ];
  const config = { endPoint: 'https://a.test', interceptor: { adapter: { operations: steps } } };
  const input = { repositoryId: 'api', operation: 'create', params: { subUrl: '/in', body: { password: 'pw' } } };
  const app = module('root', {}, [button('go', { repo: { id: 'call', input } })], {
    dependencies: [{ repository: { remote: { id: 'api', config } } }],
  });
  const serve = () => ({ outcome: 'response', status: 401, body: '{"echo": "hush-hush"}' });

  test('is shown while it waits and when it ends, with no secret in it', async () => {
    const run = start(app, {}, { serve, mocks: [{ dependency: 'api', real: true, delay: 2 }] });
    run.tap('go');
    await run.pass(1);
    expect([run.calls()[0].durationMs, run.requests]).toEqual([undefined, []]);
    await run.pass(1);
    expect(run.calls()).toMatchObject([
      {
        dependency: 'api',
        operation: 'create',
        target: '/in',
        isMocked: false,
        response: '{"echo": "••••"}',
        http: {
          url: 'https://a.test/in?sig=••••',
          headers: { authorization: 'Bearer ••••' },
          body: '{"password":"••••"}',
          status: 401,
        },
        error: { code: 'notAuthenticated' },
      },
    ]);
  });

  test('is answered by the first enabled mock', async () => {
    const mocks = [
      { dependency: 'api', off: true, result: 1 },
      { dependency: 'api', real: true, error: { code: 'timeout' } },
    ];
    const run = start(app, {}, { serve, mocks });
    run.tap('go');
    await run.pass();
    expect([run.requests, run.calls()]).toMatchObject([[], [{ isMocked: true, error: { code: 'timeout' } }]]);
  });
});

test('_debug reports context and style when they are drawn, and traces events', () => {
  const run = start(
    module('root', { n: 1 }, [
      text('a', '${n}', { _debug: { context: '_text' } }),
      text('b', '${n}', { _debug: { context: 'absent' } }),
      { ...text('c', 'Hi', { _debug: 'style' }), style: { common: { opacity: 0.5 } } },
      button('d', set('bump', { n: 2 }), { _debug: { events: 'onTap[0].state.id' } }),
    ]),
  );
  run.tap('d');
  expect(run.said).toEqual([
    '_debug context._text = 1',
    '_debug style = {"common":{"opacity":0.5}}',
    '_debug events.onTap[0].state.id = "bump"',
    '_debug onTap → state bump {"n":2}',
    '_debug context._text = 2',
  ]);
});

test('a node’s values are listed with their sources, and the prompt reads the same scope', () => {
  const label = { ...text('label', '@{title}'), style: { common: { opacity: '{{ ${n} / 4 }}' } } };
  const { engine } = start(module('root', { n: 2 }, [label], { context: { title: 'Hi' } }));
  expect(getElementDetails(engine.viewPathTo(at('label')))).toMatchObject([
    { title: 'Context', facts: [{ key: '_text', source: '"@{title}"', json: '"Hi"' }] },
    { title: 'Inherited context', facts: [{ key: 'title', from: at('root') }] },
    { title: 'Style', facts: [{ key: 'common.opacity', path: ['style', 'common', 'opacity'], json: '0.5' }] },
  ]);
  expect(answerPrompt('[@{_text}, ${n} + 1]', engine.scopeAt(at('label')))).toEqual({ json: '["Hi",3]' });
  expect(answerPrompt('${n} +', engine.scopeAt(undefined))).toHaveProperty('problem');
});
