import type { ReactNode } from 'react';
import { asNumber } from '#shared/formats/stemjson/language/value';
import type { Axis, ContentProps, ComponentRenderer } from '../../component-renderer';
import { cssAlignment } from '../../style/alignment';

function stack(axis: Axis): ComponentRenderer {
  function Stack({ view, children }: ContentProps): ReactNode {
    const { x, y } = cssAlignment(view.props.get('alignment'));
    const style = { gap: asNumber(view.props.get('spacing')), alignItems: axis === 'y' ? x : y, justifyItems: x };
    return (
      <div className={`stack along-${axis}`} style={style}>
        {children}
      </div>
    );
  }
  return { Content: Stack, childAxis: () => axis };
}

/** A list's row and a grid's cell each hold one box, so inside that box things stack. */
function continued(axis: Axis): Axis {
  return axis === 'rows' || axis === 'cells' ? 'y' : axis;
}

function Group({ axis, children }: ContentProps): ReactNode {
  return <div className={`stack along-${continued(axis)}`}>{children}</div>;
}

function Spacer({ axis }: ContentProps): ReactNode {
  return <div className={`spacer in-${axis}`} />;
}

function Divider({ axis }: ContentProps): ReactNode {
  return <div role="separator" className={`divider in-${axis}`} />;
}

/** These add no layout of their own: their children run the way that the stack around them does. */
const group: ComponentRenderer = { Content: Group, childAxis: (_view, axis) => continued(axis) };

export const STACKS: Record<string, ComponentRenderer> = {
  module: stack('y'),
  screen: stack('y'),
  vstack: stack('y'),
  hstack: stack('x'),
  zstack: stack('z'),
  template: group,
  dynamic: group,
  conditional: group,
  empty: group,
  spacer: {
    Content: Spacer,
    flexibility: (_view, _children, axis) => ({ x: axis !== 'y', y: axis === 'y' || axis === 'z' }),
  },
  divider: { Content: Divider, flexibility: (_view, _children, axis) => ({ x: axis !== 'x', y: false }) },
};
