import { entriesOf, type JsonDocument, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../document/json-tree';
import { memoize } from '../../util/memoize';
import type { Project } from '../../package/project';
import { pictureDiagnostics } from '../kit/file-references';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { resolveDiagnostics, schemaDiagnostics } from '../diagnostics/resolve-diagnostics';
import { bindingsIn } from '../flat/events';
import { elementsOf } from '../flat/outline';
import { layerAround, structureDiagnostics } from '../flat/structure-checks';
import { treesIn } from '../flat/trees';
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
import { humanize, formatList } from '../../util/words';
import { catalog, propsSchemaOf } from './catalog';
import { type SpecSymbols, collectSymbols } from './symbols';
import { PRIMITIVES } from './primitives';
import { partsOf, screenFiles } from './specs';
import { referenceDiagnostics, useDiagnostics, writtenRoots } from './use-checks';

const schemaOf = memoize(propsSchemaOf);
/** Common mistakes that Mythik's docs warn of: the correct prop, by primitive and wrong prop. */
const PROP_CORRECTIONS = new Map(
  Object.entries({
    'input inputType': 'type',
    'checkbox value': 'checked',
    'toggle value': 'checked',
    'text text': 'content',
  }),
);

export function validate(project: Project): Diagnostic[] {
  const written = writtenRoots(project);
  const files = [project.entry, ...screenFiles(project).values()];
  const diagnostics = files.flatMap((file) => {
    const document = project.sources.get(file)?.good.json;
    return document
      ? resolveDiagnostics(
          file,
          document,
          diagnosticsOf(project, file, document, written),
          layerAround(document.root, partsOf(document.root)),
        )
      : [];
  });
  return [...diagnostics, ...pictureDiagnostics(project)];
}

function diagnosticsOf(
  project: Project,
  file: string,
  { root }: JsonDocument,
  written: ReadonlySet<string>,
): NodeDiagnostic[] {
  const parts = partsOf(root);
  if (parts?.type === 'Server')
    return [note('not-simulated', 'A server spec can be edited here, but is neither checked nor run.', ['type'])];
  const symbols = collectSymbols(project, file);
  const ofTrees = treesIn(parts).flatMap((tree) => [
    ...structureDiagnostics(root, tree),
    ...[...elementsOf(root, tree)].flatMap(([name, element]) =>
      [...typeDiagnostics(element, symbols), ...elementDiagnostics(element)].map((diagnostic) =>
        withBasePath([...tree.path, 'elements', name], diagnostic),
      ),
    ),
  ]);
  const ofTemplates = entriesOf(nodeAt(root, ['templates']), 'object').flatMap(({ key, node }) =>
    [...typeDiagnostics(node, symbols), ...elementDiagnostics(node)].map((diagnostic) =>
      withBasePath(['templates', key], diagnostic),
    ),
  );
  return [
    ...(parts ? appDiagnostics(project, root, symbols) : []),
    ...ofTrees,
    ...ofTemplates,
    ...useDiagnostics(root, symbols, written),
  ];
}

function typeDiagnostics(element: JsonNode, { templates }: SpecSymbols): NodeDiagnostic[] {
  const type = stringAt(element, ['type']);
  if (!type || PRIMITIVES.has(type) || templates.has(type)) return [];
  const quickFix = replaceValueFix(['type'], findSimilarName(type, [...PRIMITIVES.keys(), ...templates]));
  return [
    warning('unknown-component', `“${type}” is not a primitive or a template. Your app must supply it.`, ['type'], {
      fix: quickFix,
    }),
  ];
}

const elementDiagnostics = memoize((element: JsonNode): NodeDiagnostic[] => {
  const type = stringAt(element, ['type']) ?? '';
  const [primitive, props] = [PRIMITIVES.get(type), nodeAt(element, ['props'])];
  const handlers = entriesOf(nodeAt(element, ['on']), 'object');
  const malformed = handlers.flatMap(({ key, node }) =>
    bindingsIn(node)
      .filter((binding) => !['action', 'transaction', '$prop'].some((mark) => nodeAt(binding.node, [mark])))
      .map(({ path }) =>
        error('malformed', 'An action is an object such as { "action": "setState", "params": … }.', [
          'on',
          key,
          ...path,
        ]),
      ),
  );
  const hasNoList =
    nodeAt(element, ['repeat']) && !['statePath', 'source'].some((key) => nodeAt(element, ['repeat', key]));
  if (hasNoList) malformed.push(error('malformed', '“repeat” needs a “statePath” or a “source”.', ['repeat']));
  if (!primitive) return malformed;

  const schema = schemaOf(primitive);
  const unknownProps = entriesOf(props, 'object').filter(
    ({ key }) => key !== 'style' && !Object.hasOwn(schema.shape, key),
  );
  const unknownEvents = handlers.filter(({ key }) => !primitive.events?.includes(String(key)));
  const advice = primitive.events ? `It has ${formatList(primitive.events)}.` : 'Put it in a touchable.';
  return [
    ...malformed,
    ...(props?.kind === 'object'
      ? schemaDiagnostics(catalog, schema, props).map((diagnostic) => withBasePath(['props'], diagnostic))
      : []),
    ...unknownProps.map(({ key }) => {
      const suggestion =
        PROP_CORRECTIONS.get(`${type} ${key}`) ?? findSimilarName(String(key), Object.keys(schema.shape));
      return warning('unknown-prop', `${humanize(type)} has no property “${key}”.`, ['props', key], {
        within: 'key',
        fix: renameKeyFix(['props', key], suggestion),
      });
    }),
    ...unknownEvents.map(({ key }) =>
      warning('unknown-event', `${humanize(type)} has no event “${key}”. ${advice}`, ['on', key], { within: 'key' }),
    ),
  ];
});

function appDiagnostics(project: Project, root: JsonNode, { screens = new Set() }: SpecSymbols): NodeDiagnostic[] {
  const files = screenFiles(project);
  const itemsAt = (path: JsonPath): JsonPath[] =>
    entriesOf(nodeAt(root, path), 'array').map(({ key }) => [...path, key]);
  const starts: JsonPath[] = [
    ['navigation', 'initialScreen'],
    ['navigation', 'auth', 'loginScreen'],
  ];
  const references = [...itemsAt(['navigation', 'menu']), ...Array.from(screens, (id) => ['screens', id, 'parent'])];
  const hasOutlet = treesIn(partsOf(root)).some((tree) =>
    [...elementsOf(root, tree).values()].some((element) => stringAt(element, ['type']) === 'screen-outlet'),
  );

  return [
    ...(nodeAt(root, ['navigation', 'initialScreen'])
      ? []
      : [error('missing-key', 'An app needs “navigation” with an “initialScreen”.', ['navigation'])]),
    ...(hasOutlet ? [] : [warning('missing-slot', 'The layout has no screen-outlet, so no screen shows.', ['layout'])]),
    ...starts.flatMap((path) => referenceDiagnostics(root, path, 'screen', screens)),
    ...references
      .flatMap((path) => referenceDiagnostics(root, path, 'screen', screens))
      .map((diagnostic): NodeDiagnostic => ({ ...diagnostic, severity: 'warning' })),
    ...[...screens]
      .filter((id) => !files.has(id))
      .map((id) =>
        warning('missing-file', `This project has no screens/${id}.json. Add Screen makes it.`, ['screens', id], {
          within: 'key',
        }),
      ),
    ...[...files]
      .filter(([id]) => !screens.has(id))
      .map(([id, file]) => {
        const quickFix = fix(`List ${id}`, { set: ['screens', id], to: { label: humanize(id) } });
        return warning('unlisted-screen', `${file} is not among the app’s screens.`, ['screens'], {
          within: 'key',
          fix: quickFix,
        });
      }),
  ];
}
