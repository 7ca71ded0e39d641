import { JSONUIProvider, Renderer, standardComponents } from '@json-render/react-native';
import { type ReactNode, useMemo } from 'react';
import { mediaCacheKey } from '../kit/media-resolver';
import { createIncrementalRenderer, type RendererProps } from './incremental-renderer';
import { type Drawing, elementView } from './registry';
import type { SurfaceProps } from './surface';

const OwnRenderer = (props: RendererProps): ReactNode => <Renderer {...props} includeStandard={false} />;

export function NativeSurface({ renderContext, spec, inputs }: SurfaceProps): ReactNode {
  const { state, dispatcher, own } = renderContext;
  const mediaKey = mediaCacheKey(inputs);
  const drawing = useMemo(() => {
    const drawings = new Map(Object.entries({ ...standardComponents, ...own.registry } as Record<string, Drawing>));
    return {
      Spec: createIncrementalRenderer(
        OwnRenderer,
        elementView(renderContext, ({ type }) => drawings.get(type)),
      ),
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Pictures are looked up again only if all is drawn anew.
  }, [renderContext, own, mediaKey]);

  return (
    <div className="native-surface">
      <JSONUIProvider store={state} handlers={dispatcher.handlers} navigate={dispatcher.navigate}>
        <drawing.Spec spec={spec} />
      </JSONUIProvider>
    </div>
  );
}
