import type { ElementDetail, ElementDetailGroup } from '../../../protocol/inspection';
import { toJson } from '../language/json';
import { asDict, asList, asString, isDict, type Value, valueAt } from '../language/value';
import { stateValueJson } from './state-snapshot';
import type { View } from './view';

/** A component stands in the tree, and its whole definition would bury the values around it. */
function shown(value: Value | undefined): string {
  const [type, id] = [asString(valueAt(value, 'type')), asString(valueAt(value, 'id'))];
  return type !== undefined && id !== undefined ? JSON.stringify(`${type} ${id}`) : stateValueJson(value ?? null);
}

function contextFacts({ definition, ownContext, props }: View): ElementDetail[] {
  return Array.from(asDict(definition.get('context')), ([key, source]) => {
    const resolved = ownContext.has(key) ? props.get(key.replace(/^_/, '')) : source;
    return { key, path: ['context', key], source: shown(source), json: shown(resolved) };
  });
}

/** A key that no ancestor declares, such as a row's `item`, comes from the outermost one that hands it down. */
function inheritedFacts({ site, definition }: View, ancestors: readonly View[]): ElementDetail[] {
  const inherited = [...site.context].filter(([key]) => valueAt(definition, 'context', key) === undefined);
  return inherited.map(([key, value]) => {
    const declaring = ancestors.findLast((view) => valueAt(view.definition, 'context', key) !== undefined);
    const owner = declaring ?? ancestors.findLast((view) => view.id !== '' && !view.site.context.has(key));
    const source = valueAt(declaring?.definition, 'context', key);
    return {
      key,
      path: declaring ? ['context', key] : [],
      from: owner && { file: owner.site.file, id: owner.id },
      source: source === undefined ? undefined : shown(source),
      json: shown(value),
    };
  });
}

function styleFacts(source: Value, resolved: Value | undefined, path: readonly string[]): ElementDetail[] {
  if (!isDict(source) || source.has('type'))
    return [{ key: path.join('.'), path: ['style', ...path], source: shown(source), json: shown(resolved) }];
  return [...source].flatMap(([key, inner]) => styleFacts(inner, valueAt(resolved, key), [...path, key]));
}

function eventFacts({ definition }: View): ElementDetail[] {
  return Array.from(asDict(definition.get('events')), ([key, handler]) => {
    const steps = (isDict(handler) ? [handler] : asList(handler)).flatMap((step) => valueAt(step, 'actions') ?? step);
    const names = steps.flatMap((action) =>
      Array.from(asDict(action), ([kind, body]) => `${kind} ${asString(valueAt(body, 'id')) ?? ''}`),
    );
    return { key, path: ['events', key], json: toJson(names) };
  });
}

/** What the last view of a trail has worked out, beside what its file says. */
export function getElementDetails(trail: readonly View[]): ElementDetailGroup[] {
  const view = trail.at(-1);
  if (!view) return [];
  return [
    { title: 'Context', facts: contextFacts(view) },
    { title: 'Inherited context', facts: inheritedFacts(view, trail.slice(0, -1)) },
    { title: 'Style', facts: styleFacts(asDict(view.definition.get('style')), view.style, []) },
    { title: 'Events', facts: eventFacts(view) },
  ].filter(({ facts }) => facts.length > 0);
}
