import { isContainer, type JsonNode, type JsonPath } from '../../../document/json-tree';
import { type NodeDiagnostic, warning } from '../../diagnostics/node-diagnostic';
import type { Surface } from '../catalog/surfaces';

const MAX_LISTED = 5;
const TEXT_PROPS = new Set<unknown>(['text', 'items', 'rows', 'columns', 'format']);

/** A PDF's built-in fonts have Windows-1252, and images are drawn in Inter. */
const UNSUPPORTED_CHARACTERS: Partial<Record<Surface['id'], RegExp>> = {
  pdf: /[^\s -~\u00a0-\u00ff€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/gu,
  image: /(?![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}])\p{L}|\p{Emoji_Presentation}/gu,
};

/** Reports text that the surface's fonts would silently draw as boxes or as wrong letters. */
export function fontDiagnostics(node: JsonNode, surface: Surface, path: JsonPath = []): NodeDiagnostic[] {
  const unsupported = UNSUPPORTED_CHARACTERS[surface.id];
  if (!unsupported) return [];
  if (isContainer(node))
    return node.entries.flatMap((entry) => fontDiagnostics(entry.node, surface, [...path, entry.key]));

  const isTextProp = path[0] === 'elements' && path[2] === 'props' && TEXT_PROPS.has(path[3]);
  const isDisplayed = node.kind === 'string' && (isTextProp || path[0] === 'state');
  const missing = [...new Set(isDisplayed ? node.value.match(unsupported) : [])];
  if (missing.length === 0) return [];
  const message = `The ${surface.title} renderer’s fonts have no ${missing.slice(0, MAX_LISTED).join(' ')}, so they cannot show this.`;
  return [warning('missing-letters', message, path)];
}
