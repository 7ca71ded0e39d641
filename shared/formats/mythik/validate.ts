import { entriesOf, type JsonDocument, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../document/json-tree';
import { memoize } from '../../document/memoize';
import type { Project } from '../../package/project';
import { pictureFindings } from '../files-by-path';
import type { Finding } from '../finding';
import { findingsOf, schemaRemarks } from '../findings-of';
import { bindingsIn } from '../flat/events';
import { elementsOf } from '../flat/outline';
import { layerAround, structureRemarks } from '../flat/structure-checks';
import { treesIn } from '../flat/trees';
import { error, fix, note, type Remark, renaming, replacement, sameButForCase, warning, under } from '../remark';
import { inWords, listed } from '../words';
import { catalog, propsSchemaOf } from './catalog';
import { type Known, knownIn } from './known';
import { PRIMITIVES } from './primitives';
import { partsOf, screenFiles } from './specs';
import { referenceRemarks, useRemarks, writtenRoots } from './use-checks';

const schemaOf = memoize(propsSchemaOf);
/** Slips that Mythik's docs warn of, by primitive and prop. */
const MEANT = new Map(
  Object.entries({
    'input inputType': 'type',
    'checkbox value': 'checked',
    'toggle value': 'checked',
    'text text': 'content',
  }),
);

export function validate(project: Project): Finding[] {
  const written = writtenRoots(project);
  const files = [project.entry, ...screenFiles(project).values()];
  const findings = files.flatMap((file) => {
    const document = project.sources.get(file)?.good.json;
    return document
      ? findingsOf(
          file,
          document,
          remarksOf(project, file, document, written),
          layerAround(document.root, partsOf(document.root)),
        )
      : [];
  });
  return [...findings, ...pictureFindings(project)];
}

function remarksOf(project: Project, file: string, { root }: JsonDocument, written: ReadonlySet<string>): Remark[] {
  const parts = partsOf(root);
  if (parts?.type === 'Server')
    return [note('not-simulated', 'A server spec is kept and edited here, but neither checked nor run.', ['type'])];
  const known = knownIn(project, file);
  const ofTrees = treesIn(parts).flatMap((tree) => [
    ...structureRemarks(root, tree),
    ...[...elementsOf(root, tree)].flatMap(([name, element]) =>
      [...typeRemarks(element, known), ...elementRemarks(element)].map((remark) =>
        under([...tree.path, 'elements', name], remark),
      ),
    ),
  ]);
  const ofTemplates = entriesOf(nodeAt(root, ['templates']), 'object').flatMap(({ key, node }) =>
    [...typeRemarks(node, known), ...elementRemarks(node)].map((remark) => under(['templates', key], remark)),
  );
  return [
    ...(parts ? appRemarks(project, root, known) : []),
    ...ofTrees,
    ...ofTemplates,
    ...useRemarks(root, known, written),
  ];
}

function typeRemarks(element: JsonNode, { templates }: Known): Remark[] {
  const type = stringAt(element, ['type']);
  if (!type || PRIMITIVES.has(type) || templates.has(type)) return [];
  const remedy = replacement(['type'], sameButForCase(type, [...PRIMITIVES.keys(), ...templates]));
  return [
    warning('unknown-component', `“${type}” is no primitive and no template. Your app must supply it.`, ['type'], {
      fix: remedy,
    }),
  ];
}

const elementRemarks = memoize((element: JsonNode): Remark[] => {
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
  const strangers = entriesOf(props, 'object').filter(
    ({ key }) => key !== 'style' && !Object.hasOwn(schema.shape, key),
  );
  const unheard = handlers.filter(({ key }) => !primitive.events?.includes(String(key)));
  const offer = primitive.events ? `It has ${listed(primitive.events)}.` : 'Put it in a touchable.';
  return [
    ...malformed,
    ...(props?.kind === 'object'
      ? schemaRemarks(catalog, schema, props).map((remark) => under(['props'], remark))
      : []),
    ...strangers.map(({ key }) => {
      const meant = MEANT.get(`${type} ${key}`) ?? sameButForCase(String(key), Object.keys(schema.shape));
      return warning('unknown-prop', `${inWords(type)} has no property “${key}”.`, ['props', key], {
        within: 'key',
        fix: renaming(['props', key], meant),
      });
    }),
    ...unheard.map(({ key }) =>
      warning('unknown-event', `${inWords(type)} has no event “${key}”. ${offer}`, ['on', key], { within: 'key' }),
    ),
  ];
});

function appRemarks(project: Project, root: JsonNode, { screens = new Set() }: Known): Remark[] {
  const files = screenFiles(project);
  const itemsAt = (path: JsonPath): JsonPath[] =>
    entriesOf(nodeAt(root, path), 'array').map(({ key }) => [...path, key]);
  const starts: JsonPath[] = [
    ['navigation', 'initialScreen'],
    ['navigation', 'auth', 'loginScreen'],
  ];
  const mentions = [...itemsAt(['navigation', 'menu']), ...Array.from(screens, (id) => ['screens', id, 'parent'])];
  const hasOutlet = treesIn(partsOf(root)).some((tree) =>
    [...elementsOf(root, tree).values()].some((element) => stringAt(element, ['type']) === 'screen-outlet'),
  );

  return [
    ...(nodeAt(root, ['navigation', 'initialScreen'])
      ? []
      : [error('missing-key', 'An app needs “navigation” with an “initialScreen”.', ['navigation'])]),
    ...(hasOutlet ? [] : [warning('missing-slot', 'The layout has no screen-outlet, so no screen shows.', ['layout'])]),
    ...starts.flatMap((path) => referenceRemarks(root, path, 'screen', screens)),
    ...mentions
      .flatMap((path) => referenceRemarks(root, path, 'screen', screens))
      .map((remark): Remark => ({ ...remark, severity: 'warning' })),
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
        const remedy = fix(`List ${id}`, { set: ['screens', id], to: { label: inWords(id) } });
        return warning('unlisted-screen', `${file} is not among the app’s screens.`, ['screens'], {
          within: 'key',
          fix: remedy,
        });
      }),
  ];
}
