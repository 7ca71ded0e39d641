import { z } from 'zod';
import { field, withHints, options } from '../../interface/catalog';
import { AUDIO_PARAMS, interceptor, NAVIGATE_OPERATIONS } from '../catalog/actions';
import { condition, flag, number, oneOf, string } from '../catalog/values';

const openObject = (label: string): z.ZodType => withHints(z.looseObject({}), { label, isOpen: true });
const stringWithSuggestions = (label: string, suggestions: readonly string[]): z.ZodType =>
  withHints(string, { label, suggestions });
const name = withHints(string, {
  label: 'Name',
  names: 'id',
  isLiteral: true,
  help: 'Later actions read its result as @{name}.',
});

function form(input: z.ZodType): z.ZodObject {
  return z.looseObject({
    input,
    id: name,
    debounce: field('Debounce', number, 'Runs only after this many seconds without another call.').optional(),
  });
}

function input(required: z.ZodRawShape, optional: z.ZodRawShape = {}): z.ZodObject {
  return form(z.looseObject({ ...required, ...options(optional).shape }));
}

const repositoryParams = options({
  collection: field('Collection', string),
  documentId: field('Document', string),
  key: field('Key', string),
  value: field('Value', string),
  subUrl: field('Path', string, 'Appended to the endpoint.'),
  body: openObject('Body'),
});

const serviceParams = options({
  sound: stringWithSuggestions('Sound', AUDIO_PARAMS.sound),
  haptic: stringWithSuggestions('Haptic', AUDIO_PARAMS.haptic),
  title: field('Title', string),
  body: field('Message', string),
});

/** The form for one kind of action, and the labels of the chains that can follow it. */
export interface ActionForm {
  readonly title: string;
  readonly schema: z.ZodObject;
  readonly chains: Readonly<Partial<Record<'success' | 'failure', string>>>;
}

const OUTCOMES = { success: 'On success', failure: 'On failure' };

export const ACTION_FORMS = new Map<unknown, ActionForm>(
  Object.entries({
    state: {
      title: 'Set state',
      schema: form(withHints(z.looseObject({}), { isOpen: true, addLabel: 'Set a key' })),
      chains: { success: 'Then' },
    },
    condition: {
      title: 'If',
      schema: form(field('When', condition)),
      chains: { success: 'Then', failure: 'Otherwise' },
    },
    navigate: {
      title: 'Navigate',
      schema: input(
        { operation: field('Move', z.enum(NAVIGATE_OPERATIONS)) },
        { source: field('Screen', string), url: field('Link', string), moduleId: field('Back past', string) },
      ),
      chains: OUTCOMES,
    },
    repo: {
      title: 'Load or store',
      schema: input(
        {
          repositoryId: field('Repository', string),
          operation: field('Operation', oneOf('read create update delete')),
        },
        { params: repositoryParams },
      ),
      chains: OUTCOMES,
    },
    service: {
      title: 'Use a service',
      schema: input({ serviceId: field('Service', string) }, { params: serviceParams }),
      chains: OUTCOMES,
    },
    interval: {
      title: 'Timer',
      schema: input({}, { delay: field('Every', number, 'In seconds.'), cancel: field('Stop it', flag) }),
      chains: { success: 'On each tick' },
    },
    template: { title: 'Run a shared action', schema: form(field('Action', string)), chains: OUTCOMES },
    listen: {
      title: 'Listen for changes',
      schema: input({
        dependencyId: field('Repository', string),
        state: field('Write to', string),
        params: z.looseObject({ collection: field('Collection', string) }),
      }),
      chains: OUTCOMES,
    },
    ai: {
      title: 'Ask a model',
      schema: input(
        { provider: field('Provider', string), body: openObject('Request') },
        {
          subUrl: field('Path', string),
          responsePath: field('Reply at', string),
          parseJson: field('Reply is JSON', flag),
        },
      ),
      chains: OUTCOMES,
    },
  }),
);

export const HANDLER_FORMS = {
  onChange: z.looseObject({ observed: withHints(string, { label: 'State key', isLiteral: true }) }),
  onCustom: z.looseObject({ name: withHints(string, { label: 'Event name', isLiteral: true }) }),
};

export function resourceForm(kind: string): z.ZodObject {
  const remote = z.looseObject({ endPoint: field('Endpoint', string), interceptor: interceptor.optional() });
  const config = kind === 'remote' ? remote : withHints(z.looseObject({}), { isOpen: true, addLabel: 'Add setting' });
  return z.looseObject({
    id: withHints(name, { help: 'The name that actions refer to it by.' }),
    config: withHints(config, { isLiteral: true }).optional(),
  });
}
