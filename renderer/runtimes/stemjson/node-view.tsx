import { memo, type ReactElement, type ReactNode } from 'react';
import { handles, type View } from '#shared/formats/stemjson/engine/view';
import { asList } from '#shared/formats/stemjson/language/value';
import { accessibilityOf } from './behaviour/accessibility';
import { Animated } from './behaviour/animated';
import { gesturesOf, isTouchable } from './behaviour/gestures';
import { hasSwipeActions, SwipeActions } from './behaviour/swipe-actions';
import type { Axis } from './component-renderer';
import { planOf } from './renderers';
import { nodeAttributesOf } from './inspection';
import { useRenderContext } from './render-context';
import { boxOf } from './style/box';
import { Decoration } from './views/layout/decoration';
import { LazyRows } from './views/layout/lazy-rows';
import { ListRow } from './views/layout/lists';
import { Modals } from './views/navigation/modals';

const GROUPS = new Set(['dynamic', 'conditional', 'empty']);

const CONTAINERS = new Set(
  'module vstack hstack zstack scroll list form section grid gridrow navigation tab link'.split(' '),
);
const TEXT_TYPES = new Set(['text', 'label', 'button']);

function isEmptyContainer({ type, definition }: View): boolean {
  return CONTAINERS.has(type) && asList(definition.get('children')).length === 0;
}

/** React skips an element that is identical to the last one, which matters in a container of thousands. */
const elementCache = new WeakMap<View, ReactElement<{ axis: Axis }>>();

export function drawView(view: View, axis: Axis): ReactNode {
  const before = elementCache.get(view);
  if (before?.props.axis === axis) return before;
  const element = <NodeView key={view.key} view={view} axis={axis} />;
  elementCache.set(view, element);
  return element;
}

/** The engine keeps unchanged views identical, so only what changed is drawn again. */
const NodeView = memo(function Node({ view, axis }: { view: View; axis: Axis }): ReactNode {
  if (view.window) return <LazyRows view={view} window={view.window} axis={axis} />;

  const isPlain = view.children.length === 0 || axis === 'rows' || (view.style.size === 0 && !isTouchable(view));
  if (GROUPS.has(view.type) && isPlain && !handles(view, 'onSubmit')) {
    return (
      <div {...nodeAttributesOf(view)} data-node-boxless className={`boxless along-${axis}`}>
        {view.children.map((child) => drawView(child, axis))}
        <Modals view={view} />
      </div>
    );
  }
  const box = <Box view={view} axis={axis} />;
  return axis === 'rows' && view.type !== 'section' ? <ListRow view={view}>{box}</ListRow> : box;
});

/** The box that every component gets, with what its style and its events add to it. */
function Box({ view, axis }: { view: View; axis: Axis }): ReactNode {
  const renderContext = useRenderContext();
  const { Content, childAxis, ofChildren, content } = planOf(view, axis);
  return (
    <div
      {...nodeAttributesOf(view)}
      {...boxOf(view.style, content, renderContext)}
      {...gesturesOf(view, renderContext.engine)}
      {...accessibilityOf(view, renderContext.environment.locale)}
      data-node-empty={isEmptyContainer(view) || undefined}
      data-node-words={TEXT_TYPES.has(view.type) && view.children.length === 0 ? '' : undefined}
      data-node-instance={view.type === 'template' || undefined}
    >
      {view.attached.has('background') && <Decoration view={view} slot="background" />}
      <Content view={view} axis={axis} ofChildren={ofChildren}>
        {view.children.map((child) => drawView(child, childAxis))}
      </Content>
      {view.attached.has('overlay') && <Decoration view={view} slot="overlay" />}
      {view.style.has('animation') && <Animated view={view} />}
      {axis !== 'rows' && hasSwipeActions(view) && <SwipeActions view={view} />}
      {view.style.has('modal') && <Modals view={view} />}
    </div>
  );
}
