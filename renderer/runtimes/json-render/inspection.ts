import {
  evaluateVisibility,
  type PropResolutionContext,
  resolvePropValue,
  resolveRepeatStatePath,
  VisibilityConditionStrictSchema,
} from '@json-render/core';
import { itemsOf, type Json, membersOf, textOf } from '#shared/document/plain-json';
import { valueAt } from '#shared/formats/flat/state-paths';
import { bindingsOf, type PreparedSpec, type TaggedElement } from '#shared/formats/json-render/prepare';
import type { ElementDetail, ElementDetailGroup } from '#shared/protocol/inspection';
import { jsonOf } from '../kit/json-text';
import { messageOf } from '../kit/error-message';

/** The elements from the root down to the first use of one. Empty if that is not on this page. */
export function trailTo({ root, elements }: PreparedSpec, id: string): TaggedElement[] {
  const parents = new Map<string, string | undefined>([[root, undefined]]);
  for (const key of parents.keys()) {
    const { children = [], slots = {} } = elements[key] ?? {};
    for (const child of [...children, ...Object.values(slots).flat()]) if (!parents.has(child)) parents.set(child, key);
  }
  const trail: TaggedElement[] = [];
  for (let key = parents.has(id) ? id : undefined; key !== undefined; key = parents.get(key)) {
    const element = elements[key];
    if (element) trail.unshift(element);
  }
  return trail;
}

/** What expressions read at the end of a trail, in the first item of each list around it. */
export function contextAt(trail: readonly TaggedElement[], outermost: PropResolutionContext): PropResolutionContext {
  return trail.slice(0, -1).reduce((context, { repeat }) => {
    const list = repeat && resolveRepeatStatePath(repeat.statePath, context.repeatBasePath);
    if (list === undefined) return context;
    return {
      ...context,
      repeatItem: itemsOf(valueAt(context.stateModel as Json, list))[0],
      repeatIndex: 0,
      repeatBasePath: `${list}/0`,
    };
  }, outermost);
}

/** A value, or a condition, as JSON text. A project's own function may throw. */
export function evaluateAt(value: Json, context: PropResolutionContext, isCondition = false): string {
  const condition = VisibilityConditionStrictSchema.safeParse(value).data;
  const compares = membersOf(value).length > 1 || ['$and', '$or'].some((key) => membersOf(value)[0]?.[0] === key);
  try {
    return jsonOf(
      condition !== undefined && (isCondition || compares)
        ? evaluateVisibility(condition, context)
        : resolvePropValue(value, context),
    );
  } catch (error) {
    return jsonOf(`Failed: ${messageOf(error)}`);
  }
}

export function getElementDetails(element: TaggedElement, context: PropResolutionContext): ElementDetailGroup[] {
  const written = element.written();
  const fact = (path: string[], value: Json, json = evaluateAt(value, context)): ElementDetail => ({
    key: path.at(-1) ?? '',
    path,
    source: jsonOf(value),
    json,
  });
  const actions = (kind: string): ElementDetail[] =>
    membersOf(written[kind]).map(([name, handler]) => ({
      key: name,
      path: [kind, name],
      json: jsonOf(bindingsOf(handler).map(({ action }) => textOf(action))),
    }));
  const { visible, repeat } = written;
  const { repeatItem, repeatBasePath = '' } = context;
  return [
    {
      title: 'Props',
      facts: membersOf(written.props).flatMap(([key, value]) => (value === null ? [] : fact(['props', key], value))),
    },
    {
      title: 'Showing',
      facts: [
        ...(visible === undefined ? [] : [fact(['visible'], visible, evaluateAt(visible, context, true))]),
        ...(repeat === undefined ? [] : [fact(['repeat'], repeat)]),
        ...(repeatItem === undefined
          ? []
          : [{ key: 'item', path: [], source: repeatBasePath, json: jsonOf(repeatItem) }]),
      ],
    },
    { title: 'Events', facts: actions('on') },
    { title: 'Watching', facts: actions('watch') },
  ].filter(({ facts }) => facts.length > 0);
}
