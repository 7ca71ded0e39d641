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
import { messageOf } from '../../common/error-message';

/** The elements from the root down to the first use of one. Empty if that is not on this page. */
export function elementPathTo({ root, elements }: PreparedSpec, id: string): TaggedElement[] {
  const parents = new Map<string, string | undefined>([[root, undefined]]);
  for (const key of parents.keys()) {
    const { children = [], slots = {} } = elements[key] ?? {};
    for (const child of [...children, ...Object.values(slots).flat()]) if (!parents.has(child)) parents.set(child, key);
  }
  const elementPath: TaggedElement[] = [];
  for (let key = parents.has(id) ? id : undefined; key !== undefined; key = parents.get(key)) {
    const element = elements[key];
    if (element) elementPath.unshift(element);
  }
  return elementPath;
}

/** The evaluation context of the last element of `elementPath`, using the first item of each enclosing list. */
export function contextAt(
  elementPath: readonly TaggedElement[],
  outermost: PropResolutionContext,
): PropResolutionContext {
  return elementPath.slice(0, -1).reduce((context, { repeat }) => {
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

/** Evaluates a value or a condition to JSON text. An error from a project's function becomes the result. */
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
  const detail = (path: string[], value: Json, json = evaluateAt(value, context)): ElementDetail => ({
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
      facts: membersOf(written.props).flatMap(([key, value]) => (value === null ? [] : detail(['props', key], value))),
    },
    {
      title: 'Showing',
      facts: [
        ...(visible === undefined ? [] : [detail(['visible'], visible, evaluateAt(visible, context, true))]),
        ...(repeat === undefined ? [] : [detail(['repeat'], repeat)]),
        ...(repeatItem === undefined
          ? []
          : [{ key: 'item', path: [], source: repeatBasePath, json: jsonOf(repeatItem) }]),
      ],
    },
    { title: 'Events', facts: actions('on') },
    { title: 'Watching', facts: actions('watch') },
  ].filter(({ facts }) => facts.length > 0);
}
