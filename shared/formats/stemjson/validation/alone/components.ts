import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../../document/json-tree';
import { plainValue } from '../../../../document/plain-json';
import { formOfString } from '../../language/value-form';
import { contextPath } from '../../structure/parts';
import { typeOf } from '../../structure/slots';
import { error, fix, note, type Remark, renaming, replacement, warning } from '../remark';
import { sourceRemarks } from './sources';

type Rule = (component: JsonNode) => Remark[];

const DATE_STYLES = /^(date|time|datetime|friendly|relative|iso8601|rfc3339)$/i;
const NUMBER_STYLES = /^(number|decimal|integer|percent|currency|scientific|spellout|ordinal)$/;
const FORMAT_KINDS = ['date', 'number', 'duration'];

const RULES = new Map<string, Rule>([
  ['button', textOnButton],
  ['image', imageSize],
  ['text', formatShape],
  ['picker', pickerOptions],
  ['slider', sliderRange],
  ['link', linkDestination],
  ['dynamic', prototypePlace],
  ['conditional', missingBranch],
  ['chart', axisOrder],
]);

/** Rules that belong to one type of component. */
export function componentRemarks(component: JsonNode): Remark[] {
  return [...(RULES.get(typeOf(component))?.(component) ?? []), ...sourceRemarks(component)];
}

function hasContent(component: JsonNode): boolean {
  return entriesOf(nodeAt(component, ['children']), 'array').length > 0;
}

function textOnButton(component: JsonNode): Remark[] {
  const path = ['context', '_text'];
  if (contextPath(component, 'label') || hasContent(component)) return [];
  if (!nodeAt(component, path))
    return contextPath(component, 'image')
      ? []
      : [warning('empty-button', 'This button has neither a “_label” nor children.', [])];
  return [
    warning('text-on-button', 'A button shows its “_label”, and ignores “_text”.', path, {
      within: 'key',
      fix: renaming(path, '_label'),
    }),
  ];
}

function imageSize(component: JsonNode): Remark[] {
  const isSized = ['width', 'height', 'maxWidth', 'maxHeight'].some((key) =>
    nodeAt(component, ['style', 'layout', key]),
  );
  return isSized
    ? []
    : [
        warning(
          'image-without-size',
          'An image needs a width or a height in style.layout, or a phone draws it at no size.',
          [],
        ),
      ];
}

function formatShape(component: JsonNode): Remark[] {
  const path = contextPath(component, 'format');
  const format = path && nodeAt(component, path);
  if (!path || !format || (format.kind === 'string' && formOfString(format.value).kind !== 'text')) return [];

  const misnamed = [...path, 'date', 'format'];
  if (nodeAt(component, misnamed)) {
    return [
      warning('format-shape', 'A date’s format is called “pattern”.', misnamed, {
        within: 'key',
        fix: renaming(misnamed, 'pattern'),
      }),
    ];
  }
  if (FORMAT_KINDS.some((kind) => nodeAt(format, [kind]))) return [];

  const style = stringAt(format, []) ?? stringAt(format, ['style']) ?? '';
  const kind = [DATE_STYLES, NUMBER_STYLES]
    .map((styles, index) => styles.test(style) && FORMAT_KINDS[index])
    .find(Boolean);
  const remedy = kind ? fix(`Wrap it in “${kind}”`, { copy: path, to: path, inside: kind }) : undefined;
  return [
    warning('format-shape', 'This is ignored. A format is { "date": … }, { "number": … } or { "duration": … }.', path, {
      fix: remedy,
    }),
  ];
}

function pickerOptions(component: JsonNode): Remark[] {
  const path = contextPath(component, 'options');
  if (!path)
    return hasContent(component)
      ? []
      : [error('missing-key', 'This picker needs “_options” in its context.', ['type'], { within: 'key' })];
  const options = entriesOf(nodeAt(component, path), 'array').map(({ node }) => node);
  if (!options.some(({ kind }) => kind === 'object')) return [];

  const values = options.flatMap((option) => stringAt(option, ['value']) ?? []);
  const remedy = replacement(path, values.length === options.length ? values : undefined);
  return [warning('picker-options', 'A picker’s options are a flat list of strings.', path, { fix: remedy })];
}

function sliderRange(component: JsonNode): Remark[] {
  const [path] = ['min', 'max', 'step'].flatMap((key) =>
    [contextPath(component, key)].filter((found) => found !== undefined),
  );
  const message =
    'The specification’s slider always runs from 0 to 1, so a runtime may ignore “_min”, “_max” and “_step”.';
  return path ? [note('slider-range', message, path, { within: 'key' })] : [];
}

function linkDestination(component: JsonNode): Remark[] {
  const destination = nodeAt(component, ['destination']);
  if (destination?.kind !== 'object' || typeOf(destination) === 'module') return [];
  return [
    warning('destination-not-module', 'A destination must be a module, or its events never fire.', ['destination']),
  ];
}

function prototypePlace(component: JsonNode): Remark[] {
  if (nodeAt(component, ['prototype'])) return [];
  const isOnlyChild = entriesOf(nodeAt(component, ['children']), 'array').length === 1;
  const strays: JsonPath[] = [
    ['context', 'prototype'],
    ['context', '_prototype'],
    ...(isOnlyChild ? [['children', 0]] : []),
  ];
  const stray = strays.find((path) => nodeAt(component, path));
  if (!stray) return [];

  const remedy = fix(
    'Move it to “prototype”',
    { copy: stray, to: ['prototype'] },
    { remove: stray[0] === 'children' ? ['children'] : stray },
  );
  return [
    error('misplaced-prototype', 'The component to repeat goes in “prototype”, beside “context”.', ['prototype'], {
      fix: remedy,
    }),
  ];
}

function missingBranch(component: JsonNode): Remark[] {
  const id = stringAt(component, ['id']);
  if (contextPath(component, 'falseComponent') || !contextPath(component, 'trueComponent')) return [];
  const remedy = id
    ? fix('Add an empty one', { set: ['context', '_falseComponent'], to: { id: `${id}_otherwise`, type: 'empty' } })
    : undefined;
  return [
    warning(
      'missing-false-branch',
      'This has no “_falseComponent”. Use an empty one to say that nothing should show.',
      [],
      { fix: remedy },
    ),
  ];
}

function axisOrder(component: JsonNode): Remark[] {
  return ['xAxis', 'yAxis'].flatMap((axis) => {
    const path = contextPath(component, axis) ?? [];
    const [min, max] = ['min', 'max']
      .map((key) => nodeAt(component, [...path, key]))
      .map((node) => (node?.kind === 'number' ? plainValue(node) : NaN));
    return Number(min) > Number(max)
      ? [error('axis-order', 'An axis’s “min” must not be above its “max”.', [...path, 'min'])]
      : [];
  });
}
