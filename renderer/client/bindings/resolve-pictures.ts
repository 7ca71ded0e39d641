import { isObject, type Json, itemsOf } from '#shared/document/plain-json';

/** Replaces each string that names one of the project's pictures with its address. */
export function resolvePictures<Value extends Json>(value: Value, assetUrl: (path: string) => string): Value {
  const resolve = (inner: Json): Json => {
    if (typeof inner === 'string') return assetUrl(inner);
    if (Array.isArray(inner)) return itemsOf(inner).map(resolve);
    if (!isObject(inner)) return inner;
    return Object.fromEntries(Object.entries(inner).map(([key, member]) => [key, resolve(member)]));
  };
  return resolve(value) as Value;
}
