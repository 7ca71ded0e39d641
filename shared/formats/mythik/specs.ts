import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../document/json-tree';
import { memoize } from '../../util/memoize';
import { type Json, memberOf, plainValue } from '../../document/plain-json';
import type { Project } from '../../package/project';
import type { AppPart, AppPartGroup } from '../flat/trees';

export function specIn(project: Project, file: string | undefined): Json {
  const root = project.sources.get(file ?? '')?.good.json?.root;
  return root ? plainValue(root) : null;
}

export function isApp(spec: Json): boolean {
  return memberOf(spec, 'type') === 'app';
}

/** An app names its screens by id, and each is the file of that name, in any folder. */
export const screenFiles = memoize((project: Project): ReadonlyMap<string, string> => {
  const paths = [...project.sources.keys()].filter((path) => path !== project.entry);
  const screens = paths.filter((path) => memberOf(specIn(project, path), 'elements') !== undefined);
  return new Map(screens.map((path) => [path.replace(/^.*\/|\.json$/gi, ''), path]));
});

function groupOf(root: JsonNode, key: string, label: string, type: string): AppPartGroup {
  const parts = entriesOf(nodeAt(root, [key]), 'object').map(({ key: name, node }): AppPart => {
    const summary = stringAt(node, ['label']) ?? stringAt(node, ['path']) ?? '';
    return { id: String(name), type, summary, path: [key, name], trees: [], groups: [] };
  });
  return { label, type, path: [key], parts };
}

/** An app or a server as its parts. Undefined for a screen. */
export const partsOf = memoize((root: JsonNode): AppPart | undefined => {
  const [type, summary = ''] = [stringAt(root, ['type']), stringAt(root, ['name'])];
  if (type === 'app') {
    const groups = [groupOf(root, 'screens', 'Screens', 'Screen')];
    return {
      id: 'app',
      type: 'App',
      summary,
      path: [],
      trees: [{ name: 'layout', path: ['layout'], label: 'Layout' }],
      groups,
    };
  }
  const groups = [
    groupOf(root, 'endpoints', 'Endpoints', 'Endpoint'),
    groupOf(root, 'catalogs', 'Catalogs', 'Catalog'),
  ];
  return type === 'api' ? { id: 'api', type: 'Server', summary, path: [], trees: [], groups } : undefined;
});
