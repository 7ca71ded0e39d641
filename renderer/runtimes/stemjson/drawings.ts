import { memoize } from '#shared/document/memoize';
import type { View } from '#shared/formats/stemjson/engine/view';
import { type Appetite, type Axis, type Drawing, framed } from './drawing';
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
const DRAWINGS = new Map<string, Drawing>(Object.entries({ ...LAYOUT, ...CONTENT, ...INPUTS }));

const skeletonFor = memoize(skeletonOf);

function drawingOf(view: View): Drawing {
  const drawing = DRAWINGS.get(view.type === 'media' ? mediaKindOf(view) : view.type) ?? placeholder;
  return isSkeleton(view) ? skeletonFor(drawing) : drawing;
}

/** How a view is drawn where it stands. */
export interface Plan {
  readonly Content: Drawing['Content'];
  readonly childAxis: Axis;
  readonly ofChildren: Appetite;
  /** The appetite of what is inside its frame. */
  readonly content: Appetite;
}

const plansOf = memoize<View, Partial<Record<Axis, Plan>>>(() => ({}));

export function planOf(view: View, axis: Axis): Plan {
  return (plansOf(view)[axis] ??= makePlan(view, axis));
}

export function appetiteOf(view: View, axis: Axis): Appetite {
  const { x, y } = framed(planOf(view, axis).content, view.style.get('layout'));
  // Which rows of a lazy list exist changes as it scrolls, so it takes the room on offer instead of hugging them.
  return { x: x || view.window?.axis === 'y', y };
}

/** Appetite passes up from the leaves, which CSS cannot do by itself. */
function makePlan(view: View, axis: Axis): Plan {
  const { Content, ...drawing } = drawingOf(view);
  const childAxis = drawing.childAxis?.(view, axis) ?? 'y';
  const appetites = view.children.map((child) => appetiteOf(child, childAxis));
  const ofChildren = { x: appetites.some(({ x }) => x), y: appetites.some(({ y }) => y) };
  return { Content, childAxis, ofChildren, content: drawing.appetite?.(view, ofChildren, axis) ?? ofChildren };
}
