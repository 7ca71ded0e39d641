import { isObject, type Json, itemsOf } from '#shared/document/plain-json';

/** These are shown as text, even when they name a picture. */
const TEXT_KEYS = ['text', 'textContent', 'content', 'label', 'title', 'description', 'alt', 'placeholder'];

/** Replaces each string that names one of the project's pictures with its address. */
export function resolvePictures<Value extends Json>(value: Value, assetUrl: (path: string) => string): Value {
  const resolve = (inner: Json): Json => {
    if (typeof inner === 'string') return assetUrl(inner);
    if (Array.isArray(inner)) return itemsOf(inner).map(resolve);
    if (!isObject(inner)) return inner;
    const members = Object.entries(inner).map(([key, member]): [string, Json] => {
      const isText = typeof member === 'string' && TEXT_KEYS.includes(key);
      return [key, isText ? member : resolve(member)];
    });
    return Object.fromEntries(members);
  };
  return resolve(value) as Value;
}
