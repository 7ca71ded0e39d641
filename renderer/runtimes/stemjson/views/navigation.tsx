import type { ReactNode } from 'react';
import { memoize } from '#shared/document/memoize';
import type { View } from '#shared/formats/stemjson/engine/view';
import { toText } from '#shared/formats/stemjson/language/text';
import { asString, isTruthy, type Value, valueAt } from '#shared/formats/stemjson/language/value';
import { type ContentProps, type Drawing, FILLS } from '../drawing';
import { usePropText, useStage } from '../stage';
import type { Style } from '../style/box';
import { cssColor } from '../style/paint';
import { Icon } from './icon';

/** Longer than this, iOS shortens the back button to "Back". */
const MAX_BACK_TITLE = 14;

/** As in SwiftUI, any component on a screen may set that screen's bar. */
const barOf = memoize((view: View): { title: Value; isInline: boolean } | undefined => {
  const settings = view.style.get('navigation');
  const isOwnContext = valueAt(view.definition, 'context', 'navigationTitle') !== undefined;
  const title = valueAt(settings, 'navigationTitle') ?? (isOwnContext ? view.props.get('navigationTitle') : undefined);
  if (title === undefined) return view.children.map(barOf).find(Boolean);
  return { title, isInline: valueAt(settings, 'navigationBarTitleDisplayMode') === 'inline' };
});

/** Covered pages stay mounted, and so keep their scroll positions. */
function Pages({ view, children }: Pick<ContentProps, 'view' | 'children'>): ReactNode {
  return (
    <div className="pages">
      {view.children.map(({ key }, index) => (
        <div key={key} className="page stack along-y" inert={index !== view.activeChild}>
          {children[index]}
        </div>
      ))}
    </div>
  );
}

function Navigation({ view, children }: ContentProps): ReactNode {
  const { engine, environment } = useStage();
  // The first screen may take its title from the stack itself.
  const ownBar = barOf({ ...view, children: [] });
  const bars = view.children.map((screen, index) => barOf(screen) ?? (index === 0 ? ownBar : undefined));
  const [title, previous] = [bars.at(-1), bars.at(-2)].map((bar) => toText(bar?.title, environment.locale));
  const isInline = bars.at(-1)?.isInline ?? false;
  const canGoBack = view.children.length > 1;

  return (
    <div className="navigation">
      {(canGoBack || title) && (
        <header className="navigation-bar">
          {canGoBack && (
            <button type="button" className="back" aria-label="Back" onClick={() => engine.goBack(view)}>
              <Icon symbol="chevron.left" size={18} />
              {previous && previous.length <= MAX_BACK_TITLE ? previous : 'Back'}
            </button>
          )}
          {title && <h1 className={isInline ? 'inline-title' : 'large-title'}>{title}</h1>}
        </header>
      )}
      <Pages view={view}>{children}</Pages>
    </div>
  );
}

function Tabs({ view, children }: ContentProps): ReactNode {
  const { engine, isDark } = useStage();
  const color = (key: string): string | undefined => cssColor(valueAt(view.style, 'tab', key), isDark);
  const style: Style = {
    '--selected': color('selectedTint'),
    '--unselected': color('unselectedTint'),
    '--bar': color('barBackground'),
  };
  return (
    <div className="tabs">
      <Pages view={view}>{children}</Pages>
      <div className="tab-bar" role="tablist" style={style}>
        {view.children.map((tab, index) => (
          <Tab
            key={tab.key}
            tab={tab}
            isChosen={index === view.activeChild}
            onChoose={() => engine.chooseTab(view, tab)}
          />
        ))}
      </div>
    </div>
  );
}

function Tab({ tab, isChosen, onChoose }: { tab: View; isChosen: boolean; onChoose: () => void }): ReactNode {
  const symbol = asString(tab.props.get('tabImage'));
  const badge = usePropText(tab, 'tabBadge');
  return (
    <button type="button" role="tab" aria-selected={isChosen} onClick={onChoose}>
      {symbol && <Icon symbol={symbol} size={21} />}
      {usePropText(tab, 'tabTitle')}
      {isTruthy(tab.props.get('tabBadge')) && <span className="badge">{badge}</span>}
    </button>
  );
}

export const NAVIGATION: Record<string, Drawing> = {
  navigation: { Content: Navigation, appetite: () => FILLS },
  tab: { Content: Tabs, appetite: () => FILLS },
};
