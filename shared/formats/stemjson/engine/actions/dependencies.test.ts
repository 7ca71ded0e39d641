import { describe, expect, test } from 'vitest';
import { button, moduleOf, setState } from '../../../../testing/projects';
import { start } from '../../../../testing/running';

const repository = (kind, config = {}, id = 'it') => ({ repository: { [kind]: { id, config } } });
const service = (kind) => ({ service: { [kind]: { id: 'it' } } });
const repo = (operation, params, repositoryId = 'it') => ['repo', { repositoryId, operation, params }];
const respond = (body, status = 200) => ({ outcome: 'response', status, body: JSON.stringify(body) });

/** Makes each call in turn, and gives for each its result or the code of its error. */
async function call(dependencies, calls, options = {}) {
  const output = {
    success: [setState('won', { answer: '@{call}' })],
    failure: [setState('lost', { answer: '@{call.code}' })],
  };
  const buttons = calls.map(([kind, input], index) =>
    button(`call${index}`, { [kind]: { id: 'call', input, output } }),
  );
  const app = start(moduleOf(buttons, { state: { answer: null, rows: [] }, dependencies }), {}, options);
  const answers = [];
  for (const { id } of buttons) {
    app.tap(id);
    await app.pass(10);
    answers.push(app.state('answer'));
  }
  return { ...app, answers };
}

describe('storage', () => {
  const fern = { collection: 'plants', documentId: 'fern' };

  test('local keeps documents from one run to the next', async () => {
    const stored = new Map();
    const writes = [
      repo('create', { ...fern, body: { age: 1, pot: 'clay' } }),
      repo('update', { ...fern, body: { age: 2 } }),
    ];
    await call([repository('local')], writes, { stored });
    const { answers } = await call([repository('local')], [repo('read', { collection: 'plants' })], { stored });
    expect(answers).toEqual([[{ documentId: 'fern', age: 2, pot: 'clay' }]]);
  });

  test('local names each way to fail', async () => {
    const calls = [repo('create', fern), repo('create', fern), repo('delete', fern), repo('read', fern)];
    const { answers } = await call([repository('local')], [...calls, repo('update', { collection: 'plants' })]);
    expect(answers.slice(1)).toEqual(['documentExists', null, 'documentNotFound', 'noDocumentId']);
  });

  test('secured keeps text by key', async () => {
    const calls = [
      repo('create', { key: 'pin', value: '12' }),
      repo('read', 'pin'),
      repo('delete', 'pin'),
      repo('read', 'pin'),
    ];
    expect((await call([repository('secured')], calls)).answers).toEqual([null, '12', null, 'itemNotFound']);
  });
});

describe('remote', () => {
  const remote = (interceptor?) => repository('remote', { endPoint: 'https://api.test/plants', interceptor });

  test('a read’s body is its query, and a write’s is JSON', async () => {
    const calls = [repo('read', { subUrl: '/1', body: { q: 'a b', n: 2 } }), repo('create', { body: { n: 2 } })];
    const { requests, answers } = await call([remote()], calls, { serve: () => respond({ ok: true }) });
    expect(requests).toMatchObject([
      { method: 'GET', url: 'https://api.test/plants/1?q=a+b&n=2' },
      { method: 'POST', url: 'https://api.test/plants', body: '{"n":2}' },
    ]);
    expect(answers[0]).toEqual({ ok: true });
  });

  test('interceptors add a stored token, a header and a query parameter', async () => {
    const operations = [
      { kind: 'setBearerToken', repositoryId: 'vault', key: 'token' },
      { kind: 'setHeader', field: 'X-Client', value: 'garden' },
      { kind: 'setQueryParam', field: 'v', value: '2' },
    ];
    const dependencies = [repository('secured', {}, 'vault'), remote({ adapter: { operations } })];
    const calls = [repo('create', { key: 'token', value: 'abc' }, 'vault'), repo('read')];
    const { requests } = await call(dependencies, calls, { serve: () => respond([]) });
    expect(requests).toMatchObject([
      { url: 'https://api.test/plants?v=2', headers: { authorization: 'Bearer abc', 'x-client': 'garden' } },
    ]);
  });

  test.each([
    [respond({}, 400), 'badRequest', 1],
    [respond({}, 401), 'notAuthenticated', 1],
    [respond({}, 403), 'notAuthorized', 1],
    [respond({}, 404), 'notFound', 1],
    [respond({}, 409), 'conflict', 1],
    [respond({}, 418), 'invalidResponse', 1],
    [respond({}, 500), 'internalServer', 3],
    [respond({}, 503), 'serviceUnavailable', 3],
    [{ ...respond({}), body: '<html>' }, 'decodingFailed', 1],
    [{ outcome: 'timeout' }, 'timeout', 3],
    [{ outcome: 'unreachable' }, 'noConnection', 3],
    [{ outcome: 'blocked', host: 'api.test' }, 'noConnection', 1],
  ])('%j fails as %s after %i tries', async (answer, code, tries) => {
    const { answers, requests } = await call([remote({ retrier: { maxRetries: 2 } })], [repo('read')], {
      serve: () => answer,
    });
    expect([answers[0], requests.length]).toEqual([code, tries]);
  });

  test('a model’s reply is taken from its path and parsed', async () => {
    const ask = ['ai', { provider: 'it', body: {}, responsePath: 'choices[0].text' }];
    const { answers } = await call([remote()], [ask], { serve: () => respond({ choices: [{ text: '{"n":1}' }] }) });
    expect(answers).toEqual([{ n: 1 }]);
  });
});

describe('what the app supplies', () => {
  test('fails with no mock, and the console says why', async () => {
    const { answers, said } = await call([repository('firebase')], [repo('read', { collection: 'chat' })]);
    expect(answers).toEqual(['dependencyNotRegistered']);
    expect(said).toEqual([expect.stringContaining('no mock answers its “read”')]);
  });

  test('is answered by the first mock that fits', async () => {
    const mocks = [
      { dependency: 'it', operation: 'create', error: { code: 'notAuthorized' } },
      { dependency: 'it', target: 'chat', result: ['hi'] },
      { dependency: 'it', result: [] },
    ];
    const calls = [
      repo('create', { collection: 'chat' }),
      repo('read', { collection: 'chat' }),
      repo('read', { collection: 'other' }),
    ];
    expect((await call([repository('firebase')], calls, { mocks })).answers).toEqual(['notAuthorized', ['hi'], []]);
  });

  test('a listener writes its mock to state', async () => {
    const listen = ['listen', { dependencyId: 'it', state: 'rows', params: { collection: 'chat' } }];
    const app = await call([repository('firebase')], [listen], { mocks: [{ dependency: 'it', result: ['hi'] }] });
    expect(app.state('rows')).toEqual(['hi']);
  });
});

describe('the device', () => {
  const use = (params) => ['service', { serviceId: 'it', params }];

  test('photos gives as many files as the limit allows', async () => {
    const { answers } = await call([repository('photos')], [repo('read'), repo('read', { selectionLimit: 5 })]);
    expect(answers).toEqual([['file://a.png'], ['file://a.png', 'file://b.png']]);
  });

  test('audio plays, push shows a banner, and location gives a place', async () => {
    expect((await call([service('audio')], [use({ sound: 'success', haptic: 'light' })])).sensed).toEqual([
      ['success', 'light'],
    ]);
    expect((await call([service('push')], [use({ title: 'Water', body: 'Now' })])).sensed).toEqual([['Water', 'Now']]);
    expect((await call([service('location')], [use()])).answers).toEqual([{ latitude: 51.4769, longitude: -0.0005 }]);
  });
});
