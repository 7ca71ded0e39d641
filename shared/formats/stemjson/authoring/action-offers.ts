import { EditRefused } from '../../../document/json-edit';
import { entriesOf, type JsonPath, nodeAt } from '../../../document/json-tree';
import type { Json } from '../../../document/plain-json';
import { printBlock, styleOf } from '../../../document/text-style';
import type { LogicTemplate, ValueLocation } from '../../interface/authoring';
import { createIdGenerator } from '../structure/fresh-ids';
import { dependencyIds, scopeAt } from './scope-at';
import { screens } from './suggest';

/** A new action, filled in with the likeliest names from around it. */
interface Recipe {
  readonly title: string;
  readonly detail: string;
  readonly kind: string;
  readonly id: string;
  readonly input: (place: ValueLocation) => Json;
}

function need<Found>(found: Found | undefined, what: string): Found {
  if (found === undefined) throw new EditRefused(`Add ${what} first.`);
  return found;
}

function stateKey(place: ValueLocation, fits: (initial: Json) => boolean): string | undefined {
  return [...scopeAt(place).state].find(([, initial]) => fits(initial))?.[0];
}

function append(place: ValueLocation): Json {
  const list = need(stateKey(place, Array.isArray), 'a list to the module’s state');
  const text = stateKey(place, (initial) => typeof initial === 'string');
  if (text === undefined) return { [list]: `{{ \${${list}} + ['New item'] }}` };
  return { [list]: `{{ \${${list}} + [\${${text}}] }}`, [text]: '' };
}

function flip(place: ValueLocation): Json {
  const key = need(
    stateKey(place, (initial) => typeof initial === 'boolean'),
    'an on-or-off key to the module’s state',
  );
  return { [key]: `{{ !\${${key}} }}` };
}

const repository = ({ project }: ValueLocation): string =>
  need(dependencyIds(project, 'repository')[0], 'a repository under Data');

function recipe(kind: string, id: string, title: string, detail: string, input: Recipe['input']): Recipe {
  return { kind, id, title, detail, input };
}

const RECIPES: readonly Recipe[] = [
  recipe('state', 'set', 'Set state', 'Gives state keys new values.', () => ({})),
  recipe('state', 'add', 'Add to a list', 'Appends what was typed, and empties the field.', append),
  recipe('state', 'flip', 'Switch on or off', 'Flips a state key, as for a sheet.', flip),
  recipe('navigate', 'go', 'Go to a screen', 'Pushes it on the navigation stack around this.', ({ project }) => ({
    operation: 'push',
    source: need(screens(project)[0]?.text, 'a screen under Files'),
  })),
  recipe('navigate', 'back', 'Go back', 'Pops the top screen.', () => ({ operation: 'pop' })),
  recipe('navigate', 'open', 'Open a link', 'Hands an address to the system.', () => ({
    operation: 'open',
    url: 'https://example.com',
  })),
  recipe('condition', 'check', 'If', 'Runs one of two chains.', () => true),
  recipe('repo', 'load', 'Load or store', 'Calls a repository.', (place) => ({
    repositoryId: repository(place),
    operation: 'read',
  })),
  recipe('service', 'call', 'Use a service', 'A sound, a notification or the location.', ({ project }) => ({
    serviceId: need(dependencyIds(project, 'service')[0], 'a service under Data'),
  })),
  recipe('interval', 'timer', 'Start a timer', 'Runs a chain again and again.', () => ({ delay: 1 })),
  recipe('template', 'run', 'Run a shared action', 'One from the module’s dependencies.', ({ project }) =>
    need(dependencyIds(project, 'action')[0], 'a shared action under Data'),
  ),
  recipe('listen', 'listen', 'Listen for changes', 'Keeps a state key in step with a collection.', (place) => ({
    dependencyId: repository(place),
    state: need(stateKey(place, Array.isArray), 'a list to the module’s state'),
    params: { collection: 'items' },
  })),
  recipe('ai', 'ask', 'Ask a model', 'Sends a request to a language model.', (place) => ({
    provider: repository(place),
    body: {},
  })),
];

/** Offers to add an action at the end of the list at `path`. */
export function actionOffers(path: JsonPath): LogicTemplate[] {
  return RECIPES.map(({ title, detail, kind, id, input }) => ({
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
