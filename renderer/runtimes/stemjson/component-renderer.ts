import type { ComponentType, ReactNode } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { asNumber, type Value, valueAt } from '#shared/formats/stemjson/language/value';

/** How a parent lays out its children: across, down, overlapping, as a list's rows, or as a grid's cells. */
export type Axis = 'x' | 'y' | 'z' | 'rows' | 'cells';

/** The axes along which a view fills the available space, instead of hugging its content. */
export interface Flexibility {
  readonly x: boolean;
  readonly y: boolean;
}

export const HUGS: Flexibility = { x: false, y: false };
export const WIDE: Flexibility = { x: true, y: false };
export const FILLS: Flexibility = { x: true, y: true };

export interface ContentProps {
  readonly view: View;
  /** The axis of the parent stack. */
  readonly axis: Axis;
  readonly ofChildren: Flexibility;
  /** One for each of the view's children. */
  readonly children: readonly ReactNode[];
}

/** How one component type is drawn inside the box that every component gets. */
export interface ComponentRenderer {
  /** Must draw a single element. */
  readonly Content: ComponentType<ContentProps>;
  /** The default is `y`. */
  readonly childAxis?: (view: View, axis: Axis) => Axis;
  /** The default is that of its children. */
  readonly flexibility?: (view: View, ofChildren: Flexibility, axis: Axis) => Flexibility;
}

/** A fixed size makes a view inflexible along that axis, and a maximum size makes it flexible. */
export function applyFrame(content: Flexibility, layout: Value | undefined): Flexibility {
  const along = (size: string, maximum: string, wanted: boolean): boolean => {
    if (asNumber(valueAt(layout, size)) !== undefined) return false;
    return wanted || (valueAt(layout, maximum) ?? null) !== null;
  };
  return { x: along('width', 'maxWidth', content.x), y: along('height', 'maxHeight', content.y) };
}
