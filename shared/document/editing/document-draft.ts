import type { JsonDocument, JsonEdit, JsonKey, JsonPath } from '../json-tree';
import { EditRefused } from './edit-refused';
import { ValueDraft } from './value-draft';

/** Takes any number of edits in memory. The text is written once, afterwards, by the file's dialect. */
export class DocumentDraft {
  root: ValueDraft;

  constructor({ root, start }: Pick<JsonDocument, 'root' | 'start'>) {
    this.root = new ValueDraft(root, start);
  }

  at(path: JsonPath): ValueDraft | undefined {
    return path.reduce<ValueDraft | undefined>((value, key) => value?.get(key), this.root);
  }

  /** Throws `EditRefused` if the value has something else where the edit needs an object or a list. */
  apply(edit: JsonEdit): void {
    if (edit.op === 'remove') this.remove(edit.path);
    else if (edit.op === 'rename') this.#rename(edit.path, edit.key);
    else this.write(edit.op, edit.path, ValueDraft.parse(edit.source), edit.before);
  }

  write(op: 'set' | 'insert', path: JsonPath, value: ValueDraft, before?: string): void {
    const key = path.at(-1);
    if (key === undefined) {
      this.root = value;
      return;
    }
    const parentPath = path.slice(0, -1);
    if ((this.at(parentPath)?.kind ?? 'null') === 'null') this.write('set', parentPath, parentFor(key, value));
    const parent = this.#containerFor(parentPath, key);
    if (op === 'insert' && typeof key === 'number') parent.insert(key, value);
    else if (before !== undefined && parent.get(before) && !parent.get(key)) parent.insertBefore(before, key, value);
    else parent.set(key, value);
  }

  remove(path: JsonPath): void {
    const key = path.at(-1);
    if (key === undefined) throw new EditRefused('The root cannot be removed.');
    this.at(path.slice(0, -1))?.remove(key);
  }

  #rename(path: JsonPath, to: string): void {
    const parent = this.#containerFor(path.slice(0, -1), to);
    if (parent.get(to)) throw new EditRefused(`“${to}” already exists here.`);
    parent.rename(String(path.at(-1)), to);
  }

  #containerFor(path: JsonPath, key: JsonKey): ValueDraft {
    const container = this.at(path);
    const isList = typeof key === 'number';
    if (container?.kind === (isList ? 'array' : 'object')) return container;
    const wanted = isList ? 'a list' : 'an object';
    throw new EditRefused(`“${path.at(-1) ?? 'The root'}” is not ${wanted} in the code, so nothing can go into it.`);
  }
}

/** An empty container for `key`. In a patch stream it has no text, and takes the position of the value that needs it. */
function parentFor(key: JsonKey, value: ValueDraft): ValueDraft {
  const isList = typeof key === 'number';
  if (value.source !== undefined) return ValueDraft.parse(isList ? '[]' : '{}');
  return new ValueDraft({ kind: isList ? 'array' : 'object', width: 0, entries: [] }, value.start);
}
