import { type ReactNode, type UIEvent, useState } from 'react';
import { memoize } from '#shared/util/memoize';
import type { View } from '#shared/formats/stemjson/engine/view';
import { toText } from '#shared/formats/stemjson/language/text';
import { type Value, valueAt } from '#shared/formats/stemjson/language/value';
import { classNames } from '../../../../common/class-names';
import { useRenderContext } from '../../render-context';
import { Icon } from '../content/icon';

export interface BarSettings {
  readonly title?: Value;
  readonly mode?: Value;
  readonly leading?: View;
  readonly trailing?: View;
}

/** Longer than this, iOS shortens the back button to "Back". */
const MAX_BACK_TITLE = 14;
const LARGE_TITLE_HEIGHT = 52;
const HAS_OWN_BAR = new Set(['navigation', 'splitview']);

export function ownBarOf(view: View): BarSettings {
  const settings = view.style.get('navigation');
  const isOwnContext = valueAt(view.definition, 'context', 'navigationTitle') !== undefined;
  return {
    title: valueAt(settings, 'navigationTitle') ?? (isOwnContext ? view.props.get('navigationTitle') : undefined),
    mode: valueAt(settings, 'navigationBarTitleDisplayMode'),
    leading: view.attached.get('toolbarLeading')?.[0],
    trailing: view.attached.get('toolbarTrailing')?.[0],
  };
}

/** For each setting, the first bar that has it. */
export function mergedBars(bars: readonly BarSettings[]): BarSettings {
  const first = <Key extends keyof BarSettings>(key: Key): BarSettings[Key] =>
    bars.find((bar) => bar[key] !== undefined)?.[key];
  return { title: first('title'), mode: first('mode'), leading: first('leading'), trailing: first('trailing') };
}

function visibleChildren(view: View): readonly View[] {
  return view.activeChild === undefined ? view.children : view.children.slice(view.activeChild, view.activeChild + 1);
}

/** As in SwiftUI, any component on a screen may set that screen's bar. */
export const barOf = memoize((view: View): BarSettings => {
  return HAS_OWN_BAR.has(view.type) ? {} : mergedBars([ownBarOf(view), ...visibleChildren(view).map(barOf)]);
});

export const hasGroupedBackground = memoize((view: View): boolean => {
  return view.type === 'list' || view.type === 'form' || visibleChildren(view).some(hasGroupedBackground);
});

interface Props {
  readonly bar: BarSettings;
  readonly isGrouped: boolean;
  readonly back?: { readonly title: Value | undefined; readonly go: () => void };
  readonly children: ReactNode;
}

/** A screen under its navigation bar. A large title shrinks into the bar when the screen scrolls. */
export function ScreenWithBar({ bar, isGrouped, back, children }: Props): ReactNode {
  const { environment, platform, draw } = useRenderContext();
  const [isScrolled, setScrolled] = useState(false);
  const [title, previous] = [bar.title, back?.title].map((value) => toText(value, environment.locale));
  const wantsLarge = platform === 'ios' ? bar.mode !== 'inline' : bar.mode === 'large';

  function onScroll({ target }: UIEvent): void {
    if (!(target instanceof HTMLElement) || !target.matches('.scrolls-y')) return;
    // Shrinking the bar gives the content more room, and must not leave it nothing to scroll.
    const hasRoom = target.scrollHeight - target.clientHeight > 2 * LARGE_TITLE_HEIGHT;
    if (target.scrollTop <= 0) setScrolled(false);
    else if (hasRoom && target.scrollTop > LARGE_TITLE_HEIGHT / 2) setScrolled(true);
  }

  return (
    <div className={classNames('barred', isGrouped && 'grouped')} onScrollCapture={onScroll}>
      {(back ?? bar.leading ?? bar.trailing ?? title) && (
        <header data-wide-targets className={classNames('navigation-bar', isScrolled && 'is-scrolled')}>
          <div className="bar-items stack along-x">
            {back && (
              <button type="button" className="back" aria-label="Back" onClick={back.go}>
                <Icon symbol={platform === 'ios' ? 'chevron.backward' : 'arrow.backward'} size={18} />
                {platform === 'ios' && (previous && previous.length <= MAX_BACK_TITLE ? previous : 'Back')}
              </button>
            )}
            {bar.leading && draw(bar.leading, 'x')}
          </div>
          {title && <h1 className={wantsLarge && !isScrolled ? 'large-title' : 'inline-title'}>{title}</h1>}
          <div className="bar-items trailing stack along-x">{bar.trailing && draw(bar.trailing, 'x')}</div>
        </header>
      )}
      <div className="screen-body stack along-y">{children}</div>
    </div>
  );
}
