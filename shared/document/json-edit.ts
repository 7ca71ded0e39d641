import { addEntry, removeEntry, type Site } from './entry-changes';
import {
  type Dialect,
  entryOf,
  isContainer,
  type JsonDocument,
  type JsonEdit,
  type JsonKey,
  type JsonPath,
  locate,
  nodeAt,
  startsWithPath,
} from './json-tree';
import { reparseJson } from './reparse-json';
import { applyChanges, diffText, type TextChange } from './text-change';
import { indentAt, placeSource, styleOf } from './text-style';

export type { JsonEdit };

export interface EditResult {
  readonly document: JsonDocument;
  readonly changes: readonly TextChange[];
}

/** The document has something else where the edit needs an object or a list. The message is for the user. */
export class EditRefused extends Error {}

/** Makes the smallest text changes that carry out the edits, in order. */
export function applyEdits(document: JsonDocument, edits: readonly JsonEdit[]): EditResult {
  const writer = new Writer(document);
  for (const edit of edits) {
    if (document.dialect) writer.spell(document.dialect, edit);
    else if (edit.op === 'remove') writer.remove(edit.path);
    else if (edit.op === 'rename') writer.rename(edit.path, edit.key);
    else if (edit.op === 'set') writer.set(edit.path, edit.source);
    else writer.insert(edit.path, edit.source);
  }
  return { document: writer.document, changes: writer.changes };
}

/** Writes `source` at `to` and removes `from`. Both paths describe the document as it is before the move. */
export function moveEdits(from: JsonPath, to: JsonPath, source: string): JsonEdit[] {
  const depth = to.length - 1;
  const [inserted, displaced] = [to[depth], from[depth]];
  const sharesArray = typeof inserted === 'number' && startsWithPath(from, to.slice(0, depth));
  const isPushedAlong = sharesArray && typeof displaced === 'number' && displaced >= inserted;
  return [
    { op: 'insert', path: to, source },
    { op: 'remove', path: isPushedAlong ? from.with(depth, displaced + 1) : from },
  ];
}

/** Removes a member together with the objects that held nothing else. Those within `kept` keys of the root stay. */
export function clearEdits(document: JsonDocument, path: JsonPath, kept = 0): JsonEdit[] {
  if (!nodeAt(document.root, path)) return [];
  const parentPath = path.slice(0, -1);
  const parent = nodeAt(document.root, parentPath);
  const leavesParentEmpty = parent?.kind === 'object' && parent.entries.length === 1 && parentPath.length > kept;
  if (leavesParentEmpty && typeof parentPath.at(-1) === 'string') return clearEdits(document, parentPath, kept);
  return [{ op: 'remove', path }];
}

class Writer {
  readonly changes: TextChange[] = [];

  constructor(public document: JsonDocument) {}

  spell(dialect: Dialect, edit: JsonEdit): void {
    const changes = dialect.change(this.document, edit);
    this.document = dialect.parse(applyChanges(this.document.text, changes));
    this.changes.push(...changes);
  }

  set(path: JsonPath, source: string): void {
    const target = locate(this.document, path);
    if (!target) {
      this.#add(path, source);
      return;
    }
    const { text } = this.document;
    const placed = placeSource(source, indentAt(text, target.start), styleOf(this.document));
    for (const change of diffText(text.slice(target.start, target.end), placed)) {
      this.#write({ ...change, offset: target.start + change.offset });
    }
  }

  insert(path: JsonPath, source: string): void {
    if (typeof path.at(-1) === 'number') this.#add(path, source);
    else this.set(path, source);
  }

  rename(path: JsonPath, key: string): void {
    const { container, start } = this.#siteFor(path.slice(0, -1), key);
    const entry = entryOf(container, path.at(-1) ?? '');
    if (entryOf(container, key)) throw new EditRefused(`“${key}” is here already.`);
    if (entry)
      this.#write({ offset: start + entry.start, length: entry.keyEnd - entry.start, text: JSON.stringify(key) });
  }

  remove(path: JsonPath): void {
    const key = path.at(-1);
    if (key === undefined) throw new EditRefused('The root cannot be removed.');
    while (nodeAt(this.document.root, path)) {
      const site = this.#siteFor(path.slice(0, -1), key);
      const entry = entryOf(site.container, key);
      if (entry) this.#write(removeEntry(site, entry));
      // Only a key repeats: an earlier duplicate would otherwise come back to life.
      if (typeof key === 'number') return;
    }
  }

  #add(path: JsonPath, source: string): void {
    const parentPath = path.slice(0, -1);
    const key = path.at(-1) ?? '';
    const parent = nodeAt(this.document.root, parentPath);
    if (!parent || parent.kind === 'null') this.set(parentPath, typeof key === 'number' ? '[]' : '{}');
    this.#write(addEntry(this.#siteFor(parentPath, key), key, source));
  }

  #siteFor(path: JsonPath, key: JsonKey): Site {
    const located = locate(this.document, path);
    const container = located?.node;
    const kind = typeof key === 'number' ? 'array' : 'object';
    if (!located || !isContainer(container) || container.kind !== kind) {
      const wanted = kind === 'array' ? 'a list' : 'an object';
      throw new EditRefused(`“${path.at(-1) ?? 'The root'}” is not ${wanted} in the code, so nothing can go into it.`);
    }
    return { text: this.document.text, style: styleOf(this.document), container, start: located.start };
  }

  #write(change: TextChange): void {
    this.document = reparseJson(this.document, change);
    this.changes.push(change);
  }
}
