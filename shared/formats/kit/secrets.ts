export const SECRET_NAME = /(api|access|private|secret)[-_]?key|token$|secret|passw(or)?d$|authorization|^key$/i;

/** The shapes of well-known providers' keys. */
export const KNOWN_KEYS = [
  /\b[sr]k[-_][\w-]{16,}/,
  /\bAIza[\w-]{30,}/,
  /\b(?:gh[pousr]|github_pat)_\w{20,}/,
  /\bAKIA[A-Z\d]{16}\b/,
  /\bxox[abp]-[\w-]{10,}/,
  /\beyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]{8,}/,
  /(?<=\bBearer )[\w.~+/-]{12,}/,
  /-----BEGIN [A-Z ]*PRIVATE KEY-----/,
  /(?<=https?:\/\/[^\s/:@]+:)[^\s/@"]+(?=@)/,
  /(?<=[?&](?:api_?key|key|(?:access_)?token|(?:client_)?secret|appid)=)[\w.~%-]{8,}/i,
];

const MASK = '••••';

const EVERY_KNOWN_KEY = KNOWN_KEYS.map((pattern) => new RegExp(pattern, `${pattern.flags}g`));
const JSON_STRING = /("(?:[^"\\]|\\.)*")(?:(\s*:\s*)("(?:[^"\\]|\\.)*")?)?/g;

/** Anything shorter would match in unrelated text. */
const SHORTEST_SECRET = 4;

function maskText(text: string, known: Iterable<string>): string {
  return [...known, ...EVERY_KNOWN_KEY].reduce<string>((rest, secret) => rest.replaceAll(secret, MASK), text);
}

/** The result is still valid JSON. A member named just `key` is a storage key, and is not masked. */
export function maskJson(json: string, known: Iterable<string> = []): string {
  return json.replace(JSON_STRING, (_, first: string, colon: string | undefined, value: string | undefined = '') => {
    if (colon === undefined) return maskText(first, known);
    const name = first.slice(1, -1);
    const isSecret = value.length > '""'.length && name !== 'key' && SECRET_NAME.test(name);
    return first + colon + (isSecret ? `"${MASK}"` : maskText(value, known));
  });
}

/** Masks secrets in the inspector's data. It finds them by key name, by pattern, and from the values passed to `remember`. */
export class SecretMask {
  readonly #known = new Set<string>();

  remember(secret: string): void {
    if (secret.length < SHORTEST_SECRET) return;
    this.#known.add(JSON.stringify(secret).slice(1, -1));
    this.#known.add(new URLSearchParams({ '': secret }).toString().slice(1));
  }

  text(text: string): string {
    return maskText(text, this.#known);
  }

  json(json: string): string {
    return maskJson(json, this.#known);
  }

  headers(headers: Readonly<Record<string, string>>): Record<string, string> {
    const shown = Object.entries(headers).map(([name, value]) => {
      const isSecret = SECRET_NAME.test(name) || /cookie/i.test(name);
      return [name, isSecret ? `${/^(Bearer|Basic) /.exec(value)?.[0] ?? ''}${MASK}` : this.text(value)] as const;
    });
    return Object.fromEntries(shown);
  }
}

/** Keeps only enough characters to recognise the secret. */
export function maskSecret(secret: string): string {
  return `${secret.slice(0, Math.min(4, Math.floor(secret.length / 4)))}•••• (${secret.length} characters)`;
}
