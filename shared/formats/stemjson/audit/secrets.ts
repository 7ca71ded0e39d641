import { type JsonNode, stringAt } from '../../../document/json-tree';
import { formOfString } from '../language/value-form';
import type { Text } from '../structure/parts';

const SECRET_NAME = /(api|access|private|secret)[-_]?key|token$|secret|passw(or)?d$|authorization|^key$/i;

/** The shapes of well-known providers' keys. */
const KNOWN_KEYS = [
  /\b[sr]k[-_][\w-]{16,}/,
  /\bAIza[\w-]{30,}/,
  /\b(?:gh[pousr]|github_pat)_\w{20,}/,
  /\bAKIA[A-Z\d]{16}\b/,
  /\bxox[abp]-[\w-]{10,}/,
  /\beyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]{8,}/,
  /(?<=\bBearer )[\w.~+/-]{12,}/,
  /-----BEGIN [A-Z ]*PRIVATE KEY-----/,
  /(?<=https?:\/\/[^\s/:@]+:)[^\s/@]+(?=@)/,
  /(?<=[?&](?:api_?key|key|(?:access_)?token|(?:client_)?secret|appid)=)[\w.~%-]{8,}/i,
];

/** The secret that a string gives away, by its shape or by where it stands. */
export function secretIn({ value, path }: Text, component: JsonNode): string | undefined {
  const known = KNOWN_KEYS.map((pattern) => pattern.exec(value)?.[0]).find(Boolean);
  if (known) return known;
  if (value === '' || formOfString(value).kind !== 'text' || value.includes('://')) return undefined;

  const key = String(path.at(-1));
  const beside = (other: string): string => stringAt(component, [...path.slice(0, -1), other]) ?? '';
  if (key === 'value') {
    const isCredential =
      beside('kind') === 'setBearerToken' || [beside('field'), beside('key')].some((name) => SECRET_NAME.test(name));
    return isCredential ? value : undefined;
  }
  // A plain `key` names a secret in a store, and words with spaces are a label.
  return key !== 'key' && SECRET_NAME.test(key) && /^\S{6,}$/.test(value) ? value : undefined;
}

/** Enough to recognise it by, and too little to use. */
export function masked(secret: string): string {
  return `${secret.slice(0, Math.min(4, Math.floor(secret.length / 4)))}•••• (${secret.length} characters)`;
}
