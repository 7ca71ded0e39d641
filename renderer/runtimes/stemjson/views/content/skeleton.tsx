import type { ReactNode } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { asNumber, isTruthy, valueAt } from '#shared/formats/stemjson/language/value';
import { classNames } from '../../../../common/class-names';
import { type ContentProps, type ComponentRenderer, HUGS } from '../../component-renderer';

const MEASURED = new Set('text button label textfield texteditor toggle slider progress picker datepicker'.split(' '));
/** These would start loading if they were rendered, so their skeleton is sized by the frame alone. */
const FRAMED = new Set('image video pdf media map chart web'.split(' '));

export function isSkeleton(view: View): boolean {
  return (MEASURED.has(view.type) || FRAMED.has(view.type)) && isTruthy(view.props.get('isLoading'));
}

/** A shimmer that fills the view's frame, or where it has none is as large as its content would be. */
export const skeletonOf = (real: ComponentRenderer): ComponentRenderer => ({
  ...real,
  Content: function Skeleton(props: ContentProps): ReactNode {
    const { view } = props;
    const height = asNumber(view.props.get('skeletonHeight'));
    const isBlank = view.type === 'text' && !isTruthy(view.props.get('text'));
    return (
      <div
        className={classNames('bone', isBlank && 'blank', FRAMED.has(view.type) && 'square')}
        style={{ height }}
        aria-busy
        inert
      >
        {MEASURED.has(view.type) && <real.Content {...props} />}
      </div>
    );
  },
  flexibility: (view, ofChildren, axis) => {
    const base = real.flexibility?.(view, ofChildren, axis) ?? HUGS;
    const has = (...keys: string[]): boolean => keys.some((key) => valueAt(view.style, 'layout', key) !== undefined);
    return { x: base.x || has('width', 'maxWidth'), y: base.y || has('height', 'maxHeight') };
  },
});
