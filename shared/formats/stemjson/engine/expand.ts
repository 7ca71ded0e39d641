import { rowContext } from '../language/evaluate';
import { asList, asString, type Dict, isDict, isTruthy, type Value } from '../language/value';
import { declaredProp } from './context';
import type { Reads } from './reads';
import type { Site } from './view';
import type { World } from './world';

/** A component, and the place where it is to be built. */
export interface Placement {
  readonly key: string;
  readonly definition: Dict;
  readonly site: Site;
}

/** A component whose own values are worked out, and whose children are not yet. */
export interface Parent {
  readonly key: string;
  readonly type: string;
  readonly definition: Dict;
  readonly props: Dict;
  readonly inner: Site;
  readonly reads: Reads;
}

const MAX_INCLUSIONS = 32;

/** The module cannot be drawn at all. The message is for the user. */
export class RunawayModule extends Error {}

/** What stands directly under a component. */
export function expand(parent: Parent, world: World): Placement[] {
  const { key, definition, props, inner } = parent;
  switch (parent.type) {
    case 'conditional': {
      const branch = isTruthy(props.get('condition')) ? 'trueComponent' : 'falseComponent';
      return place([declaredProp(definition, branch)], inner);
    }
    case 'dynamic':
      return asList(props.get('data')).flatMap((item, index) => {
        const context = new Map([...inner.context, ...rowContext(item, index)]);
        return place([definition.get('prototype')], { ...inner, context, instance: `${key}[${index}]` });
      });
    case 'template':
      return [include(props.get('source'), { ...inner, instance: key }, parent, world)];
    case 'navigation':
      return screensOf(parent, world);
    default:
      return place(asList(definition.get('children')), inner);
  }
}

/** Keys come from ids, so a view keeps its key wherever an edit moves it. */
function place(definitions: readonly (Value | undefined)[], site: Site): Placement[] {
  const uses = new Map<string, number>();
  return definitions.filter(isDict).map((definition) => {
    const id = asString(definition.get('id')) ?? '';
    const earlier = uses.get(id) ?? 0;
    uses.set(id, earlier + 1);
    return { key: `${site.instance}/${id}${earlier > 0 ? `#${earlier}` : ''}`, definition, site };
  });
}

function include(source: Value | undefined, site: Site, { reads }: Parent, world: World): Placement {
  const name = asString(source) ?? 'its source';
  if (site.inclusions >= MAX_INCLUSIONS) throw new RunawayModule(`${name} includes itself without end.`);
  const loaded = world.load(source, site.module, reads);
  return {
    key: `${site.instance}/`,
    definition: loaded?.definition ?? synthetic('missing', { context: new Map([['_source', name]]) }),
    site: { ...site, file: loaded?.file ?? site.file, inclusions: site.inclusions + 1 },
  };
}

function screensOf(navigation: Parent, world: World): Placement[] {
  const { key, definition, inner, reads } = navigation;
  const first = synthetic('screen', { children: definition.get('children') ?? [] });
  const pushed = reads.read(world.stackProbe(key));
  return [
    { key: `${key}>`, definition: first, site: inner },
    ...pushed.map(({ source, site }) => include(source, { ...site, inclusions: 0 }, navigation, world)),
  ];
}

function synthetic(type: string, members: Readonly<Record<string, Value>>): Dict {
  return new Map(Object.entries({ type, ...members }));
}
