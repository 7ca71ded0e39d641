import { expect, test } from 'vitest';
import { button, moduleOf, setState, stack, text } from '../../../testing/projects';
import { start } from '../../../testing/running';

const instance = (id, context?) => ({ id, type: 'template', context: { _source: 'dp://row', ...context } });
const run = (component, children, rest?) => start(moduleOf(children, { dependencies: [{ component }], ...rest }));

test('an instance’s context overrides the component’s own, which stays the default', () => {
  const context = { label: 'default', loud: '{{ upper(@{label}) }}' };
  const row = { ...stack('row', [text('plain', '@{label}'), text('derived', '@{loud}')]), context };
  const { texts } = run(row, [instance('a', { label: 'passed' }), instance('b')], { context: { label: 'ancestor' } });
  expect(texts()).toEqual(['passed', 'PASSED', 'default', 'DEFAULT']);
});

test('a private key is overridden too, and follows the state', () => {
  const children = [instance('a', { _text: '${word}' }), button('go', setState('set', { word: 'after' }))];
  const { texts, tap } = run(text('row', 'default'), children, { state: { word: 'before' } });
  expect(texts()).toEqual(['before']);
  tap('go');
  expect(texts()).toEqual(['after']);
});
