import { z } from 'zod';
import { field, withHints } from '../interface/catalog';
import { pointer } from '../flat/conditions';
import type { Actions } from '../flat/events';
import { getDefaultValue } from '../forms/form';
import { humanize } from '../../util/words';

const text = (label: string): z.ZodType => field(label, z.string());
const value = (label: string): z.ZodType => withHints(z.unknown(), { label, control: 'value' });
const openObject = (label: string): z.ZodType => withHints(z.looseObject({}), { label, isOpen: true }).optional();

const REQUEST = {
  url: text('Address'),
  method: field('Method', z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE'])).optional(),
  target: pointer('Write to').optional(),
  errorTarget: pointer('Write an error to').optional(),
  body: z.union([openObject('Body'), z.unknown()]).optional(),
  headers: openObject('Headers'),
};
const [LAYER, FORM, SELECTION] = [
  { id: pointer('Layer') },
  { formId: pointer('Form') },
  { statePath: pointer('Selection') },
];

const ACTIONS: Record<string, readonly [description: string, params: z.ZodRawShape]> = {
  setState: ['Writes a value at a path.', { statePath: pointer('Path'), value: value('Value') }],
  navigateScreen: ['Shows a screen. Other parameters go to /navigation/params.', { screen: text('Screen') }],
  goBackScreen: ['Shows the previous screen.', {}],
  openModal: ['Shows a modal.', LAYER],
  closeModal: ['Hides a modal.', LAYER],
  openDrawer: ['Shows a drawer.', LAYER],
  closeDrawer: ['Hides a drawer.', LAYER],
  showNotification: [
    'Shows a toast.',
    {
      message: text('Message'),
      type: field('Kind', z.enum(['success', 'error', 'warning', 'info'])).optional(),
      title: text('Title').optional(),
      duration: field('Milliseconds', z.number()).optional(),
    },
  ],
  dismissNotification: ['Removes a toast.', { id: text('Toast') }],
  toggleTheme: ['Switches between light and dark.', {}],
  setLocale: ['Changes the language.', { locale: text('Language') }],
  updateTokens: ['Changes tokens as the app runs.', {}],
  copyToClipboard: ['Copies a value.', { value: value('Value') }],
  openUrl: ['Opens a web address.', { url: text('Address') }],
  fetch: ['Makes a request, which a mock named “fetch” can answer.', REQUEST],
  submitForm: ['Checks a form, and makes the request if it passes.', { formId: FORM.formId.optional(), ...REQUEST }],
  refreshDataSource: ['Fetches a data source again.', { id: pointer('Source') }],
  login: [
    'Signs in, as a mock named “auth” answers.',
    { email: text('Email').optional(), password: text('Password').optional() },
  ],
  logout: ['Signs out.', {}],
  refreshSession: ['Renews the sign-in.', {}],
  validateForm: ['Shows every field’s errors.', FORM],
  touchField: ['Shows one field’s errors.', { ...FORM, field: text('Field') }],
  resetForm: ['Resets a form to its initial values.', FORM],
  toggleSelection: ['Adds a value to a list, or takes it out.', { ...SELECTION, value: value('Value') }],
  selectAll: ['Sets a list of selected values.', { ...SELECTION, values: value('Values') }],
  selectNone: ['Empties a list of selected values.', SELECTION],
  uploadFile: [
    'Uploads the chosen file, as a mock named “storage” answers.',
    { bucket: text('Bucket'), target: pointer('Write to') },
  ],
  deleteFile: ['Deletes an uploaded file.', { bucket: text('Bucket'), path: text('Path') }],
  export: ['Downloads a list as a file.', { source: value('List'), filename: text('File name') }],
};

/** Actions that Mythik documents, and that the preview logs but does not simulate. */
export const UNSIMULATED = /^(applyPreset|editor[A-Z]\w+|navigationGuard\w+)$/;

const kinds = Object.entries(ACTIONS).map(([type, [description, shape]]) => {
  const schema = z.looseObject(shape);
  const params = Object.keys(shape).length > 0 && { params: getDefaultValue(schema) };
  return { type, title: humanize(type), description, schema, example: { action: type, ...params } };
});

const PHASES = ['before', 'optimistic', 'confirm', 'onSuccess', 'onError'];
const TRANSACTION = z.looseObject({
  transaction: z.looseObject(
    Object.fromEntries(PHASES.map((phase) => [phase, field(humanize(phase), z.array(z.unknown())).optional()])),
  ),
});

export const MYTHIK_ACTIONS: Actions = {
  kinds,
  formOf: (action) => {
    const params = kinds.find(({ type }) => type === action)?.schema ?? z.looseObject({});
    const form = z.looseObject({
      action: pointer('Action'),
      params: withHints(params, { isOpen: true, addLabel: 'Add parameter' }).optional(),
    });
    return action === '' ? TRANSACTION : form;
  },
};
