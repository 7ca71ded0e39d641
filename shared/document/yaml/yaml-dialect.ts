import { DocumentDraft } from '../editing/document-draft';
import { EditRefused } from '../editing/edit-refused';
import type { Dialect } from '../json-tree';
import { memoizeLast } from '../../util/memoize';
import { isSameValue } from '../same-value';
import { tryParse, ParseError } from '../parse-error';
import { applyOrdered } from '../text-change';
import { miswrittenPaths, pathBeforeProblem } from './miswritten-paths';
import { parseYaml } from './parse-yaml';
import { yamlMistakes } from './yaml-mistakes';
import { yamlChanges } from './yaml-writer';

const REFUSAL =
  'This part of the YAML is shared by an anchor, or uses syntax that a visual edit cannot keep. Change it in the code.';

/** Edits change only the lines that they are about, so comments, quoting and order stay. */
export const yamlDialect: Dialect = {
  parse: memoizeLast((text) => ({ ...parseYaml(text), dialect: yamlDialect })),
  mistakesIn: yamlMistakes,
  edit: (document, edits) => {
    const draft = new DocumentDraft(document);
    for (const edit of edits) draft.apply(edit);
    const changes = yamlChanges(document, draft);
    if (changes.length === 0) return { document, changes };

    // YAML has many spellings. One that an edit would get wrong is refused, and never written.
    const result = tryParse(() => yamlDialect.parse(applyOrdered(document.text, changes)));
    if (result instanceof ParseError) throw new EditRefused(REFUSAL, [pathBeforeProblem(document, changes, result)]);
    const wanted = draft.root.toNode();
    if (!isSameValue(result.root, wanted))
      throw new EditRefused(REFUSAL, miswrittenPaths(document, wanted, result.root));
    return { document: result, changes };
  },
};
