import type { ActionKind } from '../../interface/catalog';
import { ACTION_FORMS } from '../authoring/action-forms';

const DESCRIPTIONS = new Map([
  ['state', 'Gives state keys new values.'],
  ['condition', 'Runs one of two chains.'],
  ['navigate', 'Pushes or pops a screen, or opens a link.'],
  ['repo', 'Reads from a repository or writes to it.'],
  ['service', 'Plays a sound, notifies, or calls a service of the app.'],
  ['interval', 'Runs a chain repeatedly, until it is stopped.'],
  ['template', 'Runs an action from the module’s dependencies.'],
  ['listen', 'Keeps a state key in sync with a collection.'],
  ['ai', 'Sends a request to a language model.'],
]);

export const ACTION_KINDS: readonly ActionKind[] = Array.from(ACTION_FORMS, ([kind, { title, schema }]) => {
  const type = String(kind);
  return { type, title, schema, description: DESCRIPTIONS.get(type) ?? '' };
});

export const ERROR_CODES = [
  ...['noConnection', 'timeout', 'badRequest', 'notAuthenticated', 'notAuthorized', 'notFound', 'conflict'],
  ...['internalServer', 'serviceUnavailable', 'decodingFailed', 'documentNotFound', 'itemNotFound', 'unknown'],
];
