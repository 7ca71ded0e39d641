import { asList, type Dict, isTruthy } from '../language/value';
import type { DependencyTracker } from './dependency-tracker';
import type { RowWindow, ViewSite } from './view';
import type { EngineState } from './engine-state';

/** Lists up to this length are built in full, which is cheap and needs no measuring. */
const EAGER_ROWS = 60;
const FIRST_ROWS = { start: 0, end: 30 };

/** The scroll axes that a component passes to its direct children. A `dynamic` is lazy only where it is on a phone. */
export function scrollingInside(type: string, props: Dict, site: ViewSite): Pick<ViewSite, 'scrollAxis' | 'lazyAxis'> {
  const stackAxis = type === 'hstack' ? 'x' : 'y';
  const isLazyStack = /^[vh]stack$/.test(type) && isTruthy(props.get('lazy')) && site.scrollAxis === stackAxis;
  const scrollAxis = props.get('axis') === 'horizontal' ? 'x' : 'y';
  return {
    scrollAxis: type === 'scroll' ? scrollAxis : undefined,
    lazyAxis: isLazyStack || type === 'list' ? stackAxis : undefined,
  };
}

/** Which rows of a lazy `dynamic` to build. Undefined means all of them. */
export function windowOf(
  key: string,
  props: Dict,
  site: ViewSite,
  engineState: EngineState,
  tracker: DependencyTracker,
): RowWindow | undefined {
  const total = asList(props.get('data')).length;
  if (!site.lazyAxis || total <= EAGER_ROWS || isTruthy(props.get('isLoading'))) return undefined;
  const { start, end } = tracker.read(engineState.windowProbe(key)) ?? FIRST_ROWS;
  return { axis: site.lazyAxis, total, start: Math.min(start, total), end: Math.min(end, total) };
}
