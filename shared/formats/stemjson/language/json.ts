import type { ContainerNode, JsonNode } from '../../../document/json-tree';
import { memoize } from '../../../util/memoize';
import { parseJson } from '../../../document/parse-json';
import { tryParse, ParseError } from '../../../document/parse-error';
import { isDict, isList, numberFromSpelling, secondsOf, type Value } from './value';

/** Untouched nodes give the same values from one version of a file to the next. */
export function valueOfNode(node: JsonNode): Value {
  switch (node.kind) {
    case 'object':
    case 'array':
      return valueOfContainer(node);
    case 'number':
      return numberFromSpelling(node.spelling);
    case 'null':
      return null;
    default:
      return node.value;
  }
}

const valueOfContainer = memoize((node: ContainerNode): Value => {
  if (node.kind === 'array') return node.entries.map((entry) => valueOfNode(entry.node));
  return new Map(node.entries.map((entry) => [String(entry.key), valueOfNode(entry.node)]));
});

/** Undefined when the text is not JSON. */
export function valueOfJson(text: string): Value | undefined {
  const document = tryParse(() => parseJson(text));
  return document instanceof ParseError ? undefined : valueOfNode(document.root);
}

/** A double keeps its point, so that reading it back gives a double. A date becomes seconds since 1970. */
export function toJson(value: Value): string {
  if (isList(value)) return `[${value.map(toJson).join(',')}]`;
  if (isDict(value))
    return `{${Array.from(value, ([key, item]) => `${JSON.stringify(key)}:${toJson(item)}`).join(',')}}`;
  if (value instanceof Date) return toJson(secondsOf(value));
  if (typeof value === 'string') return JSON.stringify(value);
  const spelling = String(value);
  return typeof value === 'number' && !/[.e]/.test(spelling) ? `${spelling}.0` : spelling;
}
