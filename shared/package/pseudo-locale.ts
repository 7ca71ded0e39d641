/** The tag that Android and Chromium use for the same purpose. */
export const PSEUDO_LOCALE = 'en-XA';

const PLAIN = 'aceinouyACEINOUY';
const ACCENTED = 'áçéîñöûýÅÇÉÎÑÖÛÝ';
const PLACEHOLDER = /(%(?:\d+\$)?[\d.]*l*[@a-zA-Z])/;
const GROWTH = 0.4;

/** Accented and longer, as a translation may be, so that cramped and untranslated text both stand out. */
export function pseudoTranslate(text: string): string {
  const accent = (words: string): string => words.replace(/\w/g, (letter) => ACCENTED[PLAIN.indexOf(letter)] ?? letter);
  const accented = text.split(PLACEHOLDER).map((piece, index) => (index % 2 === 0 ? accent(piece) : piece));
  return `[${accented.join('')}${' ~~~'.repeat(Math.ceil((text.length * GROWTH) / 4))}]`;
}
