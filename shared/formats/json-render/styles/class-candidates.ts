const MAX_CLASS_LENGTH = 200;

/** A class may hold single quotes, or stand between them, or be a bare key as in `{ hidden: true }`. */
const WORDS = [/[^\s"`]+/g, /[^\s"'`]+/g, /\b[a-z]+(?=:\s)/g, /--[\w-]+/g];
const CLASS_SHAPE = /^[-!@*[a-z\d][^;{}]*(?<![,(=:.])$/;

/** The words of a text that may be Tailwind classes or theme variables. */
export function classCandidates(text: string): string[] {
  const words = new Set(WORDS.flatMap((pattern) => text.match(pattern) ?? []));
  return [...words].filter((word) => word.length < MAX_CLASS_LENGTH && CLASS_SHAPE.test(word));
}
