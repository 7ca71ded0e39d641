import { z } from 'zod';
import { memberOf } from '../../../document/plain-json';
import { field, withHints, options, type Variant } from '../../interface/catalog';
import { pointer } from '../../flat/conditions';
import type { Actions } from '../../flat/events';
import { getDefaultValue } from '../../forms/form';
import { withPropHints } from '../../forms/prop-hints';
import { humanize } from '../../../util/words';
import type { CatalogDefinitions, Surface } from './surfaces';

type Kind = Actions['kinds'][number];

const anyValue = withHints(z.unknown(), { label: 'Value', control: 'value' });
const openObject = (addLabel: string): z.ZodObject => withHints(z.looseObject({}), { isOpen: true, addLabel });

function kind(
  type: string,
  title: string,
  description: string,
  params: z.ZodObject,
  example = getDefaultValue(params),
): Kind {
  return { type, title, description, schema: params, example: { action: type, params: example } };
}

const STATE_ACTIONS = [
  kind(
    'setState',
    'Set state',
    'Writes a value at a path.',
    z.looseObject({ statePath: pointer('Path'), value: anyValue }),
    { statePath: '/', value: '' },
  ),
  kind(
    'pushState',
    'Add to a list',
    'Appends a value, and can empty the field that it came from.',
    z.looseObject({ statePath: pointer('List'), value: anyValue, clearStatePath: pointer('Then empty').optional() }),
    { statePath: '/', value: '' },
  ),
  kind(
    'removeState',
    'Remove from a list',
    'Removes the item at an index.',
    z.looseObject({ statePath: pointer('List'), index: field('Index', z.number()) }),
    {
      statePath: '/',
      index: { $index: true },
    },
  ),
  kind(
    'push',
    'Push a screen',
    'Sets /currentScreen, and remembers the previous one.',
    z.looseObject({ screen: field('Screen', z.string()) }),
  ),
  kind('pop', 'Pop a screen', 'Goes back to the previous /currentScreen.', z.looseObject({})),
];

const VALIDATE = kind(
  'validateForm',
  'Check the form',
  'Runs every field’s checks, and writes { valid, errors }.',
  options({ statePath: pointer('Write to') }),
);
const NAVIGATE = kind(
  'navigate',
  'Go to a page',
  'Shows the route at an address.',
  z.looseObject({ href: field('Address', z.string()) }),
  { href: '/' },
);
const CUSTOM_ACTION: Kind = {
  ...kind('', 'An action of your app', 'Any other name. The app supplies it, or a mock.', openObject('Add parameter')),
  example: { action: 'submit' },
};

function outcome(label: string, variants: readonly [key: string, title: string, schema: z.ZodType][]): z.ZodType {
  const described = variants.map(([key, title, schema]): Variant => ({
    title,
    schema: z.looseObject({ [key]: schema }),
    matches: (value) => memberOf(value, key) !== undefined,
    starter: () => ({ [key]: getDefaultValue(schema) }),
  }));
  return withHints(z.unknown(), { label, variants: described, isLiteral: true }).optional();
}

const FOLLOW_UPS: [string, string, z.ZodType][] = [
  ['set', 'Set state', withHints(openObject('Add path'), { isLiteral: true })],
  ['action', 'Run an action', pointer('Action')],
];

const CONFIRM: Variant = {
  title: 'Ask',
  schema: z.looseObject({
    title: pointer('Title'),
    message: pointer('Message'),
    variant: field('Look', z.enum(['default', 'danger'])).optional(),
  }),
  matches: () => true,
  starter: () => ({ title: 'Are you sure?', message: '' }),
};

/** These apply only to the app's handlers. The renderer's built-in actions ignore them. */
const HANDLER_OPTIONS = {
  confirm: withHints(z.unknown(), { label: 'First', variants: [CONFIRM], isLiteral: true }).optional(),
  onSuccess: outcome('On success', [...FOLLOW_UPS, ['navigate', 'Go to', pointer('Address')]]),
  onError: outcome('On error', FOLLOW_UPS),
};

export function actionsOf(surface: Surface, declared: CatalogDefinitions['actions'] = {}, isApp = false): Actions {
  const builtIn = surface.runs.includes('on')
    ? [...STATE_ACTIONS, ...(surface.runs.includes('watch') ? [VALIDATE] : [])]
    : [];
  const named = Object.entries(declared)
    .filter(([type]) => !builtIn.some((builtInKind) => builtInKind.type === type))
    .map(([type, { params, description = '' }]) => kind(type, humanize(type), description, withPropHints(params)));
  const kinds = [...builtIn, ...(isApp ? [NAVIGATE] : []), ...named, ...(builtIn.length > 0 ? [CUSTOM_ACTION] : [])];

  return {
    kinds,
    formOf: (action) => {
      const known = kinds.find(({ type }) => type === action && type !== '');
      const params = withHints(known?.schema ?? CUSTOM_ACTION.schema, {
        isOpen: !known,
        addLabel: 'Add parameter',
      }).optional();
      return z.looseObject({
        action: pointer('Action'),
        params,
        ...(!builtIn.some((builtInKind) => builtInKind === known) && HANDLER_OPTIONS),
      });
    },
  };
}
