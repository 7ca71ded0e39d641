import { JSONUIProvider, Renderer, standardComponents } from '@json-render/react-native';
import { type ReactNode, useMemo } from 'react';
import { mediaCacheKey } from '../kit/media-resolver';
import { createIncrementalRenderer, type RendererProps } from './incremental-renderer';
import { type ElementComponent, createElementView } from './element-view';
import type { SurfaceProps } from './surface';

const NativeRenderer = (props: RendererProps): ReactNode => <Renderer {...props} includeStandard={false} />;

export function NativeSurface({ renderContext, spec, inputs }: SurfaceProps): ReactNode {
  const { state, dispatcher, projectCode } = renderContext;
  const mediaKey = mediaCacheKey(inputs);
  const renderer = useMemo(() => {
    const components = new Map(
      Object.entries({ ...standardComponents, ...projectCode.registry } as Record<string, ElementComponent>),
    );
    return {
      Spec: createIncrementalRenderer(
        NativeRenderer,
        createElementView(renderContext, ({ type }) => components.get(type)),
      ),
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Image URLs are resolved again only if the components are recreated.
  }, [renderContext, projectCode, mediaKey]);

  return (
    <div className="native-surface">
      <JSONUIProvider store={state} handlers={dispatcher.handlers} navigate={dispatcher.navigate}>
        <renderer.Spec spec={spec} />
      </JSONUIProvider>
    </div>
  );
}
