import { HEAVY_WORK, spend } from '../../kit/budget';
import { asString, isIdentical } from '../language/value';
import { propsOf, resolveContext, resolveStyle } from './context';
import { attachmentsOf, expand, type Placement } from './expand';
import { scrollingInside, windowOf } from './laziness';
import type { ModuleInstance } from './module-instance';
import { DependencyTracker } from './dependency-tracker';
import type { ViewSite, View } from './view';
import type { EngineState } from './engine-state';

/** Builds a component's view, reusing whatever in `previous` was not affected by an edit or a state change. */
export function buildView(placement: Placement, previous: View | undefined, engineState: EngineState): View {
  const { key, definition, site, overrides } = placement;
  const isSamePlacement =
    previous?.definition === definition &&
    isSameSite(previous.site, site) &&
    isIdentical(previous.overrides ?? null, overrides ?? null);
  if (isSamePlacement && previous.tracker.isUpToDate()) return previous;

  spend(HEAVY_WORK);
  const type = asString(definition.get('type'))?.toLowerCase() ?? '';
  const module = type === 'module' ? startModule(placement, engineState) : site.module;
  const tracker = new DependencyTracker();
  const scope = engineState.scope(module, site.context, tracker);
  const { publicContext, ownContext } = resolveContext(definition, scope, overrides);
  const props = propsOf(ownContext, scope);
  const style = resolveStyle(definition, { ...scope, context: ownContext });

  const stack = type === 'navigation' ? key : site.stack;
  const next = { ...site, module, context: publicContext, stack, ...scrollingInside(type, props, site) };
  const inner = previous && isSameSite(previous.inner, next) ? previous.inner : next;
  const window = type === 'dynamic' ? windowOf(key, props, site, engineState, tracker) : undefined;
  const parent = { key, type, definition, ownContext, props, style, inner, tracker, window };
  if (type === 'link') engineState.links.set(key, { destination: definition.get('destination'), file: site.file });

  const previousChildren = new Map(previous && childViewsOf(previous).map((child) => [child.key, child]));
  const build = (child: Placement): View => {
    const built = buildView(child, previousChildren.get(child.key), engineState);
    tracker.include(built.tracker);
    return built;
  };
  const children = expand(parent, engineState).map(build);
  const attached = new Map(
    attachmentsOf(parent, engineState).map(([slot, placements]) => [slot, placements.map(build)]),
  );

  const id = asString(definition.get('id')) ?? '';
  const view = { ...parent, id, children, attached, site, overrides };
  if (ownContext.has('_debug')) engineState.debugged.push(view);
  return { ...view, activeChild: activeChildOf(view, engineState) };
}

function childViewsOf({ children, attached }: View): View[] {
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

function activeChildOf({ type, key, children, tracker }: View, engineState: EngineState): number | undefined {
  if (type === 'navigation') return children.length - 1;
  if (type !== 'tab') return undefined;
  const chosen = tracker.read(engineState.tabProbe(key));
  const index = children.findIndex((child) => child.key === chosen);
  return Math.max(0, index);
}

function isSameSite(first: ViewSite, second: ViewSite): boolean {
  if (first === second) return true;
  const fields = ['file', 'module', 'instance', 'stack', 'inclusions', 'scrollAxis', 'lazyAxis'] as const;
  return fields.every((field) => first[field] === second[field]) && isIdentical(first.context, second.context);
}
