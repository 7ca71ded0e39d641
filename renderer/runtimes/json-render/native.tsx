import { JSONUIProvider, Renderer, standardComponents } from '@json-render/react-native';
import { type ReactNode, useMemo } from 'react';
import { mediaCacheKey } from '../kit/media-resolver';
import { createIncrementalRenderer, type RendererProps } from './incremental-renderer';
import { type ElementComponent, createElementView } from './element-view';
import { ProjectWrapper } from './project-wrapper';
import type { SurfaceProps } from './surface';

const STANDARD = new Map(Object.entries(standardComponents as object as Record<string, ElementComponent>));

const NativeRenderer = (props: RendererProps): ReactNode => <Renderer {...props} includeStandard={false} />;

export function NativeSurface({ renderContext, spec, inputs }: SurfaceProps): ReactNode {
  const { state, dispatcher, projectCode } = renderContext;
  const mediaKey = mediaCacheKey(inputs);
  const renderer = useMemo(() => {
    const view = createElementView(renderContext, ({ type }) => STANDARD.get(type));
    return { Spec: createIncrementalRenderer(NativeRenderer, view, renderContext) };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Image URLs are resolved again only if the components are recreated.
  }, [renderContext, mediaKey]);

  return (
    <div className="native-surface">
      <ProjectWrapper projectCode={projectCode}>
        <JSONUIProvider
          validationFunctions={projectCode.checks}
          store={state}
          handlers={dispatcher.handlers}
          navigate={dispatcher.navigate}
        >
          <renderer.Spec spec={spec} />
        </JSONUIProvider>
      </ProjectWrapper>
    </div>
  );
}
