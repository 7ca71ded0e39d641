import { type ReactNode, useLayoutEffect } from 'react';
import { type StoreApi, useStore } from 'zustand';
import type { View } from '#shared/formats/stemjson/engine/view';
import { valueAt } from '#shared/formats/stemjson/language/value';
import { type StemRenderContext, RenderContext } from './render-context';
import type { Style } from './style/box';
import { cssColor } from './style/paint';
import { hasGroupedBackground } from './views/navigation/bar';

export interface ScreenState {
  readonly root?: View;
  readonly renderContext?: StemRenderContext;
  readonly banner?: { readonly title: string; readonly body: string };
  /** Tasks that wait for these views to be on screen. */
  readonly waiting: readonly (() => void)[];
}

export function ModuleScreen({ store }: { store: StoreApi<ScreenState> }): ReactNode {
  const { root, renderContext, banner, waiting } = useStore(store);

  useLayoutEffect(() => {
    if (waiting.length === 0) return;
    // Measuring forces a style recalculation, which gives a transition its start values.
    document.body.getBoundingClientRect();
    store.setState((now) => ({ waiting: now.waiting.filter((task) => !waiting.includes(task)) }));
    for (const task of waiting) task();
  }, [store, waiting]);

  if (!renderContext) return null;
  const style: Style = {
    '--text-scale': renderContext.textScale,
    '--above': root && edgeColor(root, 0, renderContext),
    '--below': root && edgeColor(root, -1, renderContext),
  };

  return (
    <RenderContext value={renderContext}>
      <div
        className="stem"
        data-platform={renderContext.platform}
        dir={renderContext.isRtl ? 'rtl' : 'ltr'}
        lang={renderContext.environment.locale}
        style={style}
      >
        <div className="surface stack along-y">{root && renderContext.draw(root, 'y')}</div>
        <div ref={(holder) => holder?.append(renderContext.modalLayer)} />
        {banner && (
          <div className="push-banner" role="status">
            <strong>{banner.title}</strong>
            {banner.body}
          </div>
        )}
      </div>
    </RenderContext>
  );
}

/**
 * The colour outside the safe area at the top (0) or bottom (-1). A module stays inside that area, but the platform's
 * bars and lists extend to the screen's edge.
 */
function edgeColor(view: View, edge: 0 | -1, renderContext: StemRenderContext): string | undefined {
  if (view.type === 'tab' && edge === -1)
    return cssColor(valueAt(view.style, 'tab', 'barBackground'), renderContext) ?? 'var(--chrome)';
  if (view.type === 'list' || view.type === 'form') return 'var(--grouped)';
  if (view.type === 'navigation' && hasGroupedBackground(view)) return 'var(--grouped)';
  if (view.type === 'scroll' || view.type === 'hstack') return undefined;
  const child = view.children.at(view.activeChild ?? (view.type === 'zstack' ? 0 : edge));
  return child && edgeColor(child, edge, renderContext);
}
