import { expect, test } from 'vitest';
import { SecretMask } from './secrets';

test('secrets are masked by name, by shape and by value, and JSON stays JSON', () => {
  const mask = new SecretMask();
  mask.remember('open "se same"');
  const given = {
    password: 'a',
    key: 'session',
    n: [1, 'say open "se same"'],
    inner: { accessToken: 'b\\', t: `sk-${'a'.repeat(20)}` },
  };
  expect(JSON.parse(mask.json(JSON.stringify(given, undefined, 1)))).toEqual({
    password: '••••',
    key: 'session',
    n: [1, 'say ••••'],
    inner: { accessToken: '••••', t: '••••' },
  });
  expect(mask.text('https://a.test/?q=open+%22se+same%22&api_key=12345678')).toBe(
    'https://a.test/?q=••••&api_key=••••',
  );
  expect(mask.headers({ authorization: 'Bearer x', cookie: 'a=b', accept: '*/*' })).toEqual({
    authorization: 'Bearer ••••',
    cookie: '••••',
    accept: '*/*',
  });
});
