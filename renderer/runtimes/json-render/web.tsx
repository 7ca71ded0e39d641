import '@fontsource-variable/inter';
import { JSONUIProvider, Renderer } from '@json-render/react';
import { shadcnComponentDefinitions, shadcnComponents } from '@json-render/shadcn';
import { type ReactNode, useMemo } from 'react';
import { isObject } from '#shared/document/plain-json';
import { misfitsOf } from '#shared/formats/json-render/catalog/fit';
import type { TaggedElement } from '#shared/formats/json-render/prepare';
import type { ComponentDefinition } from '#shared/formats/json-render/catalog/surfaces';
import { mediaCacheKey } from '../kit/media-resolver';
import { createIncrementalRenderer } from './incremental-renderer';
import { type ElementComponent, createElementView, type ElementProps } from './element-view';
import { ProjectWrapper } from './project-wrapper';
import type { SurfaceProps, SurfaceView } from './surface';
import { WRAPPER_CLASSES } from './styles/tailwind-source';
import { WebPage } from './styles/web-page';

const DEFINITIONS = new Map<string, ComponentDefinition>(Object.entries(shadcnComponentDefinitions));

/** Adapts the components as `defineRegistry` does, which cannot be used without a whole catalog. */
const SHADCN = new Map(
  Object.entries(shadcnComponents).map(([type, draw]) => {
    const Adapter: ElementComponent = ({ element, ...rest }) =>
      (draw as (context: object) => ReactNode)({ ...rest, props: element.props });
    return [type, Adapter];
  }),
);

function NextLink({ element: { props }, children, emit }: ElementProps): ReactNode {
  const text = (key: string): string | undefined => (typeof props[key] === 'string' ? props[key] : undefined);
  return (
    <a href={text('href') ?? '/'} className={text('className') ?? WRAPPER_CLASSES.link} onClick={() => emit('press')}>
      {text('label')}
      {children}
    </a>
  );
}

const NEXT = new Map<string, ElementComponent>([
  ['Slot', ({ children }) => children],
  ['Link', NextLink],
]);

/** With `isUnknownCatalog`, a shadcn component renders an element only if the props match its schema. */
export function webSurface(isUnknownCatalog: boolean): SurfaceView {
  return function WebSurface({ renderContext, spec, inputs }: SurfaceProps): ReactNode {
    const { state, dispatcher, projectCode } = renderContext;
    const isApp = spec.route !== undefined;
    const mediaKey = mediaCacheKey(inputs);

    const renderer = useMemo(() => {
      const fits = ({ type, written }: TaggedElement): boolean => {
        const [definition, { props }] = [DEFINITIONS.get(type), written()];
        return (
          !isUnknownCatalog ||
          (definition !== undefined && misfitsOf(definition, isObject(props) ? props : {}).size === 0)
        );
      };
      const view = createElementView(
        renderContext,
        (element) =>
          (isApp ? NEXT.get(element.type) : undefined) ?? (fits(element) ? SHADCN.get(element.type) : undefined),
      );
      return { Spec: createIncrementalRenderer(Renderer, view, renderContext) };
      // eslint-disable-next-line react-hooks/exhaustive-deps -- Image URLs are resolved again only if the components are recreated.
    }, [renderContext, projectCode, isApp, mediaKey]);

    return (
      <WebPage renderContext={renderContext} spec={spec} inputs={inputs}>
        <ProjectWrapper projectCode={projectCode}>
          <JSONUIProvider
            registry={{}}
            store={state}
            handlers={dispatcher.handlers}
            navigate={dispatcher.navigate}
            functions={projectCode.functions}
            directives={projectCode.directives}
            validationFunctions={projectCode.checks}
          >
            <renderer.Spec spec={spec} />
          </JSONUIProvider>
        </ProjectWrapper>
        {isApp && !spec.route?.match && <p className={WRAPPER_CLASSES.notFound}>404 · No route has this address.</p>}
      </WebPage>
    );
  };
}
