import { expect, test } from 'vitest';
import { identifyDevice } from './device-model';

const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Safari/604.1';
const MAC = 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Safari/605.1.15';

const identify = (userAgent, { maxTouchPoints = 0, width = 100, height = 100 } = {}) =>
  identifyDevice({ userAgent, maxTouchPoints, screen: { width, height, scale: 3 } });

test('an iPhone is identified by its screen size, in either orientation', () => {
  expect(identify(IPHONE, { width: 402, height: 874 })).toEqual({ name: 'iPhone', model: 'iPhone 16 Pro or 17' });
  expect(identify(IPHONE, { width: 874, height: 402 }).model).toBe('iPhone 16 Pro or 17');
  expect(identify(IPHONE).model).toBe('iPhone');
});

test('a Mac with a touch screen is an iPad', () => {
  expect(identify(MAC, { maxTouchPoints: 5 }).name).toBe('iPad');
  expect(identify(MAC)).toEqual({ name: 'Browser', model: 'Safari' });
});

test.each([
  ['Mozilla/5.0 (Linux; Android 14; Pixel 8) Chrome/120.0', 'Pixel 8'],
  ['Mozilla/5.0 (Linux; Android 13; SM-S911B Build/TP1A; wv) Chrome/120.0', 'SM-S911B'],
  ['Mozilla/5.0 (Linux; Android 10; K) Chrome/120.0', 'Android'],
  ['Mozilla/5.0 (Android 14; Mobile; rv:120.0) Firefox/120.0', 'Android'],
  ['Mozilla/5.0 (Windows NT 10.0) Chrome/120.0 Safari/537.36 Edg/120.0', 'Edge'],
  ['Mozilla/5.0 (X11; Linux x86_64) Chrome/120.0 Safari/537.36', 'Chrome'],
  ['unknown', 'Browser'],
])('the model of %s is %s', (userAgent, model) => {
  expect(identify(userAgent).model).toBe(model);
});
