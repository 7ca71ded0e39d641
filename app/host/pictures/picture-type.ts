import { crc32 } from 'node:zlib';
import { memoize } from '#shared/util/memoize';
import { PICTURE_NAME, type PictureType, type PictureTypes } from '#shared/protocol/pictures';

const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
/** A chunk's length, type and checksum. */
const PNG_CHUNK_FRAME = 12;
const JPEG_START_OF_SCAN = 0xda;
const JPEG_END = Buffer.from([0xff, 0xd9]);
/** The header, and one frame of one pixel. */
const SMALLEST_GIF = 26;

/** Detects the type from the file's structure, without decoding pixels. */
export const pictureTypeOf = memoize((bytes: Uint8Array): PictureType => {
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = data.toString('latin1', 0, 64);
  const ifComplete = (type: PictureType, isComplete: boolean): PictureType => (isComplete ? type : 'damaged');

  if (data.length === 0) return 'empty';
  if (head.startsWith(PNG_SIGNATURE)) return ifComplete('png', isCompletePng(data));
  if (head.startsWith('\xff\xd8\xff')) return ifComplete('jpeg', isCompleteJpeg(data));
  if (/^GIF8[79]a/.test(head)) return ifComplete('gif', data.length >= SMALLEST_GIF && data.includes(';', -64));
  if (/^RIFF.{4}WEBP/s.test(head)) return ifComplete('webp', data.readUInt32LE(4) + 8 <= data.length);
  if (/^.{4}ftyp/s.test(head)) return typeByBrand(data);
  if (head.startsWith('II*\0') || head.startsWith('MM\0*')) return 'tiff';
  if (/^BM.{12}/s.test(head)) return ifComplete('bmp', data.readUInt32LE(2) <= data.length);
  if (head.startsWith('\0\0\x01\0')) return 'ico';
  if (head.startsWith('version https://git-lfs')) return 'lfs-pointer';
  return typeOfText(data.toString(head.startsWith('\xff\xfe') ? 'utf16le' : 'utf8'));
});

export function pictureTypesOf(files: ReadonlyMap<string, Uint8Array>): PictureTypes {
  const pictures = [...files].filter(([path]) => PICTURE_NAME.test(path));
  return new Map(pictures.map(([path, bytes]) => [path, pictureTypeOf(bytes)]));
}

function isCompletePng(data: Buffer): boolean {
  let hasPixels = false;
  let at = PNG_SIGNATURE.length;
  while (at + PNG_CHUNK_FRAME <= data.length) {
    const type = data.toString('latin1', at + 4, at + 8);
    const end = at + 8 + data.readUInt32BE(at);
    if (type === 'IEND') return hasPixels;
    if (end + 4 > data.length) return false;
    // Decoders skip an optional chunk that is damaged. Its type starts in lower case.
    if (/^[A-Z]/.test(type) && crc32(data.subarray(at + 4, end)) !== data.readUInt32BE(end)) return false;
    hasPixels ||= type === 'IDAT';
    at = end + 4;
  }
  return false;
}

/** Segments are skipped by their length, since one may hold a whole thumbnail. */
function isCompleteJpeg(data: Buffer): boolean {
  let at = 2;
  while (at !== -1 && at + 4 <= data.length) {
    const marker = data[at + 1];
    if (marker === JPEG_START_OF_SCAN) return data.includes(JPEG_END, at);
    const isPadding = marker === 0xff || marker === 0;
    at = data.indexOf(0xff, at + (isPadding ? 1 : 2 + data.readUInt16BE(at + 2)));
  }
  return false;
}

/** HEIC and AVIF share a container, whose first box lists the brands that the file conforms to. */
function typeByBrand(data: Buffer): PictureType {
  const brands = data.toString('latin1', 8, Math.min(data.readUInt32BE(0), 256));
  if (/avi[fs]/.test(brands)) return hasCompleteBoxes(data) ? 'avif' : 'damaged';
  return /hei[cxms]|hev[cx]|m[is]f1/.test(brands) ? 'heic' : 'unknown';
}

function hasCompleteBoxes(data: Buffer): boolean {
  let at = 0;
  while (at + 8 <= data.length) {
    const size = data.readUInt32BE(at);
    // 0 and 1 stand for a last box of any size, and for a 64-bit size.
    if (size < 8) return true;
    at += size;
  }
  return at <= data.length;
}

/** A browser draws an SVG only if it declares its namespace. */
function typeOfText(text: string): PictureType {
  const [root] = /<(\w+:)?svg\b[^>]*>?/.exec(text) ?? [];
  if (root === undefined || !text.trimStart().startsWith('<') || /^\s*<(!doctype )?html/i.test(text)) return 'unknown';
  const isClosed = root.endsWith('/>') || /<\/(\w+:)?svg\s*>/.test(text);
  return isClosed && /\bxmlns(:\w+)?\s*=/.test(root) ? 'svg' : 'damaged';
}
