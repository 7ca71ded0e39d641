import type { z } from 'zod';
import type { JsonEdit } from '../../document/json-edit';
import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../document/json-tree';
import type { Json } from '../../document/plain-json';
import { printBlock, printList, sourceAt, styleOf } from '../../document/text-style';
import type { LogicItem, LogicList, LogicTemplate } from '../interface/authoring';
import type { ActionKind } from '../interface/catalog';

/** The actions that a format's bindings can name. A binding is `{ action, params }`, alone or in a list. */
export interface Actions {
  readonly kinds: readonly (ActionKind & { readonly example: Json })[];
  formOf(action: string): z.ZodObject;
}

/** Each binding of a handler, with its path from the handler. */
export function bindingsIn(handler: JsonNode | undefined): { node: JsonNode; path: JsonPath }[] {
  if (handler?.kind === 'object') return [{ node: handler, path: [] }];
  return entriesOf(handler, 'array').map(({ key, node }) => ({ node, path: [key] }));
}

export function actionList(root: JsonNode, path: JsonPath, actions: Actions, title = ''): LogicList {
  const items = bindingsIn(nodeAt(root, path)).map(({ node, path: inner }): LogicItem => {
    const action = stringAt(node, ['action']) ?? '';
    const bindingPath = [...path, ...inner];
    const known = actions.kinds.find(({ type }) => type === action);
    const summary = stringAt(node, ['params', 'statePath']) ?? '';
    return {
      title: known?.title ?? (action || 'Action'),
      summary,
      path: bindingPath,
      form: { path: bindingPath, schema: actions.formOf(action) },
      lists: [],
    };
  });
  const offers = actions.kinds.map(({ title: name, description, example }): LogicTemplate => ({
    title: name,
    detail: description,
    edits: (document): JsonEdit[] => {
      const [style, handler] = [styleOf(document), nodeAt(document.root, path)];
      const source = printBlock(example, style);
      if (handler?.kind === 'object')
        return [{ op: 'set', path, source: printList([sourceAt(document, path), source], style) }];
      return [{ op: 'insert', path: [...path, entriesOf(handler, 'array').length], source }];
    },
  }));
  return { title, hint: '', addLabel: 'Add action', items, offers };
}

interface Handlers {
  /** The object of handlers by name. */
  readonly path: JsonPath;
  readonly offered: readonly string[];
  readonly titleOf: (name: string) => string;
  readonly list: Pick<LogicList, 'title' | 'hint' | 'addLabel'>;
}

export function handlerList(root: JsonNode, { path, offered, titleOf, list }: Handlers, actions: Actions): LogicList {
  const present = entriesOf(nodeAt(root, path), 'object').map(({ key }) => String(key));
  return {
    ...list,
    items: present.map((name) => {
      const inner = actionList(root, [...path, name], actions);
      return {
        title: titleOf(name),
        summary: inner.items.map(({ title }) => title).join(', '),
        path: [...path, name],
        lists: [inner],
      };
    }),
    offers: offered
      .filter((name) => !present.includes(name))
      .map((name) => ({
        title: titleOf(name),
        detail: '',
        edits: () => [{ op: 'set', path: [...path, name], source: '[]' }],
      })),
  };
}

/** A card with a form for one object of the file, or a template to add the object if it is absent. */
export function objectCard(
  root: JsonNode,
  path: JsonPath,
  card: { title: string; hint: string; schema: z.ZodObject },
): LogicList {
  const { title, hint, schema } = card;
  const exists = nodeAt(root, path)?.kind === 'object';
  return {
    title: '',
    hint,
    addLabel: `Add ${title.toLowerCase()}`,
    items: exists ? [{ title, summary: '', path, form: { path, schema }, lists: [] }] : [],
    offers: exists ? [] : [{ title, detail: hint, edits: () => [{ op: 'set', path, source: '{}' }] }],
  };
}
