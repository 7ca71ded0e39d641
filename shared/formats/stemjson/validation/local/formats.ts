import { type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../../document/json-tree';
import {
  fix,
  type NodeDiagnostic,
  renameKeyFix,
  replaceValueFix,
  findSimilarName,
  warning,
} from '../../../diagnostics/node-diagnostic';
import { formOfString } from '../../language/value-form';
import { contextPath, literalAt } from '../../structure/parts';

const FORMAT_KINDS = ['date', 'number', 'duration'];
const DATE_STYLES = /^(date|time|datetime|friendly|relative|iso8601|rfc3339)$/i;
/** Dates are not here, since any other name for a date's style is read as a pattern. */
const FORMAT_STYLES = {
  number: 'number decimal integer percent currency scientific spellout ordinal number.compact'.split(' '),
  duration: 'positional abbreviated short full'.split(' '),
};

export function formatShape(component: JsonNode): NodeDiagnostic[] {
  const path = contextPath(component, 'format');
  const format = path && nodeAt(component, path);
  if (!path || !format || (format.kind === 'string' && formOfString(format.value).kind !== 'text')) return [];

  const misnamed = [...path, 'date', 'format'];
  if (nodeAt(component, misnamed)) {
    return [
      warning('format-shape', 'A date’s format is called “pattern”.', misnamed, {
        within: 'key',
        fix: renameKeyFix(misnamed, 'pattern'),
      }),
    ];
  }
  if (FORMAT_KINDS.some((kind) => nodeAt(format, [kind]))) return unknownFormatStyle(component, path);

  const style = stringAt(format, []) ?? stringAt(format, ['style']) ?? '';
  const kind = DATE_STYLES.test(style)
    ? 'date'
    : Object.entries(FORMAT_STYLES).find(([, styles]) => styles.includes(style))?.[0];
  const quickFix = kind ? fix(`Wrap it in “${kind}”`, { copy: path, to: path, inside: kind }) : undefined;
  return [
    warning('format-shape', 'This is ignored. A format is { "date": … }, { "number": … } or { "duration": … }.', path, {
      fix: quickFix,
    }),
  ];
}

function unknownFormatStyle(component: JsonNode, format: JsonPath): NodeDiagnostic[] {
  return Object.entries(FORMAT_STYLES).flatMap(([kind, styles]) => {
    const isShorthand = nodeAt(component, [...format, kind])?.kind === 'string';
    const path = isShorthand ? [...format, kind] : [...format, kind, 'style'];
    const style = literalAt(component, path);
    if (style === undefined || styles.includes(style)) return [];
    const message = `A ${kind} has no style “${style}”. Use one of ${styles.join(', ')}.`;
    return [warning('format-shape', message, path, { fix: replaceValueFix(path, findSimilarName(style, styles)) })];
  });
}
