import { describe, expect, test } from 'vitest';
import { button, moduleOf, setState, text } from '../../../../testing/projects';
import { start } from '../../../../testing/running';

const note = (word) => setState(word, { trail: `{{ \${trail} + '${word}' }}` });
const slow = (id, ...success) => ({ service: { id, input: { serviceId: 'slow' }, output: { success } } });

function run(children, rest = {}) {
  const dependencies = [{ service: { custom: { id: 'slow' } } }];
  const main = moduleOf(children, { state: { trail: '', value: '' }, dependencies, ...rest });
  return start(main, {}, { mocks: [{ dependency: 'slow', delay: 1, result: 7 }] });
}

describe('order', () => {
  test('the actions of an event start together, and a chain waits for each step', async () => {
    const chained = {
      condition: { id: 'if', input: true, output: { success: [slow('first', note('c')), note('d')] } },
    };
    const app = run([button('go', slow('wait', note('b')), note('a'), chained)]);
    app.tap('go');
    expect(app.state('trail')).toBe('a');
    await app.pass(1);
    expect(app.state('trail')).toBe('abcd');
  });

  test('a result is context for its own chain alone', async () => {
    const [inside, beside] = [setState('in', { value: '@{call}' }), setState('out', { trail: '@{call}' })];
    const app = run([button('go', slow('call', inside), beside)]);
    app.tap('go');
    await app.pass(1);
    expect([app.state('value'), app.state('trail')]).toEqual([7, null]);
  });

  test.each([
    [true, 'yes'],
    [false, 'no'],
  ])('a condition on %s takes one branch', (input, trail) => {
    const app = run([
      button('go', { condition: { id: 'if', input, output: { success: [note('yes')], failure: [note('no')] } } }),
    ]);
    app.tap('go');
    expect(app.state('trail')).toBe(trail);
  });

  test('debounce runs the last call only, counting from that call', async () => {
    const app = run([button('go', { state: { ...note('x').state, debounce: 1 } })]);
    for (let taps = 0; taps < 3; taps++) {
      app.tap('go');
      await app.pass(0.75);
    }
    expect(app.state('trail')).toBe('');
    await app.pass(5);
    expect(app.state('trail')).toBe('x');
  });
});

describe('an interval', () => {
  const ticking = { interval: { id: 'clock', input: { delay: 1 }, output: { success: [note('.')] } } };
  const controls = [button('go', ticking), button('stop', { interval: { id: 'clock', input: { cancel: true } } })];

  test('ticks once per delay however often it is started, until it is cancelled', async () => {
    const app = run(controls);
    app.tap('go');
    app.tap('go');
    await app.pass(3);
    app.tap('stop');
    await app.pass(3);
    expect(app.state('trail')).toBe('...');
  });

  test('ends with its module', async () => {
    const inner = moduleOf([], { id: 'inner', events: { onAppear: [ticking] } });
    const gate = {
      id: 'gate',
      type: 'conditional',
      context: { _condition: "{{ ${value} == '' }}", _trueComponent: inner },
    };
    const app = run([gate, button('close', setState('close', { value: 'closed' }))]);
    await app.pass(2);
    app.tap('close');
    await app.pass(5);
    expect(app.log.filter(({ id }) => id === '.')).toHaveLength(2);
  });
});

describe('events', () => {
  test('onDisappear runs when a component leaves', () => {
    const leaving = text('leaving', 'a', { events: { onDisappear: [note('gone')] } });
    const gate = {
      id: 'gate',
      type: 'conditional',
      context: { _condition: "{{ ${value} == '' }}", _trueComponent: leaving },
    };
    const app = run([gate, button('close', setState('close', { value: 'closed' }))]);
    app.tap('close');
    expect(app.state('trail')).toBe('gone');
  });

  test('onRotate runs when the screen turns, not when it only changes size', () => {
    const app = run([], { events: { onRotate: [note('r')] } });
    app.resize(300, 900);
    app.resize(900, 300);
    expect(app.state('trail')).toBe('r');
  });

  test('onCustom receives the app’s event by name, with its payload', () => {
    const app = run([], {
      events: { onCustom: { name: 'ping', actions: [setState('heard', { value: '@{heard}' })] } },
    });
    expect(app.engine.hostEvents).toEqual(['ping']);
    app.engine.sendHostEvent('other', 'no');
    app.engine.sendHostEvent('ping', 'yes');
    expect(app.state('value')).toBe('yes');
  });
});

test('a lazy list builds only the rows asked for, and any other builds them all', () => {
  const _data = Array.from({ length: 200 }, (_, index) => index);
  const rows = { id: 'rows', type: 'dynamic', context: { _data }, prototype: text('row', '@{item}') };
  const app = run([{ id: 'list', type: 'list', children: [rows] }]);
  app.engine.showRows(app.view('rows'), 150, 153);
  expect(app.texts()).toEqual(['150', '151', '152']);
  expect(run([{ id: 'scroll', type: 'scroll', children: [rows] }]).texts()).toHaveLength(200);
});
