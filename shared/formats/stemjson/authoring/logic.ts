import type { JsonEdit } from '../../../document/json-edit';
import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../document/json-tree';
import { type Json, plainValue } from '../../../document/plain-json';
import { printBlock, printMembers, sourceAt, styleOf } from '../../../document/text-style';
import type { LogicItem, LogicList, LogicTemplate } from '../../interface/authoring';
import type { Address } from '../../interface/outline';
import { createIdGenerator } from '../structure/fresh-ids';
import { componentAt } from '../structure/outline';
import { dependenciesOf } from '../structure/parts';
import { typeOf } from '../structure/slots';
import { ACTION_FORMS, HANDLER_FORMS, resourceForm } from './action-forms';
import { actionTemplates } from './action-templates';

const EVENT_LABELS = new Map<unknown, readonly [title: string, detail: string]>([
  ['onTap', ['Tap', 'The user taps it.']],
  ['onAppear', ['Appear', 'It comes on screen.']],
  ['onSubmit', ['Submit', 'Return is pressed in a field.']],
  ['onChange', ['State change', 'A state key gets a new value.']],
  ['onDoubleTap', ['Double tap', 'The user taps it twice.']],
  ['onLongPress', ['Long press', 'The user holds it.']],
  ['onRefresh', ['Pull to refresh', 'A list or a scroll is pulled down.']],
  ['onFocus', ['Focus', 'Typing starts in a field.']],
  ['onBlur', ['Blur', 'Typing ends in a field.']],
  ['onDisappear', ['Disappear', 'It leaves the screen.']],
  ['onRotate', ['Rotate', 'The device is turned.']],
  ['onCustom', ['App event', 'The host app sends an event.']],
]);

const RESOURCES = [
  ['repository', 'remote', 'Web API', 'Reads and writes JSON at an endpoint.'],
  ['repository', 'local', 'Local storage', 'Documents kept on the device.'],
  ['repository', 'secured', 'Keychain', 'Secrets kept on the device.'],
  ['repository', 'photos', 'Photo library', 'Lets the user pick photos.'],
  ['repository', 'firebase', 'Realtime database', 'Supplied by the app, and mocked in the preview.'],
  ['service', 'audio', 'Sounds', 'System sounds and haptics.'],
  ['service', 'push', 'Notifications', 'Local notifications.'],
  ['service', 'location', 'Location', 'Where the device is.'],
  ['action', 'state', 'Shared action', 'An action that several events can run.'],
] as const;

export function logicOf(root: JsonNode, address: Address): { events: LogicList[]; data: LogicList[] } {
  const { node, path } = componentAt(root, address);
  return {
    events: [eventList(root, [...path, 'events'])],
    data: typeOf(node) === 'module' ? [dependencyList(root, path)] : [],
  };
}

function eventList(root: JsonNode, path: JsonPath): LogicList {
  const items = entriesOf(nodeAt(root, path), 'object').flatMap(({ key, node }) => {
    const title = EVENT_LABELS.get(key)?.[0] ?? String(key);
    const at = [...path, key];
    if (key !== 'onChange' && key !== 'onCustom')
      return { title, summary: '', path: at, lists: [actionList(root, at, '')] };
    const handlers = node.kind === 'array' ? node.entries.map((entry) => [...at, entry.key]) : [at];
    return handlers.map((handler): LogicItem => {
      const form = { path: handler, schema: HANDLER_FORMS[key] };
      return { title, summary: '', path: handler, form, lists: [actionList(root, [...handler, 'actions'], '')] };
    });
  });
  const offers = [...EVENT_LABELS]
    .filter(([event]) => event === 'onChange' || !nodeAt(root, [...path, String(event)]))
    .map(([event, [title, detail]]) => ({ title, detail, edits: addEventEdits([...path, String(event)]) }));
  return {
    title: '',
    hint: 'Add an event, such as a tap, and then what should happen.',
    addLabel: 'Add event',
    items,
    offers,
  };
}

function addEventEdits(path: JsonPath): LogicTemplate['edits'] {
  const starters: Record<string, Json> = {
    onChange: { observed: '', actions: [] },
    onCustom: { name: 'event', actions: [] },
  };
  return (document): JsonEdit[] => {
    const source = printBlock(starters[String(path.at(-1))] ?? [], styleOf(document));
    const existing = nodeAt(document.root, path);
    const [events, event] = [path.slice(0, -1), String(path.at(-1))];
    if (!nodeAt(document.root, events))
      return [{ op: 'set', path: events, source: printMembers({ [event]: source }, styleOf(document)) }];
    if (!existing) return [{ op: 'set', path, source }];
    if (existing.kind === 'array') return [{ op: 'insert', path: [...path, existing.entries.length], source }];
    // Adding a second observer wraps the first one in a list.
    return [
      { op: 'set', path, source: `[${sourceAt(document, path)}]` },
      { op: 'insert', path: [...path, 1], source },
    ];
  };
}

function actionList(root: JsonNode, path: JsonPath, title: string): LogicList {
  const items = entriesOf(nodeAt(root, path), 'array').map(({ key, node }) => {
    const kind = entriesOf(node, 'object')[0]?.key ?? '';
    return actionItem(root, [...path, key], [...path, key, kind]);
  });
  return { title, hint: '', addLabel: 'Add action', items, offers: actionTemplates(path) };
}

function actionItem(root: JsonNode, path: JsonPath, body: JsonPath): LogicItem {
  const kind = String(body.at(-1));
  const { title = kind, schema, chains = {} } = ACTION_FORMS.get(kind) ?? {};
  return {
    title,
    summary: summaryOf(kind, nodeAt(root, [...body, 'input'])),
    path,
    form: schema && { path: body, schema },
    lists: Object.entries(chains).map(([chain, label]) => actionList(root, [...body, 'output', chain], label)),
  };
}

function summaryOf(kind: string, input: JsonNode | undefined): string {
  if (input?.kind !== 'object') return input ? JSON.stringify(plainValue(input)).replace(/^"|"$/g, '') : '';
  const parts = input.entries.flatMap(({ key, node }) => (kind === 'state' ? key : (stringAt(node, []) ?? [])));
  return parts.join(kind === 'state' ? ', ' : ' ');
}

function dependencyList(root: JsonNode, module: JsonPath): LogicList {
  const declared = dependenciesOf(nodeAt(root, module) ?? root).filter(({ role }) => role !== 'component');
  const items = declared.map(({ role, kind, id = '', path }): LogicItem => {
    const [entry, body] = [
      [...module, ...path.slice(0, 2)],
      [...module, ...path],
    ];
    if (role === 'action') return { ...actionItem(root, entry, body), summary: id };
    const title = RESOURCES.find((resource) => resource[1] === kind)?.[2] ?? kind;
    return { title, summary: id, path: entry, form: { path: body, schema: resourceForm(kind) }, lists: [] };
  });

  const offers = RESOURCES.map(([role, kind, title, detail]): LogicTemplate => ({
    title,
    detail,
    edits: (document, project) => {
      const config: Json = kind === 'remote' ? { endPoint: 'https://example.com/api' } : {};
      const id = createIdGenerator(project)(role === 'action' ? 'shared' : kind);
      const body: Json = role === 'action' ? { id, input: {} } : { id, config };
      // Insert before the shared components, which may only use dependencies declared earlier.
      const index = Number(declared.at(-1)?.path[1] ?? -1) + 1;
      return [
        {
          op: 'insert',
          path: [...module, 'dependencies', index],
          source: printBlock({ [role]: { [kind]: body } }, styleOf(document)),
        },
      ];
    },
  }));
  return {
    title: 'Dependencies',
    hint: 'Storage, web APIs and services that actions can call.',
    addLabel: 'Add dependency',
    items,
    offers,
  };
}
