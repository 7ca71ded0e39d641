import type { ReactNode } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { asString, isTruthy, valueAt } from '#shared/formats/stemjson/language/value';
import { type ContentProps, type ComponentRenderer, FILLS } from '../../component-renderer';
import { usePropText, useRenderContext } from '../../render-context';
import type { Style } from '../../style/box';
import { cssColor } from '../../style/paint';
import { Icon } from '../content/icon';
import { SourceIcon } from '../content/images';
import { barOf, ScreenWithBar, hasGroupedBackground, mergedBars, ownBarOf } from './bar';

/** Covered pages stay mounted, and so keep their scroll positions. */
function Pages({ view, children }: Pick<ContentProps, 'view' | 'children'>): ReactNode {
  return (
    <div className={`pages of-${view.type}`}>
      {view.children.map(({ key }, index) => (
        <div key={key} className="page stack along-y" inert={index !== view.activeChild}>
          {children[index]}
        </div>
      ))}
    </div>
  );
}

function Navigation({ view, children }: ContentProps): ReactNode {
  const { engine } = useRenderContext();
  // The first screen may take its bar from the stack itself.
  const bars = view.children.map((screen, index) => mergedBars([barOf(screen), index === 0 ? ownBarOf(view) : {}]));
  const go = (): void => engine.goBack(view);
  return (
    <Pages view={view}>
      {view.children.map((screen, index) => (
        <ScreenWithBar
          key={screen.key}
          bar={bars[index] ?? {}}
          isGrouped={hasGroupedBackground(screen)}
          back={bars[index - 1] && { title: bars[index - 1]?.title, go }}
        >
          {children[index]}
        </ScreenWithBar>
      ))}
    </Pages>
  );
}

/** In a list, a link fills its row and shows a chevron. */
function Link({ axis, children }: ContentProps): ReactNode {
  return (
    <div className="link stack along-x">
      {children}
      {axis === 'rows' && <Icon symbol="chevron.forward" size={12} />}
    </div>
  );
}

function Tabs({ view, children }: ContentProps): ReactNode {
  const renderContext = useRenderContext();
  const color = (key: string): string | undefined => cssColor(valueAt(view.style, 'tab', key), renderContext);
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
            isSelected={index === view.activeChild}
            onSelect={() => renderContext.engine.chooseTab(view, tab)}
          />
        ))}
      </div>
    </div>
  );
}

function Tab({ tab, isSelected, onSelect }: { tab: View; isSelected: boolean; onSelect: () => void }): ReactNode {
  const image = asString(tab.props.get('tabImage'));
  const badge = usePropText(tab, 'tabBadge');
  return (
    <button type="button" role="tab" aria-selected={isSelected} onClick={onSelect}>
      {image && <SourceIcon view={tab} source={image} size={21} />}
      {usePropText(tab, 'tabTitle')}
      {isTruthy(tab.props.get('tabBadge')) && <span className="badge">{badge}</span>}
    </button>
  );
}

export const NAVIGATION: Record<string, ComponentRenderer> = {
  navigation: { Content: Navigation, flexibility: () => FILLS },
  link: {
    Content: Link,
    childAxis: () => 'x',
    flexibility: (_view, { x, y }, axis) => ({ x: x || axis === 'rows', y }),
  },
  tab: { Content: Tabs, flexibility: () => FILLS },
};
