import { distance } from 'fastest-levenshtein';
import { entriesOf, type JsonNode, type JsonPath, nodeAt } from '../../../../document/json-tree';
import { memoize } from '../../../../util/memoize';
import { type NodeDiagnostic, renameKeyFix, warning } from '../../../diagnostics/node-diagnostic';
import { schemaMembers, type Shape, unwrapSchema } from '../../../forms/schema-shapes';
import { kindOf } from '../../catalog/catalog';
import { typeOf } from '../../structure/slots';

const LONG_KEY = 6;
/** What a component holds has rules of its own. */
const CHECKED = ['style', 'context'];

/** Runtimes pass over keys that they do not know, and later revisions add some, so only near misses are reported. */
export function misspeltKeys(component: JsonNode): NodeDiagnostic[] {
  return misspeltIn(component, kindOf(typeOf(component)).schema, []);
}

const membersIn = memoize((schema: Shape) => schemaMembers(unwrapSchema(schema)));

function misspeltIn(object: JsonNode, schema: Shape, path: JsonPath): NodeDiagnostic[] {
  const members = membersIn(schema);
  return entriesOf(object, 'object').flatMap(({ key, node }) => {
    const [written, at] = [String(key), [...path, key]];
    const member = members.get(written);
    if (member) return leadsOn(at, node) ? misspeltIn(node, member, at) : [];
    // Without an underscore, a context key is the author's own.
    if (path[0] === 'context' && !written.startsWith('_')) return [];

    const meant = [...members.keys()].find((known) => isNear(written, known) && !nodeAt(object, [known]));
    if (meant === undefined) return [];
    const message = `“${written}” means nothing here. Did you mean “${meant}”?`;
    return warning('misspelt-key', message, at, { within: 'key', fix: renameKeyFix(at, meant) });
  });
}

function leadsOn([first, ...rest]: JsonPath, value: JsonNode): boolean {
  const isComponent = nodeAt(value, ['id']) !== undefined && nodeAt(value, ['type']) !== undefined;
  return CHECKED.includes(String(first)) && !(first === 'context' && rest.length > 0) && !isComponent;
}

function isNear(written: string, known: string): boolean {
  const allowed = written.length >= LONG_KEY ? 2 : 1;
  return written.length > 3 && distance(written.toLowerCase(), known.toLowerCase()) <= allowed;
}
