import { DocumentDraft } from '../editing/document-draft';
import { EditRefused } from '../editing/edit-refused';
import {
  type ContainerNode,
  type Dialect,
  type Entry,
  isContainer,
  type JsonDocument,
  type JsonNode,
} from '../json-tree';
import { measure } from '../limits';
import { codeIn, lockOf } from '../locks';
import { memoizeLast } from '../../util/memoize';
import { ParseError, tryParse } from '../parse-error';
import { isSameValue } from '../same-value';
import { applyOrdered } from '../text-change';
import { carriedValue } from './carried-source';
import { chooseSpec } from './choose-spec';
import { checkEdit } from './lock-guard';
import { ScriptFile } from './script-file';
import { scriptChanges } from './script-writer';

const REFUSAL = 'This edit cannot be written into the script without changing its meaning. Make it in the code.';

/** A literal in a TypeScript or JavaScript file. `path` gives the syntax, by its extension. */
export function createScriptDialect(path: string): Dialect {
  const readScript = memoizeLast((text) => new ScriptFile(path, text));
  const dialect: Dialect = {
    parse: (text, wanted) => {
      const { root, start, selector } = chooseSpec(readScript(text), wanted);
      measure(root, start);
      return { text, root, start, selector, dialect };
    },
    mistakesIn: () => [],
    carriedValue,
    edit: (document, edits) => {
      const draft = new DocumentDraft(document);
      for (const edit of edits) {
        checkEdit(document, draft, edit);
        draft.apply(edit);
      }
      const changes = scriptChanges(document, draft);
      if (changes.length === 0) return { document, changes };

      const result = tryParse((): JsonDocument =>
        dialect.parse(applyOrdered(document.text, changes), document.selector),
      );
      if (result instanceof ParseError || !isWrittenAs(draft.root.toNode(), result.root))
        throw new EditRefused(REFUSAL);
      return { document: result, changes };
    },
  };
  return dialect;
}

/** A placeholder is written as its code, which is then read as its value where that is known. */
function isWrittenAs(wanted: JsonNode, written: JsonNode): boolean {
  if (isSameValue(wanted, written)) return true;
  if (wanted.kind === 'string') return codeIn(wanted.value) !== undefined && lockOf(written) !== undefined;
  if (!isContainer(wanted) || !isContainer(written) || wanted.kind !== written.kind) return false;
  const [expected, found] = [ownEntries(wanted), ownEntries(written)];
  return (
    expected.length === found.length &&
    expected.every(({ key, node }, index) => {
      const other = found[index];
      return other !== undefined && (wanted.kind === 'array' || key === other.key) && isWrittenAs(node, other.node);
    })
  );
}

/** The entries that no spread or computed key gives. */
function ownEntries({ entries }: ContainerNode): Entry[] {
  return entries.filter(({ key, node }) => {
    const isSpread = node.kind === 'string' && codeIn(node.value)?.startsWith('...');
    return !isSpread && codeIn(key) === undefined && lockOf(node)?.role !== 'member';
  });
}
