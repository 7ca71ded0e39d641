import { type HTMLAttributes, memo, type ReactNode } from 'react';
import type { Engine } from '#shared/formats/stemjson/engine/engine';
import { handles, type View } from '#shared/formats/stemjson/engine/view';
import { asString, isTruthy, valueAt } from '#shared/formats/stemjson/language/value';
import type { Axis } from './drawing';
import { planOf } from './drawings';
import { useStage } from './stage';
import { boxOf } from './style/box';

const GROUPS = new Set(['dynamic', 'conditional', 'empty']);

/** Draws a view in its box. The engine keeps unchanged views identical, so only what changed is drawn again. */
export const NodeView = memo(function Node({ view, axis }: { view: View; axis: Axis }): ReactNode {
  const { engine, isDark } = useStage();
  const { Content, childAxis, ofChildren, content } = planOf(view, axis);
  const children = view.children.map((child) => <NodeView key={child.key} view={child} axis={childAxis} />);
  const identity = view.id === '' ? {} : { 'data-node-id': view.id, 'data-node-file': view.site.file };

  if (GROUPS.has(view.type) && (children.length === 0 || (view.style.size === 0 && !handles(view, 'onTap')))) {
    return (
      <div {...identity} data-node-boxless className={`boxless along-${axis}`}>
        {children}
      </div>
    );
  }
  return (
    <div
      {...identity}
      {...boxOf(view.style, content, isDark)}
      {...interaction(view, engine)}
      data-node-instance={view.type === 'template' || undefined}
    >
      <Content view={view} axis={axis} ofChildren={ofChildren}>
        {children}
      </Content>
    </div>
  );
});

function interaction(view: View, engine: Engine): HTMLAttributes<HTMLDivElement> {
  if (isTruthy(valueAt(view.style, 'common', 'disabled'))) {
    return {
      'aria-disabled': true,
      onKeyDownCapture: (event) => {
        if (event.key === 'Tab') return;
        event.preventDefault();
        event.stopPropagation();
      },
    };
  }
  if (!handles(view, 'onTap')) return {};

  const onClick: HTMLAttributes<HTMLDivElement>['onClick'] = (event) => {
    // The innermost handler takes the tap, and so does a control that has none.
    const control = (event.target as Element).closest('input, select, label, [role=radio], [role=tab]');
    if (control && control.closest('.box') !== event.currentTarget) return;
    event.stopPropagation();
    engine.dispatch(view, 'onTap');
  };
  if (view.type === 'button') return { onClick };
  return {
    onClick,
    role: 'button',
    tabIndex: 0,
    'aria-label': asString(valueAt(view.style, 'accessibility', 'label')),
    onKeyDown: (event) => {
      if (event.key === 'Enter' && event.target === event.currentTarget) engine.dispatch(view, 'onTap');
    },
  };
}
