import { isContainer, type JsonNode, type JsonPath } from '../../document/json-tree';
import { memoize } from '../../util/memoize';
import { type Json, type JsonObject, memberOf, membersOf, textOf } from '../../document/plain-json';
import type { Project } from '../../package/project';
import { merged, tokensOf } from './language/tokens';
import { isApp, specIn } from './specs';

/** The names that one file of a project can use. */
export interface SpecSymbols {
  /** Undefined for a screen that is opened without its app. */
  readonly screens: ReadonlySet<string> | undefined;
  readonly templates: ReadonlySet<string>;
  readonly forms: ReadonlySet<string>;
  readonly dataSources: ReadonlySet<string>;
  readonly derived: ReadonlySet<string>;
  /** The type of each modal and drawer. */
  readonly overlays: ReadonlyMap<string, string>;
  readonly tokens: JsonObject;
  readonly translations: JsonObject;
}

export function collectSymbols(project: Project, file: string): SpecSymbols {
  const [entry, spec] = [specIn(project, project.entry), specIn(project, file)];
  const app = isApp(entry) ? entry : null;
  const keysOf = (...containers: (Json | undefined)[]): Set<string> =>
    new Set(containers.flatMap(membersOf).map(([key]) => key));
  const both = (key: string): JsonObject => merged(memberOf(app, key), memberOf(spec, key));
  const elements = [memberOf(app, 'layout'), spec].flatMap((tree) => membersOf(memberOf(tree, 'elements')));
  const types = elements.map(([name, element]) => [name, textOf(memberOf(element, 'type')) ?? ''] as const);
  return {
    screens: app === null ? undefined : keysOf(memberOf(app, 'screens')),
    templates: keysOf(both('templates')),
    forms: keysOf(memberOf(spec, 'forms')),
    dataSources: keysOf(memberOf(spec, 'dataSources')),
    derived: keysOf(memberOf(spec, 'derive')),
    overlays: new Map(types.filter(([, type]) => type === 'modal' || type === 'drawer')),
    tokens: tokensOf(both('tokens'), false),
    translations: both('translations'),
  };
}

/** Every object in a node that is an expression or an action, with its path from the node. */
export const expressionsAndActionsIn = memoize((node: JsonNode): readonly { node: JsonNode; path: JsonPath }[] => {
  if (!isContainer(node)) return [];
  const inside = node.entries.flatMap(({ key, node: value }) =>
    isContainer(value)
      ? expressionsAndActionsIn(value).map((found) => ({ node: found.node, path: [key, ...found.path] }))
      : [],
  );
  const isMatch = node.entries.some(({ key }) => /^(\$|(action|statePath|target)$)/.test(String(key)));
  return isMatch ? [{ node, path: [] }, ...inside] : inside;
});
