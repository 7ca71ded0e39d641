import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../../document/json-tree';
import { error, fix, type FixStep, type NodeDiagnostic, warning } from '../../../diagnostics/node-diagnostic';
import { typeOf } from '../../structure/slots';
import { colorMistakes } from './colors';
import { incompleteGradient, incompleteTracks } from './incomplete-styles';

const STYLE_ROOTS: readonly JsonPath[] = [['style'], ['style', 'button', 'custom']];
const PAINTS: readonly JsonPath[] = [
  ...STYLE_ROOTS.flatMap((root) => ['background', 'foreground'].map((key) => [...root, 'common', key])),
  ['style', 'shape', 'fill'],
  ['style', 'shape', 'stroke', 'content'],
];

/** Reports SwiftUI, UIKit and React Native idioms that StemJSON does not support. */
export function styleMistakes(component: JsonNode): NodeDiagnostic[] {
  if (!nodeAt(component, ['style']) && !nodeAt(component, ['context', '_color'])) return [];
  const paints = PAINTS.filter((path) => nodeAt(component, path)?.kind === 'object');
  return [
    ...STYLE_ROOTS.flatMap((root) => [
      ...layoutMistakes(component, [...root, 'layout']),
      ...fontMistakes(component, [...root, 'common', 'font']),
    ]),
    ...paints.flatMap((path) => paintMistakes(component, path)),
    ...paints.flatMap((path) => incompleteGradient(component, [...path, 'gradient'])),
    ...incompleteTracks(component),
    ...colorMistakes(component),
  ];
}

function layoutMistakes(component: JsonNode, layout: JsonPath): NodeDiagnostic[] {
  const has = (...keys: JsonPath): boolean => nodeAt(component, [...layout, ...keys]) !== undefined;
  const diagnostics: NodeDiagnostic[] = [];
  const reportIgnored = (code: string, message: string, path: JsonPath, title: string, steps: FixStep[]): void => {
    diagnostics.push(
      warning(code, message, path, { within: 'key', fix: steps.length > 0 ? fix(title, ...steps) : undefined }),
    );
  };

  if (has('padding', 'all')) {
    const [padding, all] = [
      [...layout, 'padding'],
      [...layout, 'padding', 'all'],
    ];
    const axes = ['horizontal', 'vertical'].filter((axis) => !has('padding', axis));
    const isAlone = entriesOf(nodeAt(component, padding), 'object').length === 1;
    const steps = isAlone
      ? [{ copy: all, to: padding }]
      : [...axes.map((axis) => ({ copy: all, to: [...padding, axis] })), { remove: all }];
    reportIgnored(
      'padding-all',
      'Padding has no “all”. A single number pads every side.',
      all,
      'Pad every side',
      steps,
    );
  }
  if (has('frame')) {
    const frame = [...layout, 'frame'];
    const keys = entriesOf(nodeAt(component, frame), 'object').map(({ key }) => key);
    const steps = [...keys.map((key) => ({ copy: [...frame, key], to: [...layout, key] })), { remove: frame }];
    const canUnwrap = keys.length > 0 && !keys.some((key) => has(key));
    reportIgnored(
      'frame-wrapper',
      'Sizes go directly under “layout”, with no “frame”.',
      frame,
      'Unwrap it',
      canUnwrap ? steps : [],
    );
  }
  if (has('spacing') && /^([vh]stack|grid)$/.test(typeOf(component))) {
    const [from, to] = [
      [...layout, 'spacing'],
      ['context', '_spacing'],
    ];
    const steps = nodeAt(component, to) ? [] : [{ copy: from, to }, { remove: from }];
    reportIgnored(
      'spacing-in-style',
      'A stack’s spacing is “_spacing” in its context.',
      from,
      'Move it to the context',
      steps,
    );
  }
  return diagnostics;
}

function fontMistakes(component: JsonNode, font: JsonPath): NodeDiagnostic[] {
  const has = (key: string): boolean => nodeAt(component, [...font, key]) !== undefined;
  const kind = stringAt(component, [...font, 'kind']);
  const unknown = ['tracking', 'leading'].filter(has).map((key) => {
    const path = [...font, key];
    return warning('unknown-font-key', `A font has no “${key}”.`, path, {
      within: 'key',
      fix: fix('Remove it', { remove: path }),
    });
  });
  if (!has('size') || kind === 'system') return unknown;

  const quickFix =
    kind === undefined ? fix('Make it a system font', { set: [...font, 'kind'], to: 'system' }) : undefined;
  const message = 'A size applies only to a font with "kind": "system".';
  return [
    ...unknown,
    warning('font-size-without-system', message, [...font, 'size'], { within: 'key', fix: quickFix }),
  ];
}

function paintMistakes(component: JsonNode, path: JsonPath): NodeDiagnostic[] {
  const has = (...keys: string[]): boolean => nodeAt(component, [...path, ...keys]) !== undefined;
  if (['linear', 'radial', 'angular'].some((kind) => has(kind))) {
    const quickFix = fix('Wrap it in “gradient”', { copy: path, to: path, inside: 'gradient' });
    return [error('bare-gradient', 'A gradient must be wrapped as { "gradient": … }.', path, { fix: quickFix })];
  }
  if (has('color', 'gradient')) {
    const quickFix = fix('Take it out of “color”', { copy: [...path, 'color'], to: path });
    return [error('bare-gradient', 'A gradient replaces “color”. It cannot go inside it.', path, { fix: quickFix })];
  }
  const isForeground = path.at(-1) === 'foreground';
  return isForeground && has('material') ? [error('invalid-value', 'A foreground cannot be a material.', path)] : [];
}
