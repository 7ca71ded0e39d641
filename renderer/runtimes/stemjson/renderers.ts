import { memoize } from '#shared/util/memoize';
import type { View } from '#shared/formats/stemjson/engine/view';
import { type Flexibility, type Axis, type ComponentRenderer, applyFrame } from './component-renderer';
import { EMBEDDED, mediaKindOf } from './views/content/embedded';
import { placeholder } from './views/content/placeholder';
import { progress } from './views/content/progress';
import { SHAPES } from './views/content/shapes';
import { isSkeleton, skeletonOf } from './views/content/skeleton';
import { TEXTS } from './views/content/text';
import { button } from './views/inputs/button';
import { CONTROLS } from './views/inputs/controls';
import { datePicker } from './views/inputs/date-picker';
import { picker } from './views/inputs/picker';
import { TEXT_INPUTS } from './views/inputs/text-field';
import { GRIDS } from './views/layout/grid';
import { LISTS } from './views/layout/lists';
import { scroll } from './views/layout/scroller';
import { STACKS } from './views/layout/stacks';
import { NAVIGATION } from './views/navigation/navigation';
import { splitView } from './views/navigation/split-view';

const LAYOUT = { ...STACKS, ...LISTS, ...GRIDS, ...NAVIGATION, scroll, splitview: splitView };
const CONTENT = { ...TEXTS, ...EMBEDDED, ...SHAPES, progress };
const INPUTS = { ...CONTROLS, ...TEXT_INPUTS, button, picker, datepicker: datePicker };
const RENDERERS = new Map<string, ComponentRenderer>(Object.entries({ ...LAYOUT, ...CONTENT, ...INPUTS }));

const skeletonFor = memoize(skeletonOf);

function rendererOf(view: View): ComponentRenderer {
  const renderer = RENDERERS.get(view.type === 'media' ? mediaKindOf(view) : view.type) ?? placeholder;
  return isSkeleton(view) ? skeletonFor(renderer) : renderer;
}

/** How a view is rendered along its parent's axis. */
export interface RenderPlan {
  readonly Content: ComponentRenderer['Content'];
  readonly childAxis: Axis;
  readonly ofChildren: Flexibility;
  /** The flexibility of the content inside the view's frame. */
  readonly content: Flexibility;
}

const plansOf = memoize<View, Partial<Record<Axis, RenderPlan>>>(() => ({}));

export function planOf(view: View, axis: Axis): RenderPlan {
  return (plansOf(view)[axis] ??= makePlan(view, axis));
}

export function flexibilityOf(view: View, axis: Axis): Flexibility {
  const { x, y } = applyFrame(planOf(view, axis).content, view.style.get('layout'));
  // A lazy list's rows change as it scrolls, so it fills the available width instead of hugging them.
  return { x: x || view.window?.axis === 'y', y };
}

/** Flexibility propagates up from the leaves, which CSS cannot do by itself. */
function makePlan(view: View, axis: Axis): RenderPlan {
  const { Content, ...renderer } = rendererOf(view);
  const childAxis = renderer.childAxis?.(view, axis) ?? 'y';
  const flexibilities = view.children.map((child) => flexibilityOf(child, childAxis));
  const ofChildren = { x: flexibilities.some(({ x }) => x), y: flexibilities.some(({ y }) => y) };
  return { Content, childAxis, ofChildren, content: renderer.flexibility?.(view, ofChildren, axis) ?? ofChildren };
}
