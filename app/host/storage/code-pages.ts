import iconv from 'iconv-lite';
import { decodeText, encodeText, type Encoding, PLAIN_UTF8 } from '#shared/package/encoding';

export interface TextEncoding {
  readonly encoding: Encoding;
  /** The guessed code page of a file that is not Unicode. */
  readonly codePage?: string;
}

export interface Decoded extends TextEncoding {
  readonly text: string;
}

const PUNCTUATION = '\\u00a0«»°€£¥©®™§·–—‘’‚“”„…•×÷±½¼¾\\u3000-\\u303f\\uff00-\\uff5e';
const only = (letters: string): RegExp => new RegExp(`^[${letters}${PUNCTUATION}]+$`, 'u');

/**
 * A code page cannot be read from the bytes, so each is scored by how many decoded words are plausible in its script.
 */
const CODE_PAGES: readonly { readonly name: string; readonly isWord: (word: string) => boolean }[] = [
  { name: 'windows-1252', isWord: isLatinWord },
  { name: 'windows-1250', isWord: isLatinWord },
  { name: 'windows-1251', isWord: (word) => /^(?:[А-ЯЁІЇЄҐ]?[а-яёіїєґ]+|[А-ЯЁІЇЄҐ]+)?$/.test(stripPunctuation(word)) },
  { name: 'euc-kr', isWord: (word) => only('\\w가-힣').test(word) && isInCommonSet(word, 'euc-kr') },
  { name: 'gb2312', isWord: (word) => only('\\w\\p{Script=Han}').test(word) && isInCommonSet(word, 'gb2312') },
  { name: 'shift_jis', isWord: (word) => only('\\w\\p{Script=Han}ぁ-ヿ').test(word) },
  { name: 'big5', isWord: (word) => only('\\w\\p{Script=Han}').test(word) },
];

/** The code pages of zip tools on Windows, the oldest and likeliest first. */
const NAME_PAGES = ['cp437', 'cp850', 'cp852', 'cp866', ...CODE_PAGES.map(({ name }) => name)];
const MAX_SAMPLE_WORDS = 2000;

function stripPunctuation(word: string): string {
  return word.replace(new RegExp(`[${PUNCTUATION}¿¡\\d_]`, 'gu'), '');
}

/** In real Latin-script words, accented letters are mixed with plain ones, and seldom come three in a row. */
function isLatinWord(word: string): boolean {
  const letters = stripPunctuation(word);
  const isCasedAsAWord = !/\p{Ll}\p{Lu}/u.test(letters.replace(/[A-Z]/g, ' '));
  return /^\p{L}*$/u.test(letters) && isCasedAsAWord && !/^\W{2,}$|\W{4}|[ƒŠšŒœ]\w?[ƒŠšŒœ]/.test(letters);
}

/** These decoders also accept rare characters, so most Japanese text would decode in them without an error. */
function isInCommonSet(word: string, codePage: string): boolean {
  return iconv.encode(word.replace(/\w/g, ''), codePage).every((byte) => byte > 0xa0);
}

function isDamagedUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  return count(/[^\0-\x7f\ufffd]/g) > 2 * count(/\ufffd/g);
}

function decodeLegacy(bytes: Uint8Array): Decoded | undefined {
  if (bytes.includes(0) || isDamagedUtf8(bytes)) return undefined;
  const candidates = CODE_PAGES.flatMap(({ name, isWord }) => {
    const text = iconv.decode(bytes, name);
    if (text.includes('\ufffd') || !iconv.encode(text, name).equals(bytes)) return [];
    const words = text.split(/[^\w\u0080-\uffff]+/).filter((word) => /\W/.test(word));
    const sample = words.slice(0, MAX_SAMPLE_WORDS);
    return { text, codePage: name, score: sample.filter(isWord).length / sample.length };
  });
  const [best] = candidates.sort((first, second) => second.score - first.score);
  return best && { text: best.text, encoding: PLAIN_UTF8, codePage: best.codePage };
}

/** Undefined for binary data and for damaged UTF-8. */
export function decodeFile(bytes: Uint8Array): Decoded | undefined {
  return decodeText(bytes) ?? decodeLegacy(bytes);
}

/**
 * Encodes with the encoding of `like`. Falls back to Unicode if that is a code page that lacks one of the characters.
 */
export function encodeLike(text: string, like: TextEncoding | undefined): Uint8Array {
  const { codePage, encoding = PLAIN_UTF8 } = like ?? {};
  const legacy = codePage === undefined ? undefined : iconv.encode(text, codePage);
  // The code page is guessed again on every read, so use it only if the text decodes back unchanged.
  return legacy && decodeFile(legacy)?.text === text ? legacy : encodeText(text, encoding);
}

/** Decodes a file name from an old zip, preferring the code page that gives a name that the module refers to. */
export function decodeName(bytes: Uint8Array, isMentioned: (name: string) => boolean): string {
  const candidates = NAME_PAGES.map((page) => iconv.decode(bytes, page));
  const isKnown = (candidate: string): boolean =>
    isMentioned(candidate.split(/[/\\]/).findLast((part) => /[^\0-\x7f]/.test(part)) ?? '');
  return candidates.find(isKnown) ?? candidates[0] ?? '';
}
