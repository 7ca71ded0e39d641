import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../document/json-tree';
import { memoize } from '../../../util/memoize';
import type { Slot } from '../../interface/outline';
import { kindOf } from '../catalog/catalog';
import { STYLE_SLOTS, type StyleSlot } from '../style-slots';

/** Where a component keeps other components. */
export interface SlotRule extends Omit<Slot, 'layers'> {
  readonly path: readonly string[];
  /** Each item of the list wraps its component in an object under this key. */
  readonly wrapper?: string;
}

export interface FilledSlot extends SlotRule {
  /** Paths lead from the component that has the slot. */
  readonly items: readonly { readonly node: JsonNode; readonly path: JsonPath }[];
}

function one(label: string, name: string): SlotRule {
  return { name, label, path: name.split('.'), holds: 'one' };
}

const CHILDREN: SlotRule = { name: 'children', path: ['children'], holds: 'many' };
const DEPENDENCIES: SlotRule = { ...one('Components', 'dependencies'), holds: 'many', wrapper: 'component' };

const SLOTS_BY_TYPE = new Map<string, SlotRule[]>([
  ['dynamic', [one('Prototype', 'prototype')]],
  ['link', [{ ...one('Destination', 'destination'), accepts: ['module'] }]],
  ['conditional', [one('If true', 'context._trueComponent'), one('If false', 'context._falseComponent')]],
]);

function inStyle(label: string, slot: StyleSlot): SlotRule {
  return one(label, ['style', ...STYLE_SLOTS[slot]].join('.'));
}

/** These show as soon as their modal or swipe action exists, so that they can be filled. */
const PRESENTED: readonly SlotRule[] = [
  { ...inStyle('Alert buttons', 'alert'), holds: 'many', accepts: ['button'] },
  inStyle('Sheet', 'sheet'),
  inStyle('Popover', 'popover'),
  inStyle('Full screen', 'fullScreenCover'),
  inStyle('Leading swipe', 'swipeLeading'),
  inStyle('Trailing swipe', 'swipeTrailing'),
];

/** These show only while they hold a component: a background is usually a colour. */
const DECORATIONS: readonly SlotRule[] = [
  inStyle('Background', 'background'),
  inStyle('Overlay', 'overlay'),
  inStyle('Button background', 'buttonBackground'),
  inStyle('Button overlay', 'buttonOverlay'),
  inStyle('Toolbar leading', 'toolbarLeading'),
  inStyle('Toolbar trailing', 'toolbarTrailing'),
];

export function typeOf(component: JsonNode): string {
  return stringAt(component, ['type'])?.toLowerCase() ?? '';
}

export const slotsOf = memoize((component: JsonNode): readonly FilledSlot[] => {
  const type = typeOf(component);
  const has = (path: JsonPath): boolean => nodeAt(component, path) !== undefined;
  const rules = [
    ...(kindOf(type).hasChildren || has(CHILDREN.path) ? [CHILDREN] : []),
    ...(SLOTS_BY_TYPE.get(type) ?? []).map((rule) => asSpelled(rule, has)),
    ...PRESENTED.filter((rule) => has(rule.path.slice(0, -1))),
    ...DECORATIONS.filter((rule) => has([...rule.path, 'type'])),
  ];
  const dependencies = fill(DEPENDENCIES, component);
  return [...rules.map((rule) => fill(rule, component)), ...(dependencies.items.length > 0 ? [dependencies] : [])];
});

/** A context key may be written without its underscore. */
function asSpelled(rule: SlotRule, has: (path: JsonPath) => boolean): SlotRule {
  const plain = rule.path.map((key) => key.replace(/^_/, ''));
  return !has(rule.path) && has(plain) ? { ...rule, path: plain } : rule;
}

function fill(rule: SlotRule, component: JsonNode): FilledSlot {
  const wrapper = rule.wrapper === undefined ? [] : [rule.wrapper];
  const listed = entriesOf(nodeAt(component, rule.path), 'array').map(({ key }) => [...rule.path, key, ...wrapper]);
  const items = (rule.holds === 'one' ? [rule.path] : listed).flatMap((path) => {
    const node = nodeAt(component, path);
    return node?.kind === 'object' ? [{ node, path }] : [];
  });
  return { ...rule, items };
}
