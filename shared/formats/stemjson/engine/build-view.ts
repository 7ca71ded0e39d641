import { HEAVY_WORK, spend } from '../../kit/budget';
import { asString, isIdentical } from '../language/value';
import { propsOf, resolveContext, resolveStyle } from './context';
import { attachmentsOf, expand, type Placement } from './expand';
import { scrollingInside, windowOf } from './laziness';
import type { ModuleInstance } from './module-instance';
import { DependencyTracker } from './dependency-tracker';
import type { ViewSite, View } from './view';
import type { EngineState } from './engine-state';

/** Builds a component's view, taking over from `previous` whatever an edit or a change of state left alone. */
export function buildView(placement: Placement, previous: View | undefined, engineState: EngineState): View {
  const { key, definition, site } = placement;
  if (previous?.definition === definition && isSameSite(previous.site, site) && previous.reads.isUpToDate()) {
    return previous;
  }

  spend(HEAVY_WORK);
  const type = asString(definition.get('type'))?.toLowerCase() ?? '';
  const module = type === 'module' ? startModule(placement, engineState) : site.module;
  const reads = new DependencyTracker();
  const scope = engineState.scope(module, site.context, reads);
  const { handedDown, own } = resolveContext(definition, scope);
  const props = propsOf(own, scope);
  const style = resolveStyle(definition, { ...scope, context: own });

  const stack = type === 'navigation' ? key : site.stack;
  const next = { ...site, module, context: handedDown, stack, ...scrollingInside(type, props, site) };
  const inner = previous && isSameSite(previous.inner, next) ? previous.inner : next;
  const window = type === 'dynamic' ? windowOf(key, props, site, engineState, reads) : undefined;
  const parent = { key, type, definition, props, style, inner, reads, window };
  if (type === 'link') engineState.links.set(key, { destination: definition.get('destination'), file: site.file });

  const earlier = new Map(previous && viewsUnder(previous).map((child) => [child.key, child]));
  const build = (child: Placement): View => {
    const built = buildView(child, earlier.get(child.key), engineState);
    reads.include(built.reads);
    return built;
  };
  const children = expand(parent, engineState).map(build);
  const attached = new Map(
    attachmentsOf(parent, engineState).map(([slot, placements]) => [slot, placements.map(build)]),
  );

  const id = asString(definition.get('id')) ?? '';
  const view = { ...parent, id, children, attached, site, ownContext: own };
  if (own.has('_debug')) engineState.debugged.push(view);
  return { ...view, activeChild: activeChildOf(view, engineState) };
}

function viewsUnder({ children, attached }: View): View[] {
  return [...children, ...[...attached.values()].flat()];
}

function startModule({ key, definition, site }: Placement, engineState: EngineState): ModuleInstance {
  const module = engineState.moduleAt(key);
  module.definition = definition;
  module.file = site.file;
  module.environment = engineState.environment;
  // Two modules that share an id share a key, and one must not become its own ancestor.
  if (!site.module.lineage().includes(module)) module.parent = site.module;
  return module;
}

function activeChildOf({ type, key, children, reads }: View, engineState: EngineState): number | undefined {
  if (type === 'navigation') return children.length - 1;
  if (type !== 'tab') return undefined;
  const chosen = reads.read(engineState.tabProbe(key));
  const index = children.findIndex((child) => child.key === chosen);
  return Math.max(0, index);
}

function isSameSite(first: ViewSite, second: ViewSite): boolean {
  if (first === second) return true;
  const fields = ['file', 'module', 'instance', 'stack', 'inclusions', 'scrollAxis', 'lazyAxis'] as const;
  return fields.every((field) => first[field] === second[field]) && isIdentical(first.context, second.context);
}
