import type { ElementDetail, ElementDetailGroup } from '../../../protocol/inspection';
import { toJson } from '../language/json';
import { asDict, asList, asString, isDict, type Value, valueAt } from '../language/value';
import { stateValueJson } from './state-snapshot';
import type { View } from './view';

/** Abbreviates a nested component to its type and id, since its full definition would hide the other values. */
function displayJson(value: Value | undefined): string {
  const [type, id] = [asString(valueAt(value, 'type')), asString(valueAt(value, 'id'))];
  return type !== undefined && id !== undefined ? JSON.stringify(`${type} ${id}`) : stateValueJson(value ?? null);
}

function contextDetails({ definition, ownContext, props }: View): ElementDetail[] {
  return Array.from(asDict(definition.get('context')), ([key, source]) => {
    const resolved = ownContext.has(key) ? props.get(key.replace(/^_/, '')) : source;
    return { key, path: ['context', key], source: displayJson(source), json: displayJson(resolved) };
  });
}

/** A key that no ancestor declares, such as a row's `item`, is attributed to the ancestor that introduces it. */
function inheritedDetails({ site, definition }: View, ancestors: readonly View[]): ElementDetail[] {
  const inherited = [...site.context].filter(([key]) => valueAt(definition, 'context', key) === undefined);
  return inherited.map(([key, value]) => {
    const declaring = ancestors.findLast((view) => valueAt(view.definition, 'context', key) !== undefined);
    const owner = declaring ?? ancestors.findLast((view) => view.id !== '' && !view.site.context.has(key));
    const source = valueAt(declaring?.definition, 'context', key);
    return {
      key,
      path: declaring ? ['context', key] : [],
      from: owner && { file: owner.site.file, id: owner.id },
      source: source === undefined ? undefined : displayJson(source),
      json: displayJson(value),
    };
  });
}

function styleDetails(source: Value, resolved: Value | undefined, path: readonly string[]): ElementDetail[] {
  if (!isDict(source) || source.has('type'))
    return [
      { key: path.join('.'), path: ['style', ...path], source: displayJson(source), json: displayJson(resolved) },
    ];
  return [...source].flatMap(([key, inner]) => styleDetails(inner, valueAt(resolved, key), [...path, key]));
}

function eventDetails({ definition }: View): ElementDetail[] {
  return Array.from(asDict(definition.get('events')), ([key, handler]) => {
    const steps = (isDict(handler) ? [handler] : asList(handler)).flatMap((step) => valueAt(step, 'actions') ?? step);
    const names = steps.flatMap((action) =>
      Array.from(asDict(action), ([kind, body]) => `${kind} ${asString(valueAt(body, 'id')) ?? ''}`),
    );
    return { key, path: ['events', key], json: toJson(names) };
  });
}

/** The evaluated values of the last view in the path, each with its source from the file. */
export function getElementDetails(viewPath: readonly View[]): ElementDetailGroup[] {
  const view = viewPath.at(-1);
  if (!view) return [];
  return [
    { title: 'Context', facts: contextDetails(view) },
    { title: 'Inherited context', facts: inheritedDetails(view, viewPath.slice(0, -1)) },
    { title: 'Style', facts: styleDetails(asDict(view.definition.get('style')), view.style, []) },
    { title: 'Events', facts: eventDetails(view) },
  ].filter(({ facts }) => facts.length > 0);
}
