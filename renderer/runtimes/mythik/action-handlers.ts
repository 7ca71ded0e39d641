import { itemsOf, type Json, type JsonObject, memberOf, membersOf } from '#shared/document/plain-json';
import { valueAt } from '#shared/formats/flat/state-paths';
import { mayOpen } from '#shared/formats/mythik/full-state';
import { merged } from '#shared/formats/mythik/language/tokens';
import { asNumber, asText, atDots, toggled } from '#shared/formats/mythik/language/values';
import type { NodeRef } from '#shared/protocol/design';
import { messageOf } from '../../common/error-message';
import { request } from './requests';
import type { ActionContext } from './render-context';

/** Throws, or rejects, if the action fails. */
type ActionHandler = (context: ActionContext, params: JsonObject, node: NodeRef) => unknown;

export const NOTIFICATIONS = '/ui/notifications';
export const TOKEN_CHANGES = '/ui/tokens';
const TOAST_MS = 4000;

const historyOf = ({ values }: ActionContext): readonly Json[] => itemsOf(values.get('/navigation/history'));

const setState: ActionHandler = ({ values, screen }, { statePath, value = null }) => {
  const pointer = asText(statePath);
  const owners = ['/auth', ...membersOf(memberOf(screen, 'derive')).map(([path]) => path)];
  if (owners.some((path) => `${pointer}/`.startsWith(`${path}/`))) throw new Error(`${pointer} cannot be written.`);
  values.set(pointer, value);
};

const navigateScreen: ActionHandler = (context, { screen, ...params }) => {
  const { app, logger, scope } = context;
  const id = asText(screen);
  if (app === null) return logger.log('note', `The app would go to “${id}”.`);
  if (memberOf(memberOf(app, 'screens'), id) === undefined) throw new Error(`The app has no screen “${id}”.`);
  const isRefused = !mayOpen(app, id, scope.state);
  if (isRefused && valueAt(scope.state, '/auth/isAuthenticated')) throw new Error(`This role may not open “${id}”.`);
  const target = isRefused ? asText(atDots(app, 'navigation.auth.loginScreen')) : id;
  context.openScreen(target, [...historyOf(context), target], params);
};

const overlay =
  (kind: string, isOpen: boolean): ActionHandler =>
  ({ values }, { id }) =>
    values.set(`/ui/${kind}/${asText(id)}`, isOpen);

const dismissNotification: ActionHandler = ({ values }, { id }) =>
  values.set(
    NOTIFICATIONS,
    itemsOf(values.get(NOTIFICATIONS)).filter((toast) => memberOf(toast, 'id') !== id),
  );

const showNotification: ActionHandler = (context, params, node) => {
  const toasts = itemsOf(context.values.get(NOTIFICATIONS));
  const id = asNumber(memberOf(toasts.at(-1), 'id')) + 1;
  context.values.set(NOTIFICATIONS, [...toasts, { ...params, id }]);
  if (params.duration !== null)
    setTimeout(() => dismissNotification(context, { id }, node), asNumber(params.duration ?? TOAST_MS));
};

const fetchInto: ActionHandler = async (context, params, node) => {
  const { values } = context;
  const setError = (error: Json): void =>
    values.update({ '/ui/lastError': error, [asText(params.errorTarget ?? '/ui/lastError')]: error });
  values.set('/ui/loading', true);
  try {
    const result = await request(context, 'fetch', params, node);
    if (params.target) values.set(asText(params.target), result);
    setError(null);
  } catch (error) {
    setError({ message: messageOf(error) });
    throw error;
  } finally {
    values.set('/ui/loading', false);
  }
};

function fieldsOf({ screen }: ActionContext, formId: Json | undefined): [string, Json][] {
  return membersOf(memberOf(memberOf(memberOf(screen, 'forms'), asText(formId)), 'fields'));
}

const touchField: ActionHandler = ({ values }, { formId, field }) =>
  values.set(`/ui/forms/${asText(formId)}/fields/${asText(field)}/touched`, true);

const validateForm: ActionHandler = (context, { formId = null }, node) => {
  for (const [field] of fieldsOf(context, formId)) touchField(context, { formId, field }, node);
};

const submitForm: ActionHandler = (context, params, node) => {
  validateForm(context, params, node);
  if (valueAt(context.scope.state, `/ui/forms/${asText(params.formId)}/isValid`) === false)
    throw new Error('The form has errors.');
  return fetchInto(context, { method: 'POST', ...params }, node);
};

const resetForm: ActionHandler = (context, { formId }) => {
  const { values } = context;
  for (const [, field] of fieldsOf(context, formId)) {
    const pointer = asText(memberOf(field, 'statePath'));
    values.set(pointer, valueAt(values.initial, pointer) ?? '');
  }
  values.set(`/ui/forms/${asText(formId)}`, {});
};

function callMock(
  { dependencies }: ActionContext,
  dependency: string,
  operation: string,
  input: Json,
  node: NodeRef,
): Promise<Json | undefined> {
  const unmocked = (): never => {
    throw new Error(`No mock answers “${dependency}”. Add one under Network.`);
  };
  return dependencies.call({ dependency, operation, input, node }, unmocked).then(({ result }) => result);
}

function goToStart(context: ActionContext, path: string): void {
  const screen = asText(atDots(context.app, path));
  if (screen !== '') context.openScreen(screen, [screen]);
}

const login: ActionHandler = async (context, params, node) => {
  const { values } = context;
  values.set('/auth', { isAuthenticated: false, loading: true, error: null });
  try {
    const result = await callMock(context, 'auth', 'login', params, node);
    const user = merged({ role: 'user', email: params.email ?? null }, memberOf(result, 'user') ?? result);
    values.set('/auth', { isAuthenticated: true, loading: false, error: null, user });
    goToStart(context, 'navigation.initialScreen');
  } catch (error) {
    values.set('/auth', { isAuthenticated: false, loading: false, error: messageOf(error) });
    throw error;
  }
};

const logOnly =
  (verb: string): ActionHandler =>
  ({ logger }, params, node) =>
    logger.log('note', `The app would ${verb} ${logger.maskedJson(params)}`, node);

export const ACTION_HANDLERS: ReadonlyMap<string, ActionHandler> = new Map<string, ActionHandler>(
  Object.entries({
    setState,
    navigateScreen,
    goBackScreen: (context) =>
      historyOf(context).length > 1 &&
      context.openScreen(asText(historyOf(context).at(-2)), historyOf(context).slice(0, -1)),
    openModal: overlay('modals', true),
    closeModal: overlay('modals', false),
    openDrawer: overlay('drawers', true),
    closeDrawer: overlay('drawers', false),
    showNotification,
    dismissNotification,
    toggleTheme: ({ values, scope }) =>
      values.set('/preferences/theme', valueAt(scope.state, '/preferences/theme') === 'dark' ? 'light' : 'dark'),
    setLocale: ({ values }, { locale }) => values.set('/preferences/locale', locale),
    updateTokens: ({ values }, params) => values.set(TOKEN_CHANGES, merged(values.get(TOKEN_CHANGES), params)),
    fetch: fetchInto,
    submitForm,
    refreshDataSource: (context, { id }) => context.refresh(asText(id)),
    login,
    logout: (context) => {
      context.values.update({ '/auth': { isAuthenticated: false }, '/login': undefined });
      goToStart(context, 'navigation.auth.loginScreen');
    },
    refreshSession: logOnly('renew its session'),
    validateForm,
    touchField,
    resetForm,
    toggleSelection: ({ values }, { statePath, value = null, mode }) => {
      const chosen = itemsOf(values.get(asText(statePath))).filter((item) => mode !== 'single' || item === value);
      values.set(asText(statePath), toggled(chosen, value));
    },
    selectAll: ({ values }, params) => values.set(asText(params.statePath), params.values),
    selectNone: ({ values }, { statePath }) => values.set(asText(statePath), []),
    uploadFile: async (context, params, node) =>
      context.values.set(asText(params.target), await callMock(context, 'storage', 'upload', params, node)),
    deleteFile: (context, params, node) => callMock(context, 'storage', 'delete', params, node),
    copyToClipboard: logOnly('copy'),
    openUrl: logOnly('open'),
    export: logOnly('download'),
  } satisfies Record<string, ActionHandler>),
);
