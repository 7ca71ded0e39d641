import { toJson } from '../language/json';
import { valueAtPath } from '../language/operators';
import { asDict, asString } from '../language/value';
import type { ActionRecord } from './actions/runner';
import type { View } from './view';

function requestOf({ ownContext }: View): { area: string; path: string } {
  const request = ownContext.get('_debug');
  const [area = '', path] = [...asDict(request)][0] ?? [asString(request)];
  return { area, path: asString(path) ?? '' };
}

/** The console line that `_debug` requests each time the view is built. Undefined if its path has no value. */
export function debugLine(view: View): string | undefined {
  const { area, path } = requestOf(view);
  const areas = new Map([
    ['context', new Map([...view.ownContext].filter(([key]) => key !== '_debug'))],
    ['style', view.style],
    ['events', asDict(view.definition.get('events'))],
  ]);
  const value = valueAtPath(areas.get(area) ?? null, path);
  return value === null ? undefined : `_debug ${[area, path].filter(Boolean).join('.')} = ${toJson(value)}`;
}

/** With `events`, each action that the view triggers is traced too. */
export function debugTrace({ view, event, kind, id, input, branch }: ActionRecord): string | undefined {
  const { area, path } = requestOf(view);
  if (area !== 'events' || (path !== '' && path.split(/[.[]/)[0] !== event)) return undefined;
  return `_debug ${event} → ${kind} ${id} ${toJson(input)}${branch === 'failure' ? ' failed' : ''}`;
}
