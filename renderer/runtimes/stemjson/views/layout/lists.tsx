import type { ReactNode } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { toText } from '#shared/formats/stemjson/language/text';
import { valueAt } from '#shared/formats/stemjson/language/value';
import { hasSwipeActions, SwipeActions } from '../../behaviour/swipe-actions';
import { type ContentProps, type ComponentRenderer, FILLS, WIDE } from '../../component-renderer';
import { useRenderContext } from '../../render-context';
import { insetsOf, type Style } from '../../style/box';
import type { StyleContext } from '../../style/style-context';
import { cssBackground } from '../../style/paint';
import { Scroller } from './scroller';

/** `style.section` may be on a row, or on the section or the list around it. */
function rowStyle(view: View, styleContext: StyleContext): Style {
  const insets = valueAt(view.style, 'section', 'listRowInsets');
  const { top, bottom, leading, trailing } = insetsOf(insets);
  return {
    '--row-background': cssBackground(valueAt(view.style, 'section', 'listRowBackground'), styleContext),
    '--row-block': insets === undefined ? undefined : `${top}px ${bottom}px`,
    '--row-inline': insets === undefined ? undefined : `${leading}px ${trailing}px`,
  };
}

export function ListRow({ view, children }: { view: View; children: ReactNode }): ReactNode {
  return (
    <div className="list-row stack along-y" data-wide-targets style={rowStyle(view, useRenderContext())}>
      {children}
      {hasSwipeActions(view) && <SwipeActions view={view} />}
    </div>
  );
}

function isSection(view: View): boolean {
  return view.type === 'section' || (['dynamic', 'conditional'].includes(view.type) && view.children.some(isSection));
}

/** An inherited title is ignored, since modules often pass `title` down as context. */
function Heading({ view }: { view: View }): ReactNode {
  const { environment } = useRenderContext();
  const isOwn = ['_title', 'title'].some((key) => valueAt(view.definition, 'context', key) !== undefined);
  return isOwn && <h2 className="section-title">{toText(view.props.get('title'), environment.locale)}</h2>;
}

/** Each run of rows between sections is a card of its own. */
function List({ view, children }: ContentProps): ReactNode {
  const runs: { key: string; isCard: boolean; rows: ReactNode[] }[] = [];
  for (const [index, child] of view.children.entries()) {
    const isCard = !isSection(child);
    const last = runs.at(-1);
    if (isCard && last?.isCard) last.rows.push(children[index]);
    else runs.push({ key: isCard ? `after ${last?.key}` : child.key, isCard, rows: [children[index]] });
  }

  return (
    <Scroller view={view} className="list">
      <div className="list-body" style={rowStyle(view, useRenderContext())}>
        {view.type === 'form' && <Heading view={view} />}
        {runs.map(({ key, isCard, rows }) => (
          <div key={key} className={isCard ? 'card' : 'boxless'}>
            {rows}
          </div>
        ))}
      </div>
    </Scroller>
  );
}

function Section({ view, axis, children }: ContentProps): ReactNode {
  const style = rowStyle(view, useRenderContext());
  if (axis === 'rows') {
    return (
      <section style={style}>
        <Heading view={view} />
        <div className="card">{children}</div>
      </section>
    );
  }
  return (
    <section className={axis === 'cells' ? 'subgrid along-cells' : `stack along-${axis}`}>
      <Heading view={view} />
      {children}
    </section>
  );
}

const list: ComponentRenderer = { Content: List, childAxis: () => 'rows', flexibility: () => FILLS };

export const LISTS: Record<string, ComponentRenderer> = {
  list,
  form: list,
  section: {
    Content: Section,
    childAxis: (_view, axis) => axis,
    flexibility: (_view, ofChildren, axis) => (axis === 'rows' ? WIDE : ofChildren),
  },
};
