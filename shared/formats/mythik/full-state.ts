import { isObject, itemsOf, type Json, type JsonObject, memberOf, membersOf, textOf } from '../../document/plain-json';
import { valueAt, withValueAt } from '../flat/state-paths';
import { resolve } from './language/resolve';
import { brokenRules } from './language/rules';
import type { MythikScope } from './language/scope';
import { asText, atDots } from './language/values';

/** Whether the signed-in user, or a visitor, may see a screen of the app. */
export function mayOpen(app: Json, screen: string, state: JsonObject): boolean {
  const auth = atDots(app, 'navigation.auth');
  const includes = (list: Json | undefined, name: Json | undefined): boolean =>
    itemsOf(list).some((it) => it === '*' || it === name);
  if (!isObject(auth) || screen === auth.loginScreen || !includes(auth.protectedScreens ?? ['*'], screen)) return true;
  if (!valueAt(state, '/auth/isAuthenticated')) return false;

  const role = valueAt(state, '/auth/user/role');
  if (auth.roleAccess !== undefined) return includes(memberOf(auth.roleAccess, asText(role)), screen);
  return includes(memberOf(memberOf(memberOf(app, 'screens'), screen), 'roles') ?? ['*'], role);
}

function navigationEntries(app: Json, state: JsonObject): [string, Json][] {
  const screens = memberOf(app, 'screens');
  const described = (id: Json): JsonObject => ({ id, ...Object.fromEntries(membersOf(memberOf(screens, asText(id)))) });
  const menu = itemsOf(atDots(app, 'navigation.menu') ?? membersOf(screens).map(([id]) => id));
  const listed = menu.filter(
    (id) => id !== atDots(app, 'navigation.auth.loginScreen') && mayOpen(app, asText(id), state),
  );

  const ancestry = new Set([valueAt(state, '/navigation/currentScreen') ?? null]);
  for (const id of ancestry) if (described(id).parent !== undefined) ancestry.add(described(id).parent ?? null);
  const trails = {
    history: itemsOf(valueAt(state, '/navigation/history')),
    hierarchy: [...ancestry].reverse(),
    none: [],
  };
  const trail = memberOf(trails, textOf(atDots(app, 'navigation.breadcrumb')) ?? 'history');
  return [
    ['/app/screens', listed.map(described)],
    ['/navigation/breadcrumb', itemsOf(trail).map(described)],
  ];
}

function formEntry(id: string, form: Json, scope: MythikScope, initial: JsonObject): [string, Json] {
  const pointer = `/ui/forms/${id}`;
  const fields = membersOf(memberOf(form, 'fields')).map(([name, field]) => {
    const statePath = asText(memberOf(field, 'statePath'));
    const value = valueAt(scope.state, statePath) ?? null;
    const broken = brokenRules(memberOf(field, 'rules'), value, scope);
    const touched = Boolean(valueAt(scope.state, `${pointer}/fields/${name}/touched`));
    return {
      name,
      broken,
      touched,
      errors: touched ? broken : [],
      dirty: asText(value) !== asText(valueAt(initial, statePath)),
    };
  });
  return [
    pointer,
    {
      isValid: fields.every(({ broken }) => broken.length === 0),
      isDirty: fields.some(({ dirty }) => dirty),
      errorCount: fields.flatMap(({ errors }) => errors).length,
      fields: Object.fromEntries(fields.map(({ name, errors, touched, dirty }) => [name, { errors, touched, dirty }])),
    },
  ];
}

/** The state plus the values that Mythik maintains itself: an app's menu, derived values and form status. */
export function fullState(scope: MythikScope, specs: { app: Json; screen: Json }, initial: JsonObject): JsonObject {
  let { state } = scope;
  const put = ([pointer, value]: [string, Json]): void => void (state = withValueAt(state, pointer, value));
  if (specs.app !== null) navigationEntries(specs.app, state).forEach(put);

  // A derived value may read a later one, so they are re-evaluated until nothing changes.
  const derived = membersOf(memberOf(specs.screen, 'derive'));
  for (let round = 0, isSettled = false; round <= derived.length && !isSettled; round++) {
    isSettled = true;
    for (const [pointer, expression] of derived) {
      const value = resolve(expression, { ...scope, state });
      isSettled &&= JSON.stringify(value) === JSON.stringify(valueAt(state, pointer));
      put([pointer, value]);
    }
  }
  for (const [id, form] of membersOf(memberOf(specs.screen, 'forms')))
    put(formEntry(id, form, { ...scope, state }, initial));
  return state;
}
