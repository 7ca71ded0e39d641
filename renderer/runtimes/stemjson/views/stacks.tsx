import type { ReactNode } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { asNumber, valueAt } from '#shared/formats/stemjson/language/value';
import { classNames } from '../../../common/class-names';
import { type Axis, type ContentProps, type Drawing, FILLS, WIDE } from '../drawing';
import { cssAlignment } from '../style/alignment';

function stack(axis: Axis): Drawing {
  function Stack({ view, children }: ContentProps): ReactNode {
    const alignment = view.props.get('alignment');
    const { x, y } = cssAlignment(alignment);
    const baseline = alignment === 'lastTextBaseline' ? 'last baseline' : 'baseline';
    const across = typeof alignment === 'string' && alignment.endsWith('Baseline') ? baseline : y;
    const style = { gap: asNumber(view.props.get('spacing')), alignItems: axis === 'y' ? x : across, justifyItems: x };
    return (
      <div className={`stack along-${axis}`} style={style}>
        {children}
      </div>
    );
  }
  return { Content: Stack, childAxis: () => axis };
}

function Group({ axis, children }: ContentProps): ReactNode {
  return <div className={`stack group along-${axis}`}>{children}</div>;
}

function scrollAxis(view: View): 'x' | 'y' {
  return view.props.get('axis') === 'horizontal' ? 'x' : 'y';
}

function Scroll({ view, children }: ContentProps): ReactNode {
  const isLocked = valueAt(view.style, 'scroll', 'scrollDisabled') === true;
  return (
    <div className={classNames('scroll', `scrolls-${scrollAxis(view)}`, isLocked && 'locked')}>
      <div className={`stack along-${scrollAxis(view)}`}>{children}</div>
    </div>
  );
}

function Spacer({ axis }: ContentProps): ReactNode {
  return <div className={`spacer in-${axis}`} />;
}

function Divider({ axis }: ContentProps): ReactNode {
  return <div role="separator" className={`divider in-${axis}`} />;
}

/** These add no layout of their own: their children stand in the stack around them. */
const group: Drawing = { Content: Group, childAxis: (_view, axis) => axis };

export const STACKS: Record<string, Drawing> = {
  module: stack('y'),
  screen: stack('y'),
  vstack: stack('y'),
  hstack: stack('x'),
  zstack: stack('z'),
  template: group,
  dynamic: group,
  conditional: group,
  empty: group,
  scroll: { Content: Scroll, childAxis: scrollAxis, appetite: (view) => (scrollAxis(view) === 'x' ? WIDE : FILLS) },
  spacer: { Content: Spacer, appetite: (_view, _children, axis) => ({ x: axis !== 'y', y: axis !== 'x' }) },
  divider: { Content: Divider, appetite: (_view, _children, axis) => ({ x: axis !== 'x', y: false }) },
};
