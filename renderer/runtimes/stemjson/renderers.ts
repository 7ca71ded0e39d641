import { memoize } from '#shared/util/memoize';
import type { View } from '#shared/formats/stemjson/engine/view';
import { type Flexibility, type Axis, type ComponentRenderer, framed } from './component-renderer';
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
const DRAWINGS = new Map<string, ComponentRenderer>(Object.entries({ ...LAYOUT, ...CONTENT, ...INPUTS }));

const skeletonFor = memoize(skeletonOf);

function drawingOf(view: View): ComponentRenderer {
  const drawing = DRAWINGS.get(view.type === 'media' ? mediaKindOf(view) : view.type) ?? placeholder;
  return isSkeleton(view) ? skeletonFor(drawing) : drawing;
}

/** How a view is drawn where it stands. */
export interface RenderPlan {
  readonly Content: ComponentRenderer['Content'];
  readonly childAxis: Axis;
  readonly ofChildren: Flexibility;
  /** The appetite of what is inside its frame. */
  readonly content: Flexibility;
}

const plansOf = memoize<View, Partial<Record<Axis, RenderPlan>>>(() => ({}));

export function planOf(view: View, axis: Axis): RenderPlan {
  return (plansOf(view)[axis] ??= makePlan(view, axis));
}

export function flexibilityOf(view: View, axis: Axis): Flexibility {
  const { x, y } = framed(planOf(view, axis).content, view.style.get('layout'));
  // Which rows of a lazy list exist changes as it scrolls, so it takes the room on offer instead of hugging them.
  return { x: x || view.window?.axis === 'y', y };
}

/** Appetite passes up from the leaves, which CSS cannot do by itself. */
function makePlan(view: View, axis: Axis): RenderPlan {
  const { Content, ...drawing } = drawingOf(view);
  const childAxis = drawing.childAxis?.(view, axis) ?? 'y';
  const appetites = view.children.map((child) => flexibilityOf(child, childAxis));
  const ofChildren = { x: appetites.some(({ x }) => x), y: appetites.some(({ y }) => y) };
  return { Content, childAxis, ofChildren, content: drawing.flexibility?.(view, ofChildren, axis) ?? ofChildren };
}
