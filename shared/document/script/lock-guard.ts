import type { DocumentDraft } from '../editing/document-draft';
import { EditRefused } from '../editing/edit-refused';
import { isContainer, type JsonDocument, type JsonEdit, type JsonNode, type JsonPath } from '../json-tree';
import { abbreviate, codeIn, type LockedPart, lockedParts, lockOf } from '../locks';
import { parseJson } from '../parse-json';
import { wasCopied } from './carried-source';

export function lockedRefusal(source: string, paths: readonly JsonPath[] = []): EditRefused {
  return new EditRefused(`“${abbreviate(source)}” is code, so it is locked. Change it in the code.`, paths);
}

/** Throws `EditRefused` if the edit reaches inside code, or brings code that did not come from a script. */
export function checkEdit(document: JsonDocument, draft: DocumentDraft, edit: JsonEdit): void {
  let value = draft.at([]);
  for (const key of edit.path) {
    const code = value && codeOf(value.original);
    if (code !== undefined) throw lockedRefusal(code, [edit.path]);
    value = value?.get(key);
  }

  const lock = lockOf(value?.original);
  const makesRoom = edit.op === 'insert' && typeof edit.path.at(-1) === 'number';
  // One spread can give several entries, so none of them can go alone.
  const removesWhole = edit.op === 'remove' && lock?.value !== 'known';
  if (lock?.role === 'member' && !makesRoom && !removesWhole) throw lockedRefusal(lock.source, [edit.path]);

  if ('source' in edit) checkBroughtCode(document, edit.path, parseJson(edit.source).root);
}

function checkBroughtCode({ root }: JsonDocument, path: JsonPath, value: JsonNode): void {
  for (const { code, isItem } of placeholdersIn(value, typeof path.at(-1) === 'number')) {
    const present = lockedParts(root).filter(({ lock }) => lock.source === code);
    if (present.length === 0 && !wasCopied(code))
      throw new EditRefused('This holds code from another script. Copy it in the code instead.', [path]);
    // What spreads an object cannot be spread into a list.
    const isProperty = ({ lock, path: from }: LockedPart): boolean =>
      lock.role === 'member' && typeof from.at(-1) === 'string';
    if (isItem && present.length > 0 && present.every(isProperty)) throw lockedRefusal(code, [path]);
  }
}

function codeOf(node: JsonNode): string | undefined {
  return lockOf(node)?.source ?? (node.kind === 'string' ? codeIn(node.value) : undefined);
}

function placeholdersIn(node: JsonNode, isItem: boolean): { code: string; isItem: boolean }[] {
  if (isContainer(node)) return node.entries.flatMap((entry) => placeholdersIn(entry.node, node.kind === 'array'));
  const code = codeOf(node);
  return code === undefined ? [] : [{ code, isItem }];
}
