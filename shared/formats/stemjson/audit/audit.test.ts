import { expect, test } from 'vitest';
import { button, moduleOf, projectOf, text } from '../../../testing/projects';
import { audit } from './audit';

const listed = (main) => audit(projectOf({ 'main.json': main }));
const picture = (id, _source) => ({ id, type: 'image', context: { _source } });

test('everything that a module can reach is listed, with its host where it has one', () => {
  const dependencies = [
    { repository: { remote: { id: 'api', config: { endPoint: 'https://api.test:8443/v1' } } } },
    { repository: { local: { id: 'notes' } } },
    { service: { location: { id: 'where' } } },
  ];
  const children = [
    { id: 'terms', type: 'web', context: { _source: 'https://web.test/terms' } },
    button('go', { interval: { id: 'clock', input: { delay: 5 } } }),
    button('call', { navigate: { id: 'dial', input: { operation: 'open', url: 'tel:1' } } }),
    ...['a', 'b'].map((name) => picture(name, `https://cdn.test/${name}.png`)),
    picture('icon', 'sf://star'),
  ];
  expect(listed(moduleOf(children, { dependencies })).map(({ kind, host }) => [kind, host])).toEqual([
    ['endpoint', 'api.test:8443'],
    ['storage', undefined],
    ['service', undefined],
    ['web', 'web.test'],
    ['timer', undefined],
    ['link', undefined],
    ['media', 'cdn.test'],
  ]);
});

const SECRET = 'made-up-for-a-test';
const remote = (config) => ({ dependencies: [{ repository: { remote: { id: 'api', config } } }] });
const operations = [{ kind: 'setBearerToken', value: SECRET }];

test.each([
  ['state', { state: { apiKey: SECRET } }],
  ['a query', remote({ endPoint: `https://api.test/?token=${SECRET}` })],
  ['an address', remote({ endPoint: `https://me:${SECRET}@api.test` })],
  ['an interceptor', remote({ endPoint: 'https://api.test', interceptor: { adapter: { operations } } })],
])('a secret in %s is found, and never repeated', (_, rest) => {
  const entries = listed(moduleOf([], rest));
  expect(entries.filter(({ kind }) => kind === 'secret')).toHaveLength(1);
  expect(JSON.stringify(entries)).not.toContain(SECRET);
});

test('labels, bindings and empty fields are not reported as secrets', () => {
  const state = { password: '', token: '${other}', secret: 'Keep it safe' };
  expect(listed(moduleOf([text('a', 'Password')], { state }))).toEqual([]);
});
