import { type JsonNode, stringAt } from '../../../document/json-tree';
import { KNOWN_KEYS, SECRET_NAME } from '../../kit/secrets';
import { formOfString } from '../language/value-form';
import type { StringValue } from '../structure/parts';

/** Finds a secret in a string, by its pattern or by the key that it is stored under. */
export function secretIn({ value, path }: StringValue, component: JsonNode): string | undefined {
  const known = KNOWN_KEYS.map((pattern) => pattern.exec(value)?.[0]).find(Boolean);
  if (known) return known;
  if (value === '' || formOfString(value).kind !== 'text' || value.includes('://')) return undefined;

  const key = String(path.at(-1));
  const siblingValue = (other: string): string => stringAt(component, [...path.slice(0, -1), other]) ?? '';
  if (key === 'value') {
    const isCredential =
      siblingValue('kind') === 'setBearerToken' ||
      [siblingValue('field'), siblingValue('key')].some((name) => SECRET_NAME.test(name));
    return isCredential ? value : undefined;
  }
  // A plain `key` names a secret in a store, and words with spaces are a label.
  return key !== 'key' && SECRET_NAME.test(key) && /^\S{6,}$/.test(value) ? value : undefined;
}
