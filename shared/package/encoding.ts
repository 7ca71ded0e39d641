import { LineIndex, type Position } from '../document/line-index';

export interface Encoding {
  readonly charset: 'utf-8' | 'utf-16le' | 'utf-16be';
  /** Byte-order marks at the start. Some tools write two. */
  readonly marks: number;
}

export const PLAIN_UTF8: Encoding = { charset: 'utf-8', marks: 0 };

const BYTE_ORDER_MARK = '\ufeff';

/** Undefined when the bytes are neither UTF-8 nor UTF-16. `encodeText` gives the same bytes back. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } | undefined {
  const charset = charsetOf(bytes);
  let marked: string;
  try {
    marked = new TextDecoder(charset, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
  const text = marked.replace(/^\ufeff+/, '');
  return { text, encoding: { charset, marks: marked.length - text.length } };
}

export function encodeText(text: string, { charset, marks }: Encoding): Uint8Array {
  const marked = BYTE_ORDER_MARK.repeat(marks) + text;
  if (charset === 'utf-8') return new TextEncoder().encode(marked);

  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++) {
    view.setUint16(index * 2, marked.charCodeAt(index), charset === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}

export function firstUndecodable(bytes: Uint8Array): Position {
  const text = new TextDecoder(charsetOf(bytes)).decode(bytes);
  return new LineIndex(text).positionAt(Math.max(0, text.indexOf('\ufffd')));
}

/**
 * Without a byte-order mark, UTF-16 is detected by the zero byte in the first character, which is ASCII in these files.
 */
function charsetOf([first, second]: Uint8Array): Encoding['charset'] {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}
