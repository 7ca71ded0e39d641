import { ParseError, tryParse } from '../parse-error';
import { ScriptFile, type ScriptSpec } from './script-file';

/**
 * Every literal in a script that looks like a spec of any format, and none if the script has a syntax error. This
 * module holds the parser, so import it on demand.
 */
export function findScriptSpecs(path: string, text: string): readonly ScriptSpec[] {
  const specs = tryParse(() => new ScriptFile(path, text).specs());
  if (specs instanceof ParseError) return [];
  return specs.map(({ selector, title }) => (title === undefined ? { selector } : { selector, title }));
}
