import { DocumentDraft } from '../editing/document-draft';
import { EditRefused } from '../editing/edit-refused';
import type { Dialect } from '../json-tree';
import { rememberLast } from '../memoize';
import { isSameValue } from '../same-value';
import { attempt, SyntaxProblem } from '../syntax-problem';
import { applyOrdered } from '../text-change';
import { parseYaml } from './parse-yaml';
import { yamlMistakes } from './yaml-mistakes';
import { yamlChanges } from './yaml-writer';

/** Edits change only the lines that they are about, so comments, quoting and order stay. */
export const yamlDialect: Dialect = {
  parse: rememberLast((text) => ({ ...parseYaml(text), dialect: yamlDialect })),
  mistakesIn: yamlMistakes,
  edit: (document, edits) => {
    const draft = new DocumentDraft(document);
    for (const edit of edits) draft.apply(edit);
    const changes = yamlChanges(document, draft);
    // YAML has many spellings. One that an edit would get wrong is refused, and never written.
    const result =
      changes.length === 0 ? document : attempt(() => yamlDialect.parse(applyOrdered(document.text, changes)));
    if (result instanceof SyntaxProblem || !isSameValue(result.root, draft.root.toNode())) {
      throw new EditRefused('This part of the YAML is shared by an anchor, or oddly written. Change it in the code.');
    }
    return { document: result, changes };
  },
};
