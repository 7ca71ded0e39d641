import { type ReactNode, type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { handles, type View } from '#shared/formats/stemjson/engine/view';
import { toJson } from '#shared/formats/stemjson/language/json';
import { asDict, asNumber, isTruthy, valueAt } from '#shared/formats/stemjson/language/value';
import { classNames } from '../../../../common/class-names';
import { watchDrags } from '../../behaviour/drag';
import { type ContentProps, type ComponentRenderer, FILLS, WIDE } from '../../component-renderer';
import { useRenderContext } from '../../render-context';
import { anchorOf } from '../../style/alignment';
import { Spinner } from '../content/progress';

const REFRESH_HEIGHT = 52;
/** The list follows the finger at this fraction of its speed. */
const PULL_RESISTANCE = 0.5;

function axisOf(view: View): 'x' | 'y' {
  return view.type === 'scroll' && view.props.get('axis') === 'horizontal' ? 'x' : 'y';
}

/** What scroll views, lists and forms share: `style.scroll` and pull to refresh. */
export function Scroller({
  view,
  className,
  children,
}: {
  view: View;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const settings = asDict(view.style.get('scroll'));
  const hidesKeyboard = ['immediately', 'interactively'].some((mode) => mode === settings.get('dismissesKeyboard'));
  useAnchor(element, view);

  return (
    <div
      ref={element}
      className={classNames(
        `scroll scrolls-${axisOf(view)}`,
        className,
        isTruthy(settings.get('scrollDisabled')) && 'locked',
        isTruthy(settings.get('paging')) && 'paged',
        settings.get('bounce') === false && 'no-bounce',
        view.props.get('showIndicators') === false && 'no-indicators',
      )}
      onTouchMove={hidesKeyboard ? hideKeyboard : undefined}
    >
      {handles(view, 'onRefresh') && <Refresh view={view} scroller={element} />}
      {children}
    </div>
  );
}

function hideKeyboard(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}

/** Goes to the anchor at first, and again when the trigger changes or, with no trigger, when the content grows. */
function useAnchor(scroller: RefObject<HTMLElement | null>, view: View): void {
  const { isRtl } = useRenderContext();
  const anchor = asDict(view.style.get('scroll')).get('anchor');
  const x = asNumber(valueAt(anchor, 'x')) ?? anchorOf(anchor).x;
  const y = asNumber(valueAt(anchor, 'y')) ?? anchorOf(anchor).y;
  const trigger = view.props.has('scrollTrigger') ? toJson(view.props.get('scrollTrigger') ?? null) : undefined;
  const isAnchored = anchor !== undefined;

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element?.lastElementChild || !isAnchored) return;
    const go = (): void => {
      const across = (element.scrollWidth - element.clientWidth) * x;
      element.scrollTo(isRtl ? -across : across, (element.scrollHeight - element.clientHeight) * y);
    };
    go();
    if (trigger !== undefined) return;
    const observer = new ResizeObserver(go);
    observer.observe(element.lastElementChild);
    return () => observer.disconnect();
  }, [scroller, isAnchored, x, y, trigger, isRtl]);
}

function Refresh({ view, scroller }: { view: View; scroller: RefObject<HTMLElement | null> }): ReactNode {
  const { engine } = useRenderContext();
  const [pulled, setPulled] = useState(0);
  const [isRefreshing, setRefreshing] = useState(false);
  const release = useEffectEvent((height: number): void => {
    setPulled(0);
    if (height < REFRESH_HEIGHT || isRefreshing) return;
    setRefreshing(true);
    engine.dispatch(view, 'onRefresh', () => setRefreshing(false));
  });

  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    return watchDrags(element, {
      axis: 'y',
      accepts: (distance) => distance > 0 && element.scrollTop <= 0,
      move: (distance) => setPulled(Math.max(0, distance * PULL_RESISTANCE)),
      end: (distance) => release(distance * PULL_RESISTANCE),
    });
  }, [scroller]);

  const height = isRefreshing ? REFRESH_HEIGHT : pulled;
  return (
    <div
      className={classNames('refresh', pulled > 0 && 'is-held')}
      style={{ height, opacity: height / REFRESH_HEIGHT }}
    >
      {height > 0 && <Spinner />}
    </div>
  );
}

function Scroll({ view, children }: ContentProps): ReactNode {
  return (
    <Scroller view={view}>
      <div className={`stack along-${axisOf(view)}`}>{children}</div>
    </Scroller>
  );
}

export const scroll: ComponentRenderer = {
  Content: Scroll,
  childAxis: axisOf,
  flexibility: (view) => (axisOf(view) === 'x' ? WIDE : FILLS),
};
