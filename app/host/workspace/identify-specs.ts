import { readFileSync, type Stats } from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import path from 'node:path';
import { dialectNameOf, isScriptPath, loadDialect } from '#shared/document/dialects';
import { type JsonNode, nodeAt } from '#shared/document/json-tree';
import { ParseError, tryParse } from '#shared/document/parse-error';
import { DEFAULT_FORMAT, FORMATS } from '#shared/formats/registry';
import { isUnknown } from '#shared/document/locks';
import { ENTRY_NAMES } from '#shared/package/project';
import { createSourceFile } from '#shared/package/source-file';
import type { WorkspaceSpec } from '#shared/protocol/workspace';
import { decodeFile } from '../storage/code-pages';
import { readProject, ZIP_NAME } from '../storage/read-project';
import { joinLocation } from '../storage/spec-location';
import { storedText } from '../storage/stored-project';
import { errorCode } from '../system-error';
import { holdsEntry } from './zip-entry';

export interface Spec extends Pick<WorkspaceSpec, 'path' | 'format' | 'kind' | 'title'> {
  /** The file that holds it, or its module's entry file. */
  readonly file: string;
}

const DATA_NAME = /\.(jsonl?|ndjson|ya?ml)$/i;
const TOOL_NAME =
  /^(package|composer|deno|bower|[tj]sconfig(\..*)?|npm-shrinkwrap|pnpm-workspace|.*[-.]lock)\.(json|ya?ml)$/i;
const SKIPPED_SCRIPT = /(^|\/)test[-_][^/]*$|\.(test|spec|d|min)\.\w+$/i;
const TEST_FOLDER = /(^|\/)__(tests|mocks)__\//;
/** A larger script is a bundle. */
const MAX_SCRIPT_BYTES = 1024 * 1024;
/** A larger data file is read only if its start looks like a spec. */
const HEAD_BYTES = 1024 * 1024;
const MAX_PARSED_BYTES = 8 * 1024 * 1024;
/** A script or YAML file that does not parse may be in a syntax that Tendril does not know, so it needs more evidence. */
const SPEC_IN_SCRIPT = /\broot["']?\s*:\s*["'][^]*?\belements["']?\s*:\s*\{/;
const SPEC_AT_TOP_OF_YAML = /^(elements|routes|children|screens|content):|^- name: [A-Z]\w+$/m;
const PATCH_LINE = /^\s*\{\s*"(op|path)"\s*:/m;

/** Whether a file of this name can hold a spec. */
export function isCandidate(name: string): boolean {
  if (isScriptPath(name)) return !SKIPPED_SCRIPT.test(name);
  return ZIP_NAME.test(name) || (DATA_NAME.test(name) && !TOOL_NAME.test(name));
}

export async function specsInFile(root: string, file: string, stats: Stats): Promise<Spec[]> {
  const absolute = path.join(root, file);
  try {
    if (isScriptPath(file)) return await specsInScript(absolute, file, stats);
    const isZip = ZIP_NAME.test(file);
    const format = isZip ? await formatOfZip(absolute) : await formatOfDataFile(absolute, stats);
    if (format === undefined) return [];
    const { dir, base } = path.posix.parse(file);
    if (ENTRY_NAMES.includes(base) && dir !== '') return [{ path: dir, file, format, kind: 'folder' }];
    return [{ path: file, file, format, kind: isZip ? 'zip' : 'file' }];
  } catch (error) {
    // A data file that may not be read could be a spec, and leaving it out would let `validate` pass.
    const isUnreadable = errorCode(error) === 'EACCES' && DATA_NAME.test(file);
    return isUnreadable ? [{ path: file, file, format: DEFAULT_FORMAT.id, kind: 'file' }] : [];
  }
}

async function specsInScript(absolute: string, file: string, stats: Stats): Promise<Spec[]> {
  if (stats.size > MAX_SCRIPT_BYTES || TEST_FOLDER.test(file)) return [];
  const text = looseText(await readBytes(absolute, stats));
  const guess = formatOfText(text);
  if (guess === undefined) return [];

  const { ScriptFile } = await import('#shared/document/script/script-file');
  const found = tryParse(() => new ScriptFile(file, text).specs());
  if (found instanceof ParseError)
    return SPEC_IN_SCRIPT.test(text) ? [{ path: file, file, format: guess, kind: 'script' }] : [];
  // With a computed root there is nothing to draw. Such a literal is a template for specs, and opens only by name.
  const drawable = found.filter(({ root }) => !isUnknown(nodeAt(root, ['root'])));
  return drawable.map(({ selector, title, root }) => {
    const format = FORMATS.find((entry) => entry.recognises(root))?.id ?? guess;
    return { path: joinLocation(file, selector), file, format, kind: 'script', title };
  });
}

async function formatOfDataFile(file: string, stats: Stats): Promise<string | undefined> {
  if (stats.size > HEAD_BYTES) {
    const head = looseText(await readHead(file));
    const guess = formatOfText(head);
    // Parsing would hold up the host. The data that mentions specs at this size is a list or a log of them.
    if (guess !== undefined && stats.size > MAX_PARSED_BYTES) return /^\s*\[/.test(head) ? undefined : guess;
    if (guess === undefined) return undefined;
  }
  return formatOfSource(file, looseText(await readBytes(file, stats)));
}

/** A zip that has an entry file and cannot be unpacked is listed, so that the damage is reported. */
async function formatOfZip(file: string): Promise<string | undefined> {
  if (!/\.stemzip$/i.test(file) && !(await holdsEntry(file))) return undefined;
  const stored = await readProject(file).catch(() => undefined);
  return stored ? formatOfSource(stored.entry, storedText(stored, stored.entry) ?? '') : DEFAULT_FORMAT.id;
}

async function formatOfSource(file: string, text: string): Promise<string | undefined> {
  const guess = formatOfText(text);
  if (guess === undefined) return undefined;
  await loadDialect(file);
  const { good, problem } = createSourceFile(file, text);
  const format = good.json && formatOfTree(good.json.root);
  if (format !== undefined) return format;

  const dialect = dialectNameOf(file);
  // A stream that was cut short parses, as a part of a spec.
  if (dialect === 'jsonl') return PATCH_LINE.test(text) ? guess : undefined;
  if (good.json || !problem) return undefined;
  return dialect === 'yaml' && !SPEC_AT_TOP_OF_YAML.test(text) ? undefined : guess;
}

function formatOfText(text: string): string | undefined {
  return FORMATS.find(({ shape }) => shape?.matchesText(text))?.id;
}

function formatOfTree(root: JsonNode): string | undefined {
  const format = FORMATS.find((entry) => entry.recognises(root));
  return format?.shape?.matchesTree(root) ? format.id : undefined;
}

/** Only ASCII matters here, so bytes that do not decode are replaced. Opening the spec reports them. */
function looseText(bytes: Buffer): string {
  const isWide = bytes.subarray(0, 16).includes(0);
  const text = isWide ? (decodeFile(bytes)?.text ?? bytes.toString('latin1').replaceAll('\0', '')) : bytes.toString();
  return text.replace(/^\uFEFF/, '');
}

async function readHead(file: string): Promise<Buffer> {
  const handle = await open(file);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}

/** A small file is read several times faster without the thread pool. One with no blocks may be in cloud storage. */
async function readBytes(file: string, { size, blocks }: Stats): Promise<Buffer> {
  return blocks > 0 && size <= HEAD_BYTES ? readFileSync(file) : readFile(file);
}
