import { entriesOf, entryOf, type JsonNode, type JsonPath } from '../../document/json-tree';
import { codeIn, lockedParts, lockOf, unknownParts } from '../../document/locks';
import type { Project } from '../../package/project';
import type { Diagnostic } from './diagnostic';

/** These judge a key or an element's place, so they hold whatever the value is. */
const ABOUT_KEYS =
  /^(unknown-(prop|event)|misspelt-key|not-on-surface|\w+-in-props|nested-form|orphaned-element|missing-props)$/;
/** These say that something is nowhere in the file, and unknown code may be what supplies it. */
const ABOUT_THE_FILE =
  /^(undeclared-.+|unwritten-state|unknown-(reference|dependency|token)|repeat-.+|item-outside-.+|missing-slot|unlisted-screen)$/;

/** Drops what cannot be known without running a script's code, and the fixes that would have to change that code. */
export function withoutGuesses(project: Project, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    const root = project.sources.get(diagnostic.file)?.good.json?.root;
    if (!root || lockedParts(root).length === 0) return diagnostic;
    if (ABOUT_THE_FILE.test(diagnostic.code) && unknownParts(root).length > 0) return [];
    const { node, isFound } = nearestNode(root, diagnostic.path ?? []);
    if (isGuess(diagnostic, node, isFound)) return [];
    return lockOf(node) ? { ...diagnostic, fix: undefined } : diagnostic;
  });
}

function isGuess({ code, path = [] }: Diagnostic, node: JsonNode, isFound: boolean): boolean {
  if (path.some((key) => codeIn(key) !== undefined)) return true;
  const mayHaveMoreKeys = entriesOf(node, 'object').some(({ key }) => codeIn(key) !== undefined);
  if (isFound && ABOUT_KEYS.test(code)) return code === 'missing-props' && mayHaveMoreKeys;
  if (!isFound && !lockOf(node)) return mayHaveMoreKeys;
  return lockedParts(node).some(({ lock }) => lock.value !== 'known');
}

/** The value at the path or, if there is none, the last one on the way to it. */
function nearestNode(root: JsonNode, path: JsonPath): { node: JsonNode; isFound: boolean } {
  let node = root;
  for (const key of path) {
    const entry = entryOf(node, key);
    if (!entry) return { node, isFound: false };
    node = entry.node;
  }
  return { node, isFound: true };
}
