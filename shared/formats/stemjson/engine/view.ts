import { type Dict, valueAt } from '../language/value';
import type { StyleSlot } from '../style-slots';
import type { ModuleInstance } from './module-instance';
import type { DependencyTracker } from './dependency-tracker';

/** One instance of a component, with every value evaluated. An unaffected view keeps its identity across rebuilds. */
export interface View {
  /** Stable across edits, and distinct for each row, template use and pushed screen. */
  readonly key: string;
  readonly id: string;
  /** In lower case. The engine adds `screen`, for one screen of a navigation stack, and `missing`. */
  readonly type: string;
  /** The context as the component reads it: inherited keys and its own, without underscores, translated. */
  readonly props: Dict;
  readonly style: Dict;
  readonly children: readonly View[];
  /** For a tab bar or a navigation stack, the index of the visible child. */
  readonly activeChild?: number;
  /** The components in its style. A modal is here only while it is presented. */
  readonly attached: ReadonlyMap<StyleSlot, readonly View[]>;
  /** For a lazy `dynamic`, which of its rows `children` are. */
  readonly window?: RowWindow;

  readonly definition: Dict;
  /** `site` is what it inherits, and `inner` what it passes to its children and its actions. */
  readonly site: ViewSite;
  readonly inner: ViewSite;
  readonly ownContext: Dict;
  /** The context that its template instance supplied. */
  readonly overrides?: Dict;
  readonly tracker: DependencyTracker;
}

/** Everything that a component inherits from its position in the tree. */
export interface ViewSite {
  readonly file: string;
  readonly module: ModuleInstance;
  readonly context: Dict;
  /** The prefix of its key. */
  readonly instance: string;
  /** The key of the nearest navigation stack. */
  readonly stack?: string;
  /** How many templates enclose it. */
  readonly inclusions: number;
  /** The axis of the scroll view, or of the lazy container, that it is a direct child of. */
  readonly scrollAxis?: 'x' | 'y';
  readonly lazyAxis?: 'x' | 'y';
}

export interface RowWindow {
  readonly axis: 'x' | 'y';
  readonly start: number;
  readonly end: number;
  readonly total: number;
}

export function handles(view: View, event: string): boolean {
  return valueAt(view.definition, 'events', event) !== undefined;
}
