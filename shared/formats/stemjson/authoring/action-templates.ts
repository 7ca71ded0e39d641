import { EditRefused } from '../../../document/json-edit';
import { entriesOf, type JsonPath, nodeAt } from '../../../document/json-tree';
import type { Json } from '../../../document/plain-json';
import { printBlock, styleOf } from '../../../document/text-style';
import type { LogicTemplate, ValueLocation } from '../../interface/authoring';
import { createIdGenerator } from '../structure/fresh-ids';
import { dependencyIds, scopeAt } from './scope-at';
import { screens } from './suggest';

/** A template for a new action. Its input is filled in with the likeliest names in scope. */
interface ActionTemplate {
  readonly title: string;
  readonly detail: string;
  readonly kind: string;
  readonly id: string;
  readonly input: (location: ValueLocation) => Json;
}

function required<Found>(found: Found | undefined, what: string): Found {
  if (found === undefined) throw new EditRefused(`Add ${what} first.`);
  return found;
}

function stateKey(location: ValueLocation, matches: (initial: Json) => boolean): string | undefined {
  return [...scopeAt(location).state].find(([, initial]) => matches(initial))?.[0];
}

function append(location: ValueLocation): Json {
  const list = required(stateKey(location, Array.isArray), 'a list to the module’s state');
  const text = stateKey(location, (initial) => typeof initial === 'string');
  if (text === undefined) return { [list]: `{{ \${${list}} + ['New item'] }}` };
  return { [list]: `{{ \${${list}} + [\${${text}}] }}`, [text]: '' };
}

function flip(location: ValueLocation): Json {
  const key = required(
    stateKey(location, (initial) => typeof initial === 'boolean'),
    'an on-or-off key to the module’s state',
  );
  return { [key]: `{{ !\${${key}} }}` };
}

const repository = ({ project }: ValueLocation): string =>
  required(dependencyIds(project, 'repository')[0], 'a repository under Data');

function actionTemplate(
  kind: string,
  id: string,
  title: string,
  detail: string,
  input: ActionTemplate['input'],
): ActionTemplate {
  return { kind, id, title, detail, input };
}

const ACTION_TEMPLATES: readonly ActionTemplate[] = [
  actionTemplate('state', 'set', 'Set state', 'Gives state keys new values.', () => ({})),
  actionTemplate('state', 'add', 'Add to a list', 'Appends what was typed, and empties the field.', append),
  actionTemplate('state', 'flip', 'Switch on or off', 'Toggles a state key, for example to show a sheet.', flip),
  actionTemplate(
    'navigate',
    'go',
    'Go to a screen',
    'Pushes a screen onto the enclosing navigation stack.',
    ({ project }) => ({
      operation: 'push',
      source: required(screens(project)[0]?.text, 'a screen under Files'),
    }),
  ),
  actionTemplate('navigate', 'back', 'Go back', 'Pops the top screen.', () => ({ operation: 'pop' })),
  actionTemplate('navigate', 'open', 'Open a link', 'Opens an address outside the app.', () => ({
    operation: 'open',
    url: 'https://example.com',
  })),
  actionTemplate('condition', 'check', 'If', 'Runs one of two chains.', () => true),
  actionTemplate('repo', 'load', 'Load or store', 'Calls a repository.', (location) => ({
    repositoryId: repository(location),
    operation: 'read',
  })),
  actionTemplate('service', 'call', 'Use a service', 'A sound, a notification or the location.', ({ project }) => ({
    serviceId: required(dependencyIds(project, 'service')[0], 'a service under Data'),
  })),
  actionTemplate('interval', 'timer', 'Start a timer', 'Runs a chain repeatedly.', () => ({ delay: 1 })),
  actionTemplate(
    'template',
    'run',
    'Run a shared action',
    'Runs an action from the module’s dependencies.',
    ({ project }) => required(dependencyIds(project, 'action')[0], 'a shared action under Data'),
  ),
  actionTemplate(
    'listen',
    'listen',
    'Listen for changes',
    'Keeps a state key in sync with a collection.',
    (location) => ({
      dependencyId: repository(location),
      state: required(stateKey(location, Array.isArray), 'a list to the module’s state'),
      params: { collection: 'items' },
    }),
  ),
  actionTemplate('ai', 'ask', 'Ask a model', 'Sends a request to a language model.', (location) => ({
    provider: repository(location),
    body: {},
  })),
];

/** Templates that append an action to the list at `path`. */
export function actionTemplates(path: JsonPath): LogicTemplate[] {
  return ACTION_TEMPLATES.map(({ title, detail, kind, id, input }) => ({
    title,
    detail,
    edits: (document, project) => {
      const file = [...project.sources.values()].find(({ good }) => good.json === document)?.path ?? project.entry;
      const action = { [kind]: { id: createIdGenerator(project)(id), input: input({ project, file, path }) } };
      const canBeFollowed = kind !== 'state' && kind !== 'navigate';
      const end = entriesOf(nodeAt(document.root, path), 'array').length;
      return [
        {
          op: 'insert',
          path: [...path, end],
          source: printBlock(action, styleOf(document), (object) => canBeFollowed && 'input' in object),
        },
      ];
    },
  }));
}
