import { isUtf8 } from 'node:buffer';
import { on } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { type Entry, fromBuffer, getFileNameLowLevel, type Options, type ZipFile } from 'yauzl';
import { InputError } from '#shared/package/input-error';
import { isSourcePath } from '#shared/package/source-file';
import { checkSize, checkTextSize, type Files } from '#shared/package/zip';
import { decodeFile, decodeName } from './code-pages';

const SYMBOLIC_LINK = 0o120000;
const FILE_TYPE = 0o170000;
const UNICODE_PATH_FIELD = 0x7075;

export interface Unzipped {
  /** Every entry, under the name that it is stored with. */
  readonly entries: Files;
  /** The entries that are symbolic links. They are not part of the module. */
  readonly links: ReadonlySet<string>;
}

export async function readZip(bytes: Buffer): Promise<Unzipped> {
  try {
    const zip = await promisify<Buffer, Options, ZipFile>(fromBuffer)(bytes, { decodeStrings: false });
    checkSize(zip.entryCount, 0);
    const listed: Entry[] = [];
    for await (const [entry] of on(zip, 'entry', { close: ['end'] })) listed.push(entry as Entry);
    return named(await unpack(zip, listed));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('zip-corrupt', 'The zip cannot be unpacked: it is damaged, cut short or encrypted.');
  }
}

/** Checks the declared sizes before unpacking. An entry that exceeds its declared size fails the read. */
async function unpack(zip: ZipFile, listed: readonly Entry[]): Promise<Map<Entry, Buffer>> {
  checkSize(
    listed.length,
    listed.reduce((sum, entry) => sum + entry.uncompressedSize, 0),
  );
  for (const entry of listed.filter(isText)) checkTextSize(entry.fileNameRaw.toString(), entry.uncompressedSize);

  const contents = new Map<Entry, Buffer>();
  const open = promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  for (const entry of listed) {
    const content = await buffer(await open(entry));
    if (crc32(content) !== entry.crc32) throw new Error('The checksum is wrong.');
    contents.set(entry, content);
  }
  return contents;
}

function isText({ fileNameRaw }: Entry): boolean {
  return isSourcePath(fileNameRaw.toString());
}

function named(contents: ReadonlyMap<Entry, Buffer>): Unzipped {
  let texts: string[] | undefined;
  const isMentioned = (name: string): boolean => {
    texts ??= [...contents].filter(([entry]) => isText(entry)).map(([, bytes]) => decodeFile(bytes)?.text ?? '');
    return texts.some((text) => text.includes(name));
  };

  const [entries, links] = [new Map<string, Uint8Array>(), new Set<string>()];
  for (const [entry, content] of contents) {
    const name = nameOf(entry, isMentioned);
    if (entries.has(name)) throw new InputError('zip-duplicate-entry', `The zip holds ${name} twice.`);
    entries.set(name, content);
    if (((entry.externalFileAttributes >>> 16) & FILE_TYPE) === SYMBOLIC_LINK) links.add(name);
  }
  return { entries, links };
}

/** Finder writes UTF-8 names without setting the UTF-8 flag, and Windows writes names in the system's code page. */
function nameOf(entry: Entry, isMentioned: (name: string) => boolean): string {
  const { fileNameRaw: raw, extraFields, generalPurposeBitFlag } = entry;
  if (isUtf8(raw)) return raw.toString();
  const hasUnicodeName = extraFields.some(({ id }) => id === UNICODE_PATH_FIELD);
  return hasUnicodeName
    ? getFileNameLowLevel(generalPurposeBitFlag, raw, extraFields, true)
    : decodeName(raw, isMentioned);
}
