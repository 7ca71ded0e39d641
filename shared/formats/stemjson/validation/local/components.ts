import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../../document/json-tree';
import { plainValue } from '../../../../document/plain-json';
import {
  error,
  fix,
  note,
  type NodeDiagnostic,
  renameKeyFix,
  replaceValueFix,
  warning,
} from '../../../diagnostics/node-diagnostic';
import { contextPath } from '../../structure/parts';
import { typeOf } from '../../structure/slots';
import { formatShape } from './formats';
import { sourceDiagnostics } from './sources';

type Rule = (component: JsonNode) => NodeDiagnostic[];

const RULES = new Map<string, Rule>([
  ['button', textOnButton],
  ['image', imageSize],
  ['text', formatShape],
  ['picker', pickerOptions],
  ['slider', sliderRange],
  ['link', linkDestination],
  ['dynamic', misplacedPrototype],
  ['conditional', missingBranch],
  ['chart', axisOrder],
  ['splitview', columnCount],
]);

/** Rules that belong to one type of component. */
export function componentDiagnostics(component: JsonNode): NodeDiagnostic[] {
  return [
    ...(RULES.get(typeOf(component))?.(component) ?? []),
    ...sourceDiagnostics(component),
    ...leftoverDebug(component),
  ];
}

function leftoverDebug(component: JsonNode): NodeDiagnostic[] {
  const path = ['context', '_debug'];
  const message = '“_debug” is for development, and should not be in a module that ships.';
  return nodeAt(component, path) ? [note('debug-key', message, path, { within: 'key' })] : [];
}

function columnCount(component: JsonNode): NodeDiagnostic[] {
  const { length } = entriesOf(nodeAt(component, ['children']), 'array');
  const message = `A split view has two or three children, one for each column, and this has ${length}.`;
  return length === 2 || length === 3 ? [] : [warning('column-count', message, [])];
}

function hasContent(component: JsonNode): boolean {
  return entriesOf(nodeAt(component, ['children']), 'array').length > 0;
}

function textOnButton(component: JsonNode): NodeDiagnostic[] {
  const path = ['context', '_text'];
  if (contextPath(component, 'label') || hasContent(component)) return [];
  if (!nodeAt(component, path))
    return contextPath(component, 'image')
      ? []
      : [warning('empty-button', 'This button has neither a “_label” nor children.', [])];
  return [
    warning('text-on-button', 'A button shows its “_label”, and ignores “_text”.', path, {
      within: 'key',
      fix: renameKeyFix(path, '_label'),
    }),
  ];
}

function imageSize(component: JsonNode): NodeDiagnostic[] {
  const isSized = ['width', 'height', 'maxWidth', 'maxHeight'].some((key) =>
    nodeAt(component, ['style', 'layout', key]),
  );
  return isSized
    ? []
    : [
        warning(
          'image-without-size',
          'An image needs a width or a height in style.layout, or it has zero size on a phone.',
          [],
        ),
      ];
}

function pickerOptions(component: JsonNode): NodeDiagnostic[] {
  const path = contextPath(component, 'options');
  if (!path) return [];
  const options = entriesOf(nodeAt(component, path), 'array').map(({ node }) => node);
  if (!options.some(({ kind }) => kind === 'object')) return [];

  const values = options.flatMap((option) => stringAt(option, ['value']) ?? []);
  const quickFix = replaceValueFix(path, values.length === options.length ? values : undefined);
  return [warning('picker-options', 'A picker’s options are a flat list of strings.', path, { fix: quickFix })];
}

function sliderRange(component: JsonNode): NodeDiagnostic[] {
  const [path] = ['min', 'max', 'step'].flatMap((key) =>
    [contextPath(component, key)].filter((found) => found !== undefined),
  );
  const message =
    'The specification’s slider always runs from 0 to 1, so a runtime may ignore “_min”, “_max” and “_step”.';
  return path ? [note('slider-range', message, path, { within: 'key' })] : [];
}

function linkDestination(component: JsonNode): NodeDiagnostic[] {
  const destination = nodeAt(component, ['destination']);
  if (destination?.kind !== 'object' || typeOf(destination) === 'module') return [];
  return [
    warning('destination-not-module', 'A destination must be a module, or its events never fire.', ['destination']),
  ];
}

function misplacedPrototype(component: JsonNode): NodeDiagnostic[] {
  if (nodeAt(component, ['prototype'])) return [];
  const isOnlyChild = entriesOf(nodeAt(component, ['children']), 'array').length === 1;
  const candidates: JsonPath[] = [
    ['context', 'prototype'],
    ['context', '_prototype'],
    ...(isOnlyChild ? [['children', 0]] : []),
  ];
  const misplaced = candidates.find((path) => nodeAt(component, path));
  if (!misplaced) return [];

  const quickFix = fix(
    'Move it to “prototype”',
    { copy: misplaced, to: ['prototype'] },
    { remove: misplaced[0] === 'children' ? ['children'] : misplaced },
  );
  return [
    error('misplaced-prototype', 'The component to repeat goes in “prototype”, beside “context”.', ['prototype'], {
      fix: quickFix,
    }),
  ];
}

function missingBranch(component: JsonNode): NodeDiagnostic[] {
  const id = stringAt(component, ['id']);
  if (contextPath(component, 'falseComponent') || !contextPath(component, 'trueComponent')) return [];
  const quickFix = id
    ? fix('Add an empty one', { set: ['context', '_falseComponent'], to: { id: `${id}_otherwise`, type: 'empty' } })
    : undefined;
  return [
    warning(
      'missing-false-branch',
      'This has no “_falseComponent”. Use an empty one to say that nothing should show.',
      [],
      { fix: quickFix },
    ),
  ];
}

function axisOrder(component: JsonNode): NodeDiagnostic[] {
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
