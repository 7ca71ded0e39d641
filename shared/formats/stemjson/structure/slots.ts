import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../document/json-tree';
import { memoize } from '../../../util/memoize';
import type { Slot } from '../../interface/outline';
import { kindOf } from '../catalog/catalog';
import { STYLE_SLOTS, type StyleSlot } from '../style-slots';

/** Where a component's JSON contains other components. */
export interface SlotRule extends Omit<Slot, 'layers'> {
  readonly path: readonly string[];
  /** Each item of the list wraps its component in an object under this key. */
  readonly wrapper?: string;
}

export interface FilledSlot extends SlotRule {
  /** Paths are relative to the component that has the slot. */
  readonly items: readonly { readonly node: JsonNode; readonly path: JsonPath }[];
}

function singleSlot(label: string, name: string): SlotRule {
  return { name, label, path: name.split('.'), holds: 'one' };
}

const CHILDREN: SlotRule = { name: 'children', path: ['children'], holds: 'many' };
const DEPENDENCIES: SlotRule = { ...singleSlot('Components', 'dependencies'), holds: 'many', wrapper: 'component' };

const SLOTS_BY_TYPE = new Map<string, SlotRule[]>([
  ['dynamic', [singleSlot('Prototype', 'prototype')]],
  ['link', [{ ...singleSlot('Destination', 'destination'), accepts: ['module'] }]],
  ['conditional', [singleSlot('If true', 'context._trueComponent'), singleSlot('If false', 'context._falseComponent')]],
]);

function styleSlot(label: string, slot: StyleSlot): SlotRule {
  return singleSlot(label, ['style', ...STYLE_SLOTS[slot]].join('.'));
}

/** These show as soon as their modal or swipe action exists, so that they can be filled. */
const PRESENTATION_SLOTS: readonly SlotRule[] = [
  { ...styleSlot('Alert buttons', 'alert'), holds: 'many', accepts: ['button'] },
  styleSlot('Sheet', 'sheet'),
  styleSlot('Popover', 'popover'),
  styleSlot('Full screen', 'fullScreenCover'),
  styleSlot('Leading swipe', 'swipeLeading'),
  styleSlot('Trailing swipe', 'swipeTrailing'),
];

/** These show only while they hold a component: a background is usually a colour. */
const DECORATION_SLOTS: readonly SlotRule[] = [
  styleSlot('Background', 'background'),
  styleSlot('Overlay', 'overlay'),
  styleSlot('Button background', 'buttonBackground'),
  styleSlot('Button overlay', 'buttonOverlay'),
  styleSlot('Toolbar leading', 'toolbarLeading'),
  styleSlot('Toolbar trailing', 'toolbarTrailing'),
];

export function typeOf(component: JsonNode): string {
  return stringAt(component, ['type'])?.toLowerCase() ?? '';
}

export const slotsOf = memoize((component: JsonNode): readonly FilledSlot[] => {
  const type = typeOf(component);
  const has = (path: JsonPath): boolean => nodeAt(component, path) !== undefined;
  const rules = [
    ...(kindOf(type).hasChildren || has(CHILDREN.path) ? [CHILDREN] : []),
    ...(SLOTS_BY_TYPE.get(type) ?? []).map((rule) => withKeyAsWritten(rule, has)),
    ...PRESENTATION_SLOTS.filter((rule) => has(rule.path.slice(0, -1))),
    ...DECORATION_SLOTS.filter((rule) => has([...rule.path, 'type'])),
  ];
  const dependencies = fill(DEPENDENCIES, component);
  return [...rules.map((rule) => fill(rule, component)), ...(dependencies.items.length > 0 ? [dependencies] : [])];
});

/** A context key may be written without its underscore. */
function withKeyAsWritten(rule: SlotRule, has: (path: JsonPath) => boolean): SlotRule {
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
