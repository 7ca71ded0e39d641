import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../document/json-tree';
import { memberOf, membersOf, plainValue } from '../../document/plain-json';
import type { Project } from '../../package/project';
import { schemaDiagnostics } from '../diagnostics/resolve-diagnostics';
import {
  error,
  fix,
  note,
  type NodeDiagnostic,
  renameKeyFix,
  replaceValueFix,
  findSimilarName,
  warning,
  withBasePath,
} from '../diagnostics/node-diagnostic';
import { formatList } from '../../util/words';
import { MYTHIK_ACTIONS, UNSIMULATED } from './actions';
import { catalog } from './catalog';
import { type SpecSymbols, expressionsAndActionsIn } from './symbols';
import { LIST_OPERATIONS } from './language/collections';
import { DATE_OPERATIONS, FORMATS, MATH_OPERATIONS } from './language/numbers-and-dates';
import { EXPRESSIONS } from './language/resolve';
import { atDots } from './language/values';

const OPERATIONS = { $array: LIST_OPERATIONS, $math: MATH_OPERATIONS, $date: DATE_OPERATIONS, $format: FORMATS };
const ALSO_KNOWN = ['$then', '$else', '$in', '$formValid', '$formField'];
const RENAMED_ACTIONS = new Map([
  ['navigate', 'navigateScreen'],
  ['goBack', 'goBackScreen'],
]);
const WRITING_KEYS = ['$bindState', 'statePath', 'target', 'errorTarget'];
/** The top-level state keys that Mythik maintains itself. */
const BUILT_IN_ROOTS = ['ui', 'auth', 'navigation', 'app', 'preferences', 'tx', 'screens'];

const rootOf = (pointer: string): string => pointer.split('/')[1] ?? '';

/** The top-level state keys that anything in the project writes. */
export function writtenRoots(project: Project): Set<string> {
  const roots = [...project.sources.values()].flatMap(({ good: { json } }) => {
    const keysAt = (key: string): string[] =>
      entriesOf(nodeAt(json?.root, [key]), 'object').map((entry) => String(entry.key));
    const writers = json ? expressionsAndActionsIn(json.root).filter(({ path }) => path.at(-1) !== 'repeat') : [];
    const pointers = writers.flatMap(({ node }) => WRITING_KEYS.flatMap((key) => stringAt(node, [key]) ?? []));
    const named = [...pointers, ...keysAt('derive')].map(rootOf);
    return [
      ...keysAt('sharedState'),
      ...named.flatMap((name) => ['', 'Loading', 'Error', 'Deferred'].map((end) => name + end)),
    ];
  });
  return new Set([...BUILT_IN_ROOTS, ...roots]);
}

/** Checks the expressions and actions anywhere in a file. */
export function useDiagnostics(root: JsonNode, symbols: SpecSymbols, written: ReadonlySet<string>): NodeDiagnostic[] {
  return expressionsAndActionsIn(root).flatMap(({ node, path }) => {
    const isState = ['sharedState', 'translations'].includes(String(path[0]));
    const isAction =
      stringAt(node, ['action']) !== undefined &&
      path.some((key) => /^(on([A-Z]\w+)?|initialActions)$/.test(String(key)));
    const diagnostics = [
      ...expressionDiagnostics(node, symbols),
      ...pointerDiagnostics(node, symbols, written, path.at(-1) === 'repeat'),
      ...(isAction ? actionDiagnostics(node, symbols) : []),
    ];
    return isState ? [] : diagnostics.map((diagnostic) => withBasePath(path, diagnostic));
  });
}

function expressionDiagnostics(node: JsonNode, { tokens, translations }: SpecSymbols): NodeDiagnostic[] {
  return membersOf(plainValue(node)).flatMap(([key, value]): NodeDiagnostic | NodeDiagnostic[] => {
    if (!key.startsWith('$') || ALSO_KNOWN.includes(key)) return [];
    if (!EXPRESSIONS.has(key)) {
      const quickFix = renameKeyFix([key], findSimilarName(key, EXPRESSIONS.keys()));
      return warning('unknown-expression', `Mythik has no expression “${key}”. Your app must supply it.`, [key], {
        within: 'key',
        fix: quickFix,
      });
    }
    if (key === '$switch' && !nodeAt(node, ['default']))
      return error('missing-key', '“$switch” needs a “default”.', [key]);
    if (typeof value !== 'string') return [];

    const operations = Object.entries(OPERATIONS).find(([name]) => name === key)?.[1];
    if (operations && !operations.has(value)) {
      const quickFix = replaceValueFix([key], findSimilarName(value, operations.keys()));
      return error(
        'unknown-operation',
        `“${key}” has no “${value}”. It has ${formatList(operations.keys(), 16)}.`,
        [key],
        {
          fix: quickFix,
        },
      );
    }
    if (key === '$token' && atDots(tokens, value) === null)
      return warning('unknown-token', `No token “${value}” is defined in this project.`, [key]);
    const missingLocales =
      key === '$i18n' ? membersOf(translations).filter(([, texts]) => memberOf(texts, value) === undefined) : [];
    const message = `“${value}” is not translated into ${formatList(missingLocales.map(([locale]) => locale))}.`;
    return missingLocales.length > 0 ? warning('missing-translation', message, [key]) : [];
  });
}

function pointerDiagnostics(
  node: JsonNode,
  { derived }: SpecSymbols,
  written: ReadonlySet<string>,
  isRepeat: boolean,
): NodeDiagnostic[] {
  return ['$state', ...WRITING_KEYS].flatMap((key) => {
    const pointer = stringAt(node, [key]);
    if (pointer === undefined || (key === 'target' && !nodeAt(node, ['url']))) return [];
    if (!pointer.startsWith('/')) {
      return error('state-path', 'A state path starts with a slash, as in /form/name.', [key], {
        fix: replaceValueFix([key], `/${pointer}`),
      });
    }
    if (key === '$state' || isRepeat) {
      const message = `Nothing in this project writes /${rootOf(pointer)}, so your app must supply it.`;
      return written.has(rootOf(pointer)) ? [] : note('unwritten-state', message, [key]);
    }
    const owner = ['/auth', ...derived].find((path) => `${pointer}/`.startsWith(`${path}/`));
    return owner === undefined
      ? []
      : error('read-only-state', `${owner} is read-only, because Mythik computes it.`, [key]);
  });
}

function actionDiagnostics(node: JsonNode, symbols: SpecSymbols): NodeDiagnostic[] {
  const action = stringAt(node, ['action']) ?? '';
  const kind = MYTHIK_ACTIONS.kinds.find(({ type }) => type === action);
  if (UNSIMULATED.test(action))
    return [note('not-simulated', `The preview logs “${action}”, but does not run it.`, ['action'])];
  if (!kind) {
    const suggestion =
      RENAMED_ACTIONS.get(action) ??
      findSimilarName(
        action,
        MYTHIK_ACTIONS.kinds.map(({ type }) => type),
      );
    const advice = suggestion === undefined ? 'Your app must supply it.' : `Use “${suggestion}”.`;
    const quickFix =
      suggestion === undefined ? undefined : fix(`Change it to "${suggestion}"`, { set: ['action'], to: suggestion });
    return [
      warning('unknown-action', `Mythik has no action “${action}” for this. ${advice}`, ['action'], { fix: quickFix }),
    ];
  }

  const params = nodeAt(node, ['params']) ?? { kind: 'object', width: 0, entries: [] };
  const overlay = /^(?:open|close)(Modal|Drawer)$/.exec(action)?.[1]?.toLowerCase();
  const references: [key: string, what: string, names: Iterable<string> | undefined][] = [
    ['screen', 'screen', action === 'navigateScreen' ? symbols.screens : undefined],
    ['formId', 'form', symbols.forms],
    ['id', 'data source', action === 'refreshDataSource' ? symbols.dataSources : undefined],
    ['id', overlay ?? '', overlay && [...symbols.overlays].flatMap(([name, type]) => (type === overlay ? name : []))],
  ];
  const dangling = references.flatMap(([key, what, names]) =>
    names ? referenceDiagnostics(params, [key], what, names) : [],
  );
  return [...schemaDiagnostics(catalog, kind.schema, params), ...dangling].map((diagnostic) =>
    withBasePath(['params'], diagnostic),
  );
}

export function referenceDiagnostics(
  node: JsonNode,
  path: NodeDiagnostic['path'],
  what: string,
  names: Iterable<string>,
): NodeDiagnostic[] {
  const [name, all] = [stringAt(node, path), [...names]];
  if (name === undefined || name === '*' || all.includes(name)) return [];
  return [
    error('unknown-reference', `There is no ${what} “${name}”.`, path, {
      fix: replaceValueFix(path, findSimilarName(name, all)),
    }),
  ];
}
