import { isContainer, type JsonNode, type JsonPath } from '../../document/json-tree';
import { type NodeDiagnostic, warning } from '../diagnostics/node-diagnostic';
import type { Surface } from './surfaces';

const SHOWN = 5;
const DRAWN_PROPS = new Set<unknown>(['text', 'items', 'rows', 'columns', 'format']);

/** A PDF's built-in fonts have Windows-1252, and images are drawn in Inter. */
const LACKING: Partial<Record<Surface['id'], RegExp>> = {
  pdf: /[^\s -~\u00a0-\u00ff€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/gu,
  image: /(?![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}])\p{L}|\p{Emoji_Presentation}/gu,
};

/** Texts that the surface's fonts would draw as boxes or as other letters, without a word. */
export function fontDiagnostics(node: JsonNode, surface: Surface, path: JsonPath = []): NodeDiagnostic[] {
  const lacking = LACKING[surface.id];
  if (!lacking) return [];
  if (isContainer(node))
    return node.entries.flatMap((entry) => fontDiagnostics(entry.node, surface, [...path, entry.key]));

  const isWords = path[0] === 'elements' && path[2] === 'props' && DRAWN_PROPS.has(path[3]);
  const isShown = node.kind === 'string' && (isWords || path[0] === 'state');
  const missing = [...new Set(isShown ? node.value.match(lacking) : [])];
  if (missing.length === 0) return [];
  const message = `The ${surface.title} renderer’s fonts have no ${missing.slice(0, SHOWN).join(' ')}, so they cannot show this.`;
  return [warning('missing-letters', message, path)];
}
