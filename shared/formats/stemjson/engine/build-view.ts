import { HEAVY_WORK, spend } from '../../budget';
import { asString, isIdentical } from '../language/value';
import { propsOf, resolveContext, resolveStyle } from './context';
import { attachmentsOf, expand, type Placement } from './expand';
import { scrollingInside, windowOf } from './laziness';
import type { ModuleInstance } from './module-instance';
import { Reads } from './reads';
import type { Site, View } from './view';
import type { World } from './world';

/** Builds a component's view, taking over from `previous` whatever an edit or a change of state left alone. */
export function buildView(placement: Placement, previous: View | undefined, world: World): View {
  const { key, definition, site } = placement;
  if (previous?.definition === definition && isSameSite(previous.site, site) && previous.reads.stillHold()) {
    return previous;
  }

  spend(HEAVY_WORK);
  const type = asString(definition.get('type'))?.toLowerCase() ?? '';
  const module = type === 'module' ? startModule(placement, world) : site.module;
  const reads = new Reads();
  const scope = world.scope(module, site.context, reads);
  const { handedDown, own } = resolveContext(definition, scope);
  const props = propsOf(own, scope);
  const style = resolveStyle(definition, { ...scope, context: own });

  const stack = type === 'navigation' ? key : site.stack;
  const next = { ...site, module, context: handedDown, stack, ...scrollingInside(type, props, site) };
  const inner = previous && isSameSite(previous.inner, next) ? previous.inner : next;
  const window = type === 'dynamic' ? windowOf(key, props, site, world, reads) : undefined;
  const parent = { key, type, definition, props, style, inner, reads, window };
  if (type === 'link') world.links.set(key, { destination: definition.get('destination'), file: site.file });

  const earlier = new Map(previous && viewsUnder(previous).map((child) => [child.key, child]));
  const build = (child: Placement): View => {
    const built = buildView(child, earlier.get(child.key), world);
    reads.include(built.reads);
    return built;
  };
  const children = expand(parent, world).map(build);
  const attached = new Map(attachmentsOf(parent, world).map(([slot, placements]) => [slot, placements.map(build)]));

  const id = asString(definition.get('id')) ?? '';
  const view = { ...parent, id, children, attached, site, ownContext: own };
  if (own.has('_debug')) world.debugged.push(view);
  return { ...view, activeChild: activeChildOf(view, world) };
}

function viewsUnder({ children, attached }: View): View[] {
  return [...children, ...[...attached.values()].flat()];
}

function startModule({ key, definition, site }: Placement, world: World): ModuleInstance {
  const module = world.moduleAt(key);
  module.definition = definition;
  module.file = site.file;
  module.environment = world.environment;
  // Two modules that share an id share a key, and one must not become its own ancestor.
  if (!site.module.lineage().includes(module)) module.parent = site.module;
  return module;
}

function activeChildOf({ type, key, children, reads }: View, world: World): number | undefined {
  if (type === 'navigation') return children.length - 1;
  if (type !== 'tab') return undefined;
  const chosen = reads.read(world.tabProbe(key));
  const index = children.findIndex((child) => child.key === chosen);
  return Math.max(0, index);
}

function isSameSite(first: Site, second: Site): boolean {
  if (first === second) return true;
  const fields = ['file', 'module', 'instance', 'stack', 'inclusions', 'scrollAxis', 'lazyAxis'] as const;
  return fields.every((field) => first[field] === second[field]) && isIdentical(first.context, second.context);
}
