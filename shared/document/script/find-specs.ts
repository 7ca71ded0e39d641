import { nodeAt } from '../json-tree';
import { isUnknown } from '../locks';
import { ParseError, tryParse } from '../parse-error';
import { ScriptFile, type ScriptSpec } from './script-file';

/**
 * Every literal in a script that looks like a spec of any format, and none if the script has a syntax error. This
 * module holds the parser, so import it on demand.
 */
export function findScriptSpecs(path: string, text: string): readonly ScriptSpec[] {
  const specs = tryParse(() => new ScriptFile(path, text).specs());
  if (specs instanceof ParseError) return [];
  // With a computed root there is nothing to draw. Such a literal is a template for specs, and opens only by name.
  const drawable = specs.filter(({ root }) => !isUnknown(nodeAt(root, ['root'])));
  return drawable.map(({ selector, title }) => (title === undefined ? { selector } : { selector, title }));
}
