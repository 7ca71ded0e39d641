import { z } from 'zod';
import { field, options } from '../../interface/catalog';
import { flag, number, oneOf, string } from './values';

const anything = z.unknown().nonoptional();
const anyObject = z.looseObject({});
const chain = z.array(anyObject);

function action(input: z.ZodType): z.ZodType {
  return z.looseObject({
    input,
    ...options({ debounce: number, output: options({ success: chain, failure: chain }) }).shape,
  });
}

function input(required: z.ZodRawShape, optional: z.ZodRawShape = {}): z.ZodType {
  return z.looseObject({ ...required, ...options(optional).shape });
}

/** The schema of each kind of action's body, without its id. */
export const ACTIONS: ReadonlyMap<unknown, z.ZodType> = new Map([
  ['state', action(anything)],
  ['condition', action(anything)],
  ['template', action(string)],
  ['repo', action(input({ repositoryId: string, operation: oneOf('read create update delete') }))],
  ['service', action(input({ serviceId: string }, { params: anyObject }))],
  ['listen', action(input({ dependencyId: string, state: string, params: input({ collection: string }) }))],
  ['navigate', action(input({ operation: string }, { source: string, url: string, moduleId: string }))],
  ['interval', action(options({ delay: number, cancel: flag }))],
  [
    'ai',
    action(input({ provider: string, body: anyObject }, { subUrl: string, responsePath: string, parseJson: flag })),
  ],
]);

/** The events whose handler is a plain list of actions. */
export const LIST_EVENTS: readonly string[] = [
  ...['onTap', 'onDoubleTap', 'onLongPress', 'onRefresh', 'onSubmit'],
  ...['onAppear', 'onDisappear', 'onRotate', 'onFocus', 'onBlur'],
];

export const EVENTS = [...LIST_EVENTS, 'onChange', 'onCustom'];

export const eventHandlers = options(Object.fromEntries(LIST_EVENTS.map((event) => [event, chain])));

export const NAVIGATE_OPERATIONS = ['push', 'pop', 'popToRoot', 'open'];

export const AUDIO_PARAMS = {
  sound:
    'newMail mailSent smsReceived sentMessage tweetSent phoneBusy busyTone keyPress lock unlock shutter vibrate none'.split(
      ' ',
    ),
  haptic: 'light medium success warning error none'.split(' '),
};

const interceptorStep = input(
  { kind: field('Kind', oneOf('setHeader setBearerToken setQueryParam')) },
  {
    field: field('Field', string),
    value: field('Value', string),
    repositoryId: field('Keychain', string),
    key: field('Key', string),
  },
);

export const interceptor = options({
  adapter: options({ operations: field('Credentials', z.array(interceptorStep)) }),
  retrier: options({ maxRetries: field('Retries', z.int()), retryDelay: field('Retry after', number, 'In seconds.') }),
});

export const remoteRepository = z.looseObject({ config: input({ endPoint: string }, { interceptor }) });

/** The kinds that the specification or an official runtime defines, and whether the preview runs them without a mock. */
export const DEPENDENCY_KINDS: Readonly<Record<string, ReadonlyMap<unknown, { readonly isBuiltIn: boolean }>>> = {
  repository: new Map<unknown, { isBuiltIn: boolean }>([
    ...['remote', 'local', 'secured', 'photos'].map((kind) => [kind, { isBuiltIn: true }] as const),
    ...['firebase', 'ai'].map((kind) => [kind, { isBuiltIn: false }] as const),
  ]),
  service: new Map(['audio', 'push', 'location'].map((kind) => [kind, { isBuiltIn: true }])),
};
