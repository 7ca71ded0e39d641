import { z } from 'zod';
import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../document/json-tree';
import type { LogicList, PaletteItem, Suggestion, Suggestions, ValueLocation } from '../interface/authoring';
import { withHints } from '../interface/catalog';
import type { ElementTemplate } from '../flat/clipboard';
import { handlerList, objectCard } from '../flat/events';
import { pointerEdits } from '../flat/state-renames';
import { createSuggestion, pointersAt, suggestInFlat } from '../flat/suggest';
import { treesIn } from '../flat/trees';
import type { Refactoring } from '../interface/capabilities';
import { GROUP_ORDER, guessPaletteEntry } from '../forms/prop-hints';
import { humanize } from '../../util/words';
import { appOf } from './app';
import { sampleAddress } from './routes';
import type { ResolvedCatalog } from './catalog/resolved-catalog';

const STATE_FORM = withHints(z.looseObject({}), { isOpen: true, isLiteral: true, addLabel: 'Add state key' });

export function paletteOf({ components, catalog }: ResolvedCatalog, isApp: boolean): PaletteItem[] {
  const items = Array.from(components.values(), ({ type, title, description, glyph, slots, origin }) => {
    const group = origin === 'standard' ? guessPaletteEntry(type, slots.length > 0).group : 'Yours';
    return { id: type, type, title, description, glyph, group };
  });
  const parts = (isApp ? ['Route', 'Layout'] : []).map((type) => ({
    ...catalog.kindOf(type),
    id: type,
    group: 'Navigation',
  }));
  return [...parts, ...items].sort(
    (first, second) => GROUP_ORDER.indexOf(first.group) - GROUP_ORDER.indexOf(second.group),
  );
}

export function templateFor({ components }: ResolvedCatalog, type: string): ElementTemplate {
  const key = humanize(type).toLowerCase().replaceAll(' ', '-');
  return { key, members: { type, props: components.get(type)?.example ?? {} }, children: [] };
}

/** `path` is that of the selected layer, and `isOutermost` whether it is the first layer of a file or of a part. */
export function logicOf(
  { components, actions, surface }: ResolvedCatalog,
  root: JsonNode,
  path: JsonPath,
  isOutermost: boolean,
): { events: LogicList[]; data: LogicList[] } {
  const state = (at: JsonPath): LogicList =>
    objectCard(root, [...at, 'state'], { title: 'State', hint: 'The initial state values.', schema: STATE_FORM });
  if (path.at(-2) !== 'elements') return { events: [], data: [state(path[0] === 'routes' ? [...path, 'page'] : path)] };

  const tree = treesIn(appOf(root)).find((it) => it.path.join() === path.slice(0, -2).join());
  const component = components.get(stringAt(root, [...path, 'type']) ?? '');
  const on = {
    path: [...path, 'on'],
    offered: component?.events ?? ['press', 'change'],
    titleOf: (event: string) => `On ${humanize(event).toLowerCase()}`,
    list: { title: '', hint: '', addLabel: 'Add event' },
  };
  const watch = {
    path: [...path, 'watch'],
    offered: pointersAt(root, tree).map(({ text }) => text),
    titleOf: (pointer: string) => `When ${pointer} changes`,
    list: { title: '', hint: '', addLabel: 'Watch state' },
  };
  const lists = [...(surface.runs.includes('on') ? [on] : []), ...(surface.runs.includes('watch') ? [watch] : [])];
  return {
    events: lists
      .map((handlers) => handlerList(root, handlers, actions))
      .filter(({ items, offers }) => items.length + offers.length > 0),
    data: isOutermost ? [state([])] : [],
  };
}

/** The whole file, a layout and a route's page can each have state. */
function isState(path: JsonPath): boolean {
  const depth = { layouts: 3, routes: 4 }[String(path[0])] ?? 1;
  return path.length === depth && path.at(-1) === 'state';
}

export const followKey: Refactoring['followKey'] = (file, { file: renamedFile, path }, to) => {
  const depth = path.findIndex((_, index) => isState(path.slice(0, index + 1))) + 1;
  if (file.path !== renamedFile || depth === 0 || depth === path.length) return [];
  // A layout's state is seen by its pages too.
  const scope = path[0] === 'routes' ? path.slice(0, 2) : [];
  return pointerEdits(file.root, { key: path.slice(depth), to, scope, isState });
};

export function suggest(
  { actions, projectCatalog }: ResolvedCatalog,
  { project, file, path }: ValueLocation,
  before: string,
): Suggestions {
  const root = project.sources.get(file)?.good.json?.root ?? { kind: 'null', width: 0 };
  const keysOf = (key: string): string[] => entriesOf(nodeAt(root, [key]), 'object').map((entry) => String(entry.key));
  const named = (key: unknown): Suggestion[] => {
    if (key === 'action')
      return [
        ...actions.kinds.filter(({ type }) => type).map(({ type, title }) => createSuggestion(type, title)),
        ...(projectCatalog?.handlers ?? []).map((name) => createSuggestion(name)),
      ];
    if (key === '$computed') return (projectCatalog?.functions ?? []).map((name) => createSuggestion(name));
    if (key === 'href' || key === 'navigate')
      return keysOf('routes').map((pattern) => createSuggestion(sampleAddress(pattern), pattern));
    if (key === 'src') return [...project.assets.keys()].map((asset) => createSuggestion(asset));
    return key === 'layout' ? keysOf('layouts').map((name) => createSuggestion(name)) : [];
  };
  return suggestInFlat({ root, trees: treesIn(appOf(root)), path }, before, named);
}
