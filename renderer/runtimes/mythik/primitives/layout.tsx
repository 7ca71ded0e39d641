import { valueAt } from '#shared/formats/flat/state-paths';
import { asNumber, asText } from '#shared/formats/mythik/language/values';
import type { Primitives } from '../render-context';
import { withDefaultStyle } from '../style';

const FLEX_KEYWORDS = new Map(
  Object.entries({ start: 'flex-start', end: 'flex-end', between: 'space-between', around: 'space-around' }),
);

function flexKeyword(value: unknown): string | undefined {
  return typeof value === 'string' ? (FLEX_KEYWORDS.get(value) ?? value) : undefined;
}

export const LAYOUT: Primitives = {
  box: ({ view, box, children }) => (
    <div {...box} className={view.props.surface ? 'my-card' : undefined}>
      {children}
    </div>
  ),
  stack: ({ view: { props }, box, children }) => {
    const flexDirection = props.direction === 'horizontal' ? 'row' : 'column';
    const defaults = {
      display: 'flex',
      flexDirection,
      gap: props.gap,
      alignItems: flexKeyword(props.align),
      justifyContent: flexKeyword(props.justify),
    };
    return <div {...withDefaultStyle(box, defaults)}>{children}</div>;
  },
  grid: ({ view: { props }, box, children }) => {
    const { columns, rows, gap, areas } = props;
    const gridTemplateColumns = typeof columns === 'number' ? `repeat(${columns}, minmax(0, 1fr))` : columns;
    return (
      <div
        {...withDefaultStyle(box, {
          display: 'grid',
          gridTemplateColumns,
          gridTemplateRows: rows,
          gridTemplateAreas: areas,
          gap,
        })}
      >
        {children}
      </div>
    );
  },
  scroll: ({ view: { props }, box, children }) => (
    <div
      {...withDefaultStyle(box, {
        [props.direction === 'horizontal' ? 'overflowX' : 'overflowY']: 'auto',
        maxHeight: props.maxHeight,
      })}
    >
      {children}
    </div>
  ),
  list: ({ box, children }) => <div {...box}>{children}</div>,
  screen: ({ view: { props }, box, children }) => (
    <section {...box}>
      {props.title ? <h1 className="my-heading">{asText(props.title)}</h1> : null}
      {children}
    </section>
  ),
  'screen-outlet': ({ view, box, children }) => {
    const screen = asText(valueAt(view.scope.state, '/navigation/currentScreen'));
    return (
      <div key={screen} {...box}>
        {view.children.length > 0 ? (
          children
        ) : (
          <p className="my-note">
            The screen “{screen}” shows here, once screens/{screen}.json is in the project.
          </p>
        )}
      </div>
    );
  },
  divider: ({ view, box }) => (
    <div {...box} role="separator" className={view.props.direction === 'vertical' ? 'my-rule upright' : 'my-rule'} />
  ),
  spacer: ({ view: { props }, box }) => (
    <div
      {...withDefaultStyle(box, {
        flexShrink: 0,
        [props.direction === 'horizontal' ? 'width' : 'height']: asNumber(props.size ?? 16),
      })}
    />
  ),
};
