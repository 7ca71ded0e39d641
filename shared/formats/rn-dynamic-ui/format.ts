import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../document/json-tree';
import { membersOf } from '../../document/plain-json';
import type { LogicList, Suggestions, ValueLocation } from '../interface/authoring';
import { defineFormat, inOneSlice } from '../kit/define-format';
import { createSuggestion } from '../flat/suggest';
import type { Format } from '../interface/format';
import type { Address } from '../interface/outline';
import { GROUP_ORDER, guessPaletteEntry } from '../forms/prop-hints';
import { catalog, COMPONENTS, handlerForm } from './components';
import { flattenComponents, parseComponents } from './parts';
import { PLACEHOLDER_THEME } from './placeholder-data';
import { structure } from './structure';
import { validate } from './validate';
import { HANDLER } from './views';

function eventsOf(root: JsonNode, address: Address): LogicList[] {
  const part = structure.pathOf(root, address);
  const path = [...part, 'props'];
  const used = entriesOf(nodeAt(root, path), 'object')
    .map(({ key }) => String(key))
    .filter((key) => HANDLER.test(key));
  const component = COMPONENTS.get(stringAt(root, [...part, 'name']) ?? '');
  const offered = component ? (component.events ?? []) : ['onPress'];
  if (used.length + offered.length === 0) return [];

  const items = used.map((event) => ({
    title: event,
    summary: stringAt(root, [...path, event]) ?? '',
    path: [...path, event],
    form: { path, schema: handlerForm([event]) },
    lists: [],
  }));
  const offers = offered
    .filter((event) => !used.includes(event))
    .map((event) => ({
      title: event,
      detail: 'Calls a handler of your app.',
      edits: () => [
        { op: 'set', path: [...path, event], source: JSON.stringify(event.replace(/^on/, 'handle')) } as const,
      ],
    }));
  return [
    { title: '', hint: 'An event calls a handler of your app by its name.', addLabel: 'Add event', items, offers },
  ];
}

/** Suggests values that the file already uses for such a prop, since the app's data and theme are not part of it. */
function suggest({ project, file, path }: ValueLocation, before: string): Suggestions {
  const root = project.sources.get(file)?.good.json?.root;
  const key = String(path.at(-1));
  const props = (root ? flattenComponents(parseComponents(root)) : []).flatMap(({ node }) =>
    entriesOf(nodeAt(node, ['props']), 'object'),
  );
  const isAlike = (other: string, text: string): boolean =>
    HANDLER.test(key) ? HANDLER.test(other) : other === key && text.includes('.');
  const used = props.flatMap(({ key: other, node }) =>
    node.kind === 'string' && isAlike(String(other), node.value) ? node.value : [],
  );
  const tokens = membersOf(
    /color$/i.test(key) ? PLACEHOLDER_THEME.colors : PLACEHOLDER_THEME[key === 'fontSize' ? 'font' : 'none'],
  ).map(([name]) => name);
  const names = key === 'uri' ? [...project.assets.keys()] : [...used, ...tokens];
  return { start: 0, end: before.length, items: [...new Set(names)].map((name) => createSuggestion(name)) };
}

const palette = catalog.kinds
  .map(({ type, title, description, glyph }) => {
    const { group } = guessPaletteEntry(type, COMPONENTS.get(type)?.holdsContent ?? false);
    return { id: type, type, title, description, glyph, group };
  })
  .sort((first, second) => GROUP_ORDER.indexOf(first.group) - GROUP_ORDER.indexOf(second.group));

export const rnDynamicUi: Format = defineFormat({
  id: 'rn-dynamic-ui',
  catalog,
  structure,
  authoring: {
    palette,
    wrappers: ['View', 'ScrollView', 'TouchableOpacity', 'Pressable'],
    logic: (root, address) => ({ events: eventsOf(root, address), data: [] }),
    suggest,
  },
  validation: { validate: inOneSlice(validate) },
  preview: { caveat: 'Tendril’s own preview', keptScopes: ['data', 'theme', 'translation'] },
});
