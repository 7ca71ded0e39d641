import { createContext, type ReactNode, use, useEffect } from 'react';
import type { Engine } from '#shared/formats/stemjson/engine/engine';
import type { View } from '#shared/formats/stemjson/engine/view';
import type { Environment } from '#shared/formats/stemjson/language/scope';
import { toText } from '#shared/formats/stemjson/language/text';
import { asString } from '#shared/formats/stemjson/language/value';
import type { Flexibility, Axis } from './component-renderer';
import type { Sources } from './sources';
import type { StyleContext } from './style/style-context';

/**
 * The context of every view. It changes only with the device, the assets or the allowed hosts, and then all views
 * render again.
 */
export interface StemRenderContext extends StyleContext {
  readonly engine: Engine;
  readonly environment: Environment;
  readonly sources: Sources;
  /** Where modals are drawn, above everything else. */
  readonly modalLayer: HTMLElement;
  readonly draw: (view: View, axis: Axis) => ReactNode;
  readonly flexibilityOf: (view: View, axis: Axis) => Flexibility;
}

export const RenderContext = createContext<StemRenderContext | undefined>(undefined);

export function useRenderContext(): StemRenderContext {
  const renderContext = use(RenderContext);
  if (!renderContext) throw new Error('A view is being drawn outside its runtime.');
  return renderContext;
}

export function usePropText(view: View, prop: string): string {
  return toText(view.props.get(prop), useRenderContext().environment.locale);
}

/** The URL to load a source from. If there is none, the reason is logged to the console. */
export function useSourceUrl(view: View, source = asString(view.props.get('source'))): string | undefined {
  const { sources } = useRenderContext();
  const url = source === undefined ? undefined : sources.urlOf(source);
  useEffect(() => {
    if (source && url === undefined) sources.reportMissing(source, view);
  }, [sources, source, url, view]);
  return url;
}
