import { distance } from 'fastest-levenshtein';
import { entriesOf, type JsonNode, type JsonPath, nodeAt } from '../../../../document/json-tree';
import { memoize } from '../../../../util/memoize';
import { type NodeDiagnostic, renameKeyFix, warning } from '../../../diagnostics/node-diagnostic';
import { schemaMembers, type Shape, unwrapSchema } from '../../../forms/schema-shapes';
import { kindOf } from '../../catalog/catalog';
import { typeOf } from '../../structure/slots';

const LONG_KEY = 6;
/** Nested components, events and state are checked by other rules. */
const CHECKED_SECTIONS = ['style', 'context'];

/** Runtimes ignore unknown keys, and later revisions add some, so only near misses are reported. */
export function misspeltKeys(component: JsonNode): NodeDiagnostic[] {
  return misspeltIn(component, kindOf(typeOf(component)).schema, []);
}

const membersIn = memoize((schema: Shape) => schemaMembers(unwrapSchema(schema)));

function misspeltIn(object: JsonNode, schema: Shape, path: JsonPath): NodeDiagnostic[] {
  const members = membersIn(schema);
  return entriesOf(object, 'object').flatMap(({ key, node }) => {
    const [written, at] = [String(key), [...path, key]];
    const member = members.get(written);
    if (member) return shouldDescend(at, node) ? misspeltIn(node, member, at) : [];
    // A context key without an underscore is user-defined.
    if (path[0] === 'context' && !written.startsWith('_')) return [];

    const suggestion = [...members.keys()].find((known) => isNearMiss(written, known) && !nodeAt(object, [known]));
    if (suggestion === undefined) return [];
    const message = `“${written}” is not a known key here. Did you mean “${suggestion}”?`;
    return warning('misspelt-key', message, at, { within: 'key', fix: renameKeyFix(at, suggestion) });
  });
}

function shouldDescend([first, ...rest]: JsonPath, value: JsonNode): boolean {
  const isComponent = nodeAt(value, ['id']) !== undefined && nodeAt(value, ['type']) !== undefined;
  return CHECKED_SECTIONS.includes(String(first)) && !(first === 'context' && rest.length > 0) && !isComponent;
}

function isNearMiss(written: string, known: string): boolean {
  const allowed = written.length >= LONG_KEY ? 2 : 1;
  return written.length > 3 && distance(written.toLowerCase(), known.toLowerCase()) <= allowed;
}
