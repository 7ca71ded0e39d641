import { expect, test } from 'vitest';
import { createFakeHost } from '#shared/testing/runtime-host';
import { createRunServices } from './run-services';

function setUp() {
  const { host, reported } = createFakeHost();
  const inputs = {
    project: { assets: new Map([['assets/fern.png', 'abc']]) },
    resources: { allowedHosts: ['allowed.test'], mocks: [] },
  };
  return { media: createRunServices(host, () => inputs).media, ask: host.ask, console: reported.console };
}

test.each([
  ['assets/fern.png', 'files/abc'],
  ['./assets/fern.png', 'files/abc'],
  ['/logo.png', 'site/logo.png?optional'],
  ['data:image/png;base64,AA', 'data:image/png;base64,AA'],
  ['https://allowed.test/a.png', 'remote/https://allowed.test/a.png'],
  ['https://blocked.test/a.png', undefined],
  ['not a file', undefined],
])('%s resolves to %s', (source, url) => {
  expect(setUp().media.mediaUrl(source)).toBe(url);
});

test('a blocked host gets a placeholder image, and is reported once', () => {
  const { media, ask, console } = setUp();
  for (const name of ['a', 'b']) expect(media.imageUrl(`https://blocked.test/${name}.png`)).toMatch(/^data:image\/svg/);
  expect(ask.mock.calls).toEqual([['want', { host: 'blocked.test' }]]);
  expect(console).toMatchObject([{ level: 'warning', text: expect.stringContaining('blocked.test is not allowed') }]);
});

test('a blocked host is reported again if the first request failed', async () => {
  const { media, ask } = setUp();
  ask.mockRejectedValueOnce(new Error('Offline'));
  await expect
    .poll(() => {
      media.mediaUrl('https://blocked.test/a.png');
      return ask.mock.calls.length;
    })
    .toBe(2);
});
