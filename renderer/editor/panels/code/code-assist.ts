import { type CursorContext, getCursorContext } from '#shared/document/cursor-context';
import { nodeAt, stringAt } from '#shared/document/json-tree';
import { getYamlCursorContext } from '#shared/document/yaml/yaml-cursor-context';
import type { NameOccurrence, Suggestion, Suggestions, ValueLocation } from '#shared/formats/interface/authoring';
import { describeLocation } from '#shared/formats/diagnostics/describe-location';
import type { Format } from '#shared/formats/interface/format';
import { findOccurrences } from '#shared/formats/refactoring/names';
import { choicesOf, schemaMembers, unwrapSchema } from '#shared/formats/forms/schema-shapes';
import { type Project, sourceOf } from '#shared/package/project';
import { languageOf } from '#shared/package/source-file';

/** A position in a file's current text, which may not parse. */
export interface Cursor {
  readonly format: Format;
  readonly project: Project;
  readonly file: string;
  readonly offset: number;
}

const isYaml = (file: string): boolean => languageOf(file) === 'yaml';

function contextAt({ project, file, offset }: Cursor): CursorContext {
  return (isYaml(file) ? getYamlCursorContext : getCursorContext)(sourceOf(project, file).text, offset);
}

/** Adapts a suggestion to a YAML position where no quote was typed. */
function asUnquotedYaml(item: Suggestion, role: CursorContext['role']): Suggestion {
  const isPlain = /^[\p{L}$/][\p{L}\p{N}$/_.-]*$/u.test(item.text) && !/^(true|false|null)$/i.test(item.text);
  return { ...item, text: (isPlain ? item.text : JSON.stringify(item.text)) + (role === 'key' ? ': ' : '') };
}

function plain(text: string, detail = ''): Suggestion {
  return { text, label: text, detail };
}

function isTypeKey(format: Format, { project, file, path }: ValueLocation): boolean {
  const root = project.sources.get(file)?.good.json?.root;
  // A component that is still being typed is missing from the last good version, so a missing owner counts as one.
  const owner = nodeAt(root, path.slice(0, -1));
  const address = root && format.structure.addressAt(root, path);
  return (
    path.at(-1) === 'type' && (!owner || !address || format.structure.pathOf(root, address).length === path.length - 1)
  );
}

function keysAt(format: Format, location: ValueLocation): Suggestion[] {
  const described = describeLocation(format, location);
  const present = nodeAt(location.project.sources.get(location.file)?.good.json?.root, location.path);
  const members = [...(described ? schemaMembers(described) : [])].filter(([key]) => !nodeAt(present, [key]));
  const keys = members.map(([key, member]) => plain(key, unwrapSchema(member).hints.label));
  return keys.length === 0 && !present && typeof location.path.at(-1) === 'number'
    ? ['id', 'type'].map((key) => plain(key))
    : keys;
}

function valuesAt(format: Format, location: ValueLocation): Suggestion[] {
  if (isTypeKey(format, location)) return format.catalog.kinds.map(({ type, description }) => plain(type, description));
  const described = describeLocation(format, location);
  return (described ? choicesOf(described) : []).map((choice) => plain(choice));
}

/** Completes keys and values from the component's type, and names inside strings. Ranges are file offsets. */
export function completionsAt(cursor: Cursor): Suggestions {
  const { format, project, file, offset } = cursor;
  const { text } = sourceOf(project, file);
  const { path, role, stringStart, isBare } = contextAt(cursor);
  if (stringStart === undefined && isYaml(file)) return { start: offset, end: offset, items: [] };
  const location = { project, file, path };
  const known = role === 'key' ? keysAt(format, location) : valuesAt(format, location);

  if (stringStart === undefined) {
    const start = offset - (/\w*$/.exec(text.slice(Math.max(0, offset - 64), offset))?.[0].length ?? 0);
    return {
      start,
      end: offset,
      items: known.map((item) => ({ ...item, text: `"${item.text}"${role === 'key' ? ': ' : ''}` })),
    };
  }
  const before = text.slice(stringStart, offset);
  const { start, items } =
    role === 'key'
      ? format.authoring.suggest({ ...location, path: [...path, ''] }, '', false)
      : format.authoring.suggest(location, before, false);
  if (start > 0) return { start: stringStart + start, end: offset, items };
  const all = [...known, ...items];
  return { start: stringStart, end: offset, items: isBare ? all.map((item) => asUnquotedYaml(item, role)) : all };
}

/** A line of help for the key, the type or the name that ends at the cursor. */
export function helpAt(cursor: Cursor, word: string): string | undefined {
  const { format, project, file, offset } = cursor;
  const { text, good } = sourceOf(project, file);
  const { path, role, stringStart } = contextAt(cursor);
  if (stringStart === undefined) return undefined;

  if (role === 'key') {
    const { label, help } = describeLocation(format, { project, file, path: [...path, word] })?.hints ?? {};
    return [label, help].filter(Boolean).join('. ') || undefined;
  }
  if (isTypeKey(format, { project, file, path })) {
    const { title, description } = format.catalog.kindOf(stringAt(good.json?.root, path) ?? word);
    return `${title}. ${description}`;
  }
  const { start, items } = completionsAt(cursor);
  const typed = text.slice(start, offset);
  const item = items.find(({ label }) => [typed, `${typed}}`, stringAt(good.json?.root, path)].includes(label));
  return item?.detail ? `${item.label} ${item.detail}` : undefined;
}

/** Where the name under the cursor is declared. A file is declared at its start. */
export function definitionAt({
  format,
  project,
  file,
  offset,
}: Cursor): Pick<NameOccurrence, 'file' | 'start'> | undefined {
  const occurrences = findOccurrences(project, format);
  const used = occurrences.find(
    (occurrence) => occurrence.file === file && occurrence.start <= offset && offset <= occurrence.end,
  );
  if (used?.kind === 'file') return project.sources.has(used.name) ? { file: used.name, start: 0 } : undefined;
  const declared = occurrences.filter(
    ({ kind, name, isDeclaration }) => isDeclaration && kind === used?.kind && name === used.name,
  );
  // When several modules declare a state key, the nearest declaration above the cursor most likely encloses it.
  return declared.findLast((occurrence) => occurrence.file === file && occurrence.start <= offset) ?? declared[0];
}
