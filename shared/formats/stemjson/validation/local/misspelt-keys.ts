import { distance } from 'fastest-levenshtein';
import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../../document/json-tree';
import { memoize } from '../../../../util/memoize';
import {
  findSimilarName,
  type NodeDiagnostic,
  renameKeyFix,
  warning,
  withBasePath,
} from '../../../diagnostics/node-diagnostic';
import { schemaMembers, type Shape, unwrapSchema } from '../../../forms/schema-shapes';
import { catalog, kindOf } from '../../catalog/catalog';

const LONG_KEY = 6;
/** Nested components, events and state are checked by other rules. */
const CHECKED_SECTIONS = ['style', 'context'];
const TYPES = catalog.kinds.map(({ type }) => type);

interface KeyLocation {
  readonly path: JsonPath;
  /** The path with every misspelt key corrected. */
  readonly meant: JsonPath;
  /** Under a misspelt key, where no other rule finds the nested components. */
  readonly isHidden: boolean;
}

/**
 * Runtimes ignore unknown keys, and later revisions add some, so only near misses are reported. The value of a misspelt
 * key is checked as if the key were right, so that one pass fixes the keys at every depth.
 */
export function misspeltKeys(component: JsonNode, isHidden = false): NodeDiagnostic[] {
  const type = stringAt(component, ['type']) ?? '';
  return misspeltIn(component, kindOf(findSimilarName(type, TYPES) ?? type).schema, { path: [], meant: [], isHidden });
}

const membersIn = memoize((schema: Shape) => schemaMembers(unwrapSchema(schema)));

function misspeltIn(object: JsonNode, schema: Shape, { path, meant, isHidden }: KeyLocation): NodeDiagnostic[] {
  const members = membersIn(schema);
  return entriesOf(object, 'object').flatMap(({ key, node }) => {
    const [written, at] = [String(key), [...path, key]];
    const member = members.get(written);
    if (member) return misspeltInValue(node, member, { path: at, meant: [...meant, key], isHidden });
    // A context key without an underscore is user-defined.
    if (meant[0] === 'context' && !written.startsWith('_')) return [];

    const [suggestion, intended] =
      [...members].find(([known]) => isNearMiss(written, known) && !nodeAt(object, [known])) ?? [];
    if (suggestion === undefined || !intended) return [];
    const message = `“${written}” is not a known key here. Did you mean “${suggestion}”?`;
    return [
      warning('misspelt-key', message, at, { within: 'key', fix: renameKeyFix(at, suggestion) }),
      ...misspeltInValue(node, intended, { path: at, meant: [...meant, suggestion], isHidden: true }),
    ];
  });
}

function misspeltInValue(value: JsonNode, schema: Shape, place: KeyLocation): NodeDiagnostic[] {
  const [section, ...rest] = place.meant;
  const isChecked = CHECKED_SECTIONS.includes(String(section)) && !(section === 'context' && rest.length > 0);
  if (isChecked && !isComponent(value)) return misspeltIn(value, schema, place);
  return place.isHidden && section !== 'state' ? misspeltInComponents(value, place.path) : [];
}

function misspeltInComponents(value: JsonNode, path: JsonPath): NodeDiagnostic[] {
  if (isComponent(value)) return misspeltKeys(value, true).map((diagnostic) => withBasePath(path, diagnostic));
  return entriesOf(value, 'array').flatMap(({ key, node }) => misspeltInComponents(node, [...path, key]));
}

function isComponent(value: JsonNode): boolean {
  return nodeAt(value, ['id']) !== undefined && nodeAt(value, ['type']) !== undefined;
}

function isNearMiss(written: string, known: string): boolean {
  const allowed = written.length >= LONG_KEY ? 2 : 1;
  return written.length > 3 && distance(written.toLowerCase(), known.toLowerCase()) <= allowed;
}
