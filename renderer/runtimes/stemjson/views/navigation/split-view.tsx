import { type MouseEvent, type ReactNode, useState } from 'react';
import { SYSTEM_VALUES } from '#shared/formats/stemjson/language/system-values';
import { asNumber, valueAt } from '#shared/formats/stemjson/language/value';
import { type ContentProps, type ComponentRenderer, FILLS } from '../../component-renderer';
import { useRenderContext } from '../../render-context';
import { barOf, ScreenWithBar, hasGroupedBackground } from './bar';

const SIDEBAR_WIDTH = 320;

/** Columns side by side on a tablet. On a phone they are a stack, in which a tap on a row leads to the next column. */
function SplitView({ view, children }: ContentProps): ReactNode {
  const { environment } = useRenderContext();
  const [reached, setReached] = useState(0);
  const isCompact = SYSTEM_VALUES.get('horizontal_size_class')?.(environment) === 'compact';
  const last = view.children.length - 1;
  const visibilities = [view.props.get('columnVisibility'), valueAt(view.style, 'splitView', 'visibility')];
  const isDetailOnly = visibilities.find((value) => value !== undefined && value !== 'automatic') === 'detailOnly';
  const only = isDetailOnly ? last : Math.min(reached, last);
  const [min, ideal = SIDEBAR_WIDTH, max] = ['min', 'ideal', 'max'].map((key) =>
    asNumber(valueAt(view.style, 'splitView', 'sidebarWidth', key)),
  );

  const advance = ({ target }: MouseEvent, index: number): void => {
    if (isCompact && target instanceof Element && target.closest('.screen-body [role=button]')) setReached(index + 1);
  };
  return (
    <div className="split-view">
      {view.children.map((column, index) => {
        const before = view.children[index - 1];
        const back =
          isCompact && before && !isDetailOnly
            ? { title: barOf(before).title, go: () => setReached(index - 1) }
            : undefined;
        return (
          <div
            key={column.key}
            className="split-column"
            hidden={(isCompact || isDetailOnly) && index !== only}
            style={isCompact || index === last ? undefined : { flex: `0 1 ${ideal}px`, minWidth: min, maxWidth: max }}
            onClickCapture={(event) => advance(event, index)}
          >
            <ScreenWithBar bar={barOf(column)} isGrouped={hasGroupedBackground(column)} back={back}>
              {children[index]}
            </ScreenWithBar>
          </div>
        );
      })}
    </div>
  );
}

export const splitView: ComponentRenderer = { Content: SplitView, flexibility: () => FILLS };
