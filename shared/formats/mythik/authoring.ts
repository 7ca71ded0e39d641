import { z } from 'zod';
import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../document/json-tree';
import { isObject, type Json, membersOf } from '../../document/plain-json';
import { printBlock, DEFAULT_STYLE } from '../../document/text-style';
import type { Project } from '../../package/project';
import type { LogicList, PaletteItem, Suggestion, Suggestions, ValueLocation } from '../interface/authoring';
import { withHints } from '../interface/catalog';
import type { ElementTemplate } from '../flat/clipboard';
import { actionList, handlerList, objectCard } from '../flat/events';
import { pointerEdits } from '../flat/state-renames';
import { createSuggestion, suggestInFlat } from '../flat/suggest';
import { treesIn } from '../flat/trees';
import type { Refactoring } from '../interface/capabilities';
import { GROUP_ORDER, guessPaletteEntry } from '../forms/prop-hints';
import { humanize } from '../../util/words';
import { MYTHIK_ACTIONS } from './actions';
import { catalog } from './catalog';
import { collectSymbols } from './symbols';
import { PRIMITIVES } from './primitives';
import { partsOf } from './specs';

interface Template {
  readonly type: string;
  /** Absent for an app-level template, which every screen can use. */
  readonly file?: string;
}

export function templatesIn(project: Project): Template[] {
  const namesIn = (file: string): string[] =>
    entriesOf(nodeAt(project.sources.get(file)?.good.json?.root, ['templates']), 'object').map(({ key }) =>
      String(key),
    );
  const shared = new Set(namesIn(project.entry));
  const ofScreens = [...project.sources.keys()].flatMap((file) =>
    [...new Set(namesIn(file))].filter((type) => !shared.has(type)).map((type) => ({ type, file })),
  );
  return [...Array.from(shared, (type) => ({ type })), ...ofScreens];
}

export function paletteOf(templates: readonly Template[], isApp: boolean): PaletteItem[] {
  const item = (type: string, group: string): PaletteItem => {
    const { description, glyph } = catalog.kindOf(type);
    return {
      id: type,
      type,
      title: isApp && type === 'screen' ? 'Titled page' : humanize(type),
      description,
      glyph,
      group,
    };
  };
  const items = [
    ...templates.map(({ type, file }) => ({ ...item(type, 'Yours'), file })),
    ...Array.from(PRIMITIVES, ([type, { holdsChildren = false }]) =>
      item(type, guessPaletteEntry(type, holdsChildren).group),
    ),
    ...(isApp ? [{ ...item('Screen', 'Navigation'), title: 'App screen' }] : []),
  ];
  return items.sort((first, second) => GROUP_ORDER.indexOf(first.group) - GROUP_ORDER.indexOf(second.group));
}

export function templateFor(type: string): ElementTemplate {
  const { example, holdsChildren } = PRIMITIVES.get(type) ?? {};
  return {
    key: type,
    members: example ? { type, props: example } : { type },
    children: holdsChildren ? [] : undefined,
  };
}

export function newScreen(name: string): string {
  const elements = {
    page: { type: 'stack', props: { gap: 12 }, style: { padding: 24 }, children: ['title'] },
    title: { type: 'text', props: { content: humanize(name), variant: 'heading' } },
  };
  return `${printBlock({ root: 'page', elements }, DEFAULT_STYLE)}\n`;
}

const CARDS = {
  sharedState: ['State', 'The values that the app starts with.', 'Add state key'],
  tokens: ['Tokens', 'Colours, sizes and variants.', 'Add tokens'],
  translations: ['Translations', 'Texts by language and key.', 'Add language'],
  templates: ['Templates', 'Elements to use by name.', 'Add template'],
  dataSources: ['Data sources', 'Requests that are repeated when their parameters change.', 'Add data source'],
  derive: ['Derived values', 'Values computed from the state, by path.', 'Add derived value'],
  forms: ['Forms', 'Fields that are checked together.', 'Add form'],
} as const;

/** Mythik does not evaluate expressions in these. */
const LITERAL_CARDS: ReadonlySet<string> = new Set(['sharedState', 'tokens', 'translations']);

export function logicOf(
  root: JsonNode,
  path: JsonPath,
  isOutermost: boolean,
): { events: LogicList[]; data: LogicList[] } {
  const cards = (keys: readonly (keyof typeof CARDS)[]): LogicList[] =>
    keys.map((key) => {
      const [title, hint, addLabel] = CARDS[key];
      const hints = { isOpen: true, isLiteral: LITERAL_CARDS.has(key), addLabel };
      return objectCard(root, [key], { title, hint, schema: withHints(z.looseObject({}), hints) });
    });
  if (path.at(-2) !== 'elements') {
    const isApp = path.length === 0 && partsOf(root)?.type === 'App';
    return { events: [], data: isApp ? cards(['sharedState', 'tokens', 'translations', 'templates']) : [] };
  }

  const primitive = PRIMITIVES.get(stringAt(root, [...path, 'type']) ?? '');
  const handlers = {
    path: [...path, 'on'],
    offered: primitive ? (primitive.events ?? []) : ['press', 'change'],
    titleOf: (event: string) => `On ${event}`,
    list: { title: '', hint: '', addLabel: 'Add event' },
  };
  const handlerLists = [handlerList(root, handlers, MYTHIK_ACTIONS)].filter(
    ({ items, offers }) => items.length + offers.length > 0,
  );
  if (!isOutermost) return { events: handlerLists, data: [] };
  return {
    events: [...handlerLists, actionList(root, ['initialActions'], MYTHIK_ACTIONS, 'When the screen opens')],
    data: cards(['dataSources', 'derive', 'forms', 'templates', 'tokens', 'translations']),
  };
}

/** Every screen reads the app's state. */
export const followKey: Refactoring['followKey'] = ({ root }, { path: [card, ...key] }, to) => {
  const isState = (path: JsonPath): boolean => path.length === 1 && path[0] === 'sharedState';
  return card === 'sharedState' && key.length > 0 ? pointerEdits(root, { key, to, scope: [], isState }) : [];
};

function dottedPaths(value: Json, prefix = ''): Suggestion[] {
  return membersOf(value).flatMap(([key, inner]) =>
    isObject(inner) ? dottedPaths(inner, `${prefix}${key}.`) : [createSuggestion(prefix + key, JSON.stringify(inner))],
  );
}

export function suggest({ project, file, path }: ValueLocation, before: string): Suggestions {
  const root = project.sources.get(file)?.good.json?.root ?? { kind: 'null', width: 0 };
  const symbols = collectSymbols(project, file);
  const offers = (names: Iterable<string>): Suggestion[] => Array.from(names, (name) => createSuggestion(name));
  const lists: Record<string, () => Suggestion[]> = {
    $token: () => dottedPaths(symbols.tokens),
    $i18n: () =>
      offers(new Set(membersOf(symbols.translations).flatMap(([, texts]) => membersOf(texts).map(([key]) => key)))),
    action: () => MYTHIK_ACTIONS.kinds.map(({ type, title }) => createSuggestion(type, title)),
    screen: () => offers(symbols.screens ?? []),
    initialScreen: () => offers(symbols.screens ?? []),
    formId: () => offers(symbols.forms),
    id: () => offers([...symbols.overlays.keys(), ...symbols.dataSources]),
    src: () => offers(project.assets.keys()),
  };
  const named = (key: unknown): Suggestion[] => new Map(Object.entries(lists)).get(String(key))?.() ?? [];
  return suggestInFlat({ root, trees: treesIn(partsOf(root)), path }, before, named);
}
