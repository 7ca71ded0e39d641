import type { JsonNode } from '../../../../document/json-tree';
import type { Json } from '../../../../document/plain-json';
import {
  error,
  type NodeDiagnostic,
  replaceValueFix,
  findSimilarName,
  warning,
} from '../../../diagnostics/node-diagnostic';
import { COLOR_KEYWORDS, isColorKeyword, isHexColor } from '../../language/color';
import { textOutcomesOf } from '../../language/expression';
import { formOfString } from '../../language/value-form';
import { type StringValue, textsOf } from '../../structure/parts';

const COLOR_KEY =
  /^(_?color|colors|palette|light|dark|foreground|(bar|listRow)?background|((un)?selected)?tint|fill|content)$/i;

const faded = (color: string, opacity: number): Json => ({ color, opacity });

/** UIKit's colour names, without any `system` prefix, and the closest StemJSON colour for each. */
const UIKIT_COLORS = new Map<string, Json>([
  ['label', 'primary'],
  ['secondarylabel', 'secondary'],
  ['tertiarylabel', faded('primary', 0.6)],
  ['quaternarylabel', faded('primary', 0.3)],
  ['placeholdertext', faded('primary', 0.3)],
  ['separator', 'outline'],
  ['opaqueseparator', 'outline'],
  ['link', 'accentColor'],
  ['secondarybackground', 'surface'],
  ['tertiarybackground', 'surfaceVariant'],
  ['fill', faded('gray', 0.2)],
  ['secondaryfill', faded('gray', 0.16)],
  ['tertiaryfill', faded('gray', 0.12)],
  ['lighttext', faded('white', 0.6)],
  ['darktext', 'black'],
  ['grey', 'gray'],
  ...[0.8, 0.6, 0.4, 0.25, 0.12].map((opacity, index): [string, Json] => [`gray${index + 2}`, faded('gray', opacity)]),
]);

export function colorMistakes(component: JsonNode): NodeDiagnostic[] {
  return textsOf(component)
    .filter(isColorValue)
    .flatMap((text) => [...platformName(text), ...unknownOutcomes(text)]);
}

function isColorValue({ path }: StringValue): boolean {
  const key = String(path.findLast((part) => typeof part === 'string'));
  return COLOR_KEY.test(key) && (path[0] === 'style' || key === '_color');
}

function platformName({ value, path }: StringValue): NodeDiagnostic[] {
  if (isColorKeyword(value)) return [];
  const name = value.replace(/^(UI)?(Color)?\./, '').replace(/system/i, '');
  const suggestion = UIKIT_COLORS.get(name.toLowerCase()) ?? findSimilarName(name, COLOR_KEYWORDS);
  if (suggestion === undefined) return [];
  const message = `“${value}” is a platform-specific colour name, which StemJSON does not support.`;
  return [error('platform-color', message, path, { fix: replaceValueFix(path, suggestion) })];
}

function unknownOutcomes({ value, path }: StringValue): NodeDiagnostic[] {
  const form = formOfString(value);
  return (form.kind === 'computed' ? textOutcomesOf(form.expression) : [])
    .filter((name) => !isColorKeyword(name) && !isHexColor(name))
    .map((name) =>
      warning('unknown-color', `This can evaluate to “${name}”, which is not a colour keyword or hex value.`, path),
    );
}
