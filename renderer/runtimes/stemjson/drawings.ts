import { memoize } from '#shared/document/memoize';
import type { View } from '#shared/formats/stemjson/engine/view';
import { type Appetite, type Axis, type Drawing, framed } from './drawing';
import { button } from './views/button';
import { CONTROLS } from './views/controls';
import { NAVIGATION } from './views/navigation';
import { PICTURES } from './views/pictures';
import { placeholder } from './views/placeholder';
import { STACKS } from './views/stacks';
import { TEXTS } from './views/text';
import { textField } from './views/text-field';

const DRAWINGS = new Map(
  Object.entries({ ...STACKS, ...TEXTS, ...PICTURES, ...CONTROLS, ...NAVIGATION, button, textfield: textField }),
);

/** How a view is drawn where it stands. */
export interface Plan {
  readonly Content: Drawing['Content'];
  readonly childAxis: Axis;
  readonly ofChildren: Appetite;
  /** The appetite of what is inside its frame. */
  readonly content: Appetite;
}

const PLANS: Record<Axis, (view: View) => Plan> = {
  x: memoize((view) => makePlan(view, 'x')),
  y: memoize((view) => makePlan(view, 'y')),
  z: memoize((view) => makePlan(view, 'z')),
};

export function planOf(view: View, axis: Axis): Plan {
  return PLANS[axis](view);
}

/** Appetite passes up from the leaves, which CSS cannot do by itself. */
function makePlan(view: View, axis: Axis): Plan {
  const { Content, ...drawing } = DRAWINGS.get(view.type) ?? placeholder;
  const childAxis = drawing.childAxis?.(view, axis) ?? 'y';
  const appetites = view.children.map((child) => framed(planOf(child, childAxis).content, child.style.get('layout')));
  const ofChildren = { x: appetites.some(({ x }) => x), y: appetites.some(({ y }) => y) };
  return { Content, childAxis, ofChildren, content: drawing.appetite?.(view, ofChildren, axis) ?? ofChildren };
}
