import '@fontsource-variable/inter';
import { JSONUIProvider, Renderer } from '@json-render/react';
import { shadcnComponentDefinitions, shadcnComponents } from '@json-render/shadcn';
import { type ReactNode, useLayoutEffect, useMemo } from 'react';
import { memoize } from '#shared/util/memoize';
import { isObject } from '#shared/document/plain-json';
import { fitOf } from '#shared/formats/json-render/fit';
import type { PreparedSpec, TaggedElement } from '#shared/formats/json-render/prepare';
import type { ComponentDefinition } from '#shared/formats/json-render/surfaces';
import { mediaCacheKey } from '../kit/media-resolver';
import { createIncrementalRenderer } from './incremental-renderer';
import { type Drawing, elementView, type Rendered } from './registry';
import type { SurfaceProps, SurfaceView } from './surface';
import { useClassesIn } from './tailwind';
import { OWN_CLASSES } from './tailwind-source';

const DEFINITIONS = new Map<string, ComponentDefinition>(Object.entries(shadcnComponentDefinitions));

/** As `defineRegistry` does, which wants a whole catalog. */
const SHADCN = new Map(
  Object.entries(shadcnComponents).map(([type, draw]) => {
    const Drawn: Drawing = ({ element, ...rest }) =>
      (draw as (context: object) => ReactNode)({ ...rest, props: element.props });
    return [type, Drawn];
  }),
);

function NextLink({ element: { props }, children, emit }: Rendered): ReactNode {
  const text = (key: string): string | undefined => (typeof props[key] === 'string' ? props[key] : undefined);
  return (
    <a href={text('href') ?? '/'} className={text('className') ?? OWN_CLASSES.link} onClick={() => emit('press')}>
      {text('label')}
      {children}
    </a>
  );
}

const NEXT = new Map<string, Drawing>([
  ['Slot', ({ children }) => children],
  ['Link', NextLink],
]);

const classesIn = memoize((elements: PreparedSpec['elements']): string =>
  Object.values(elements)
    .flatMap(({ props }) => (props.className ? JSON.stringify(props.className) : []))
    .join(' '),
);

/** With `isGuessing`, the spec is for another catalog, so a shadcn component draws only what fits it. */
export function webSurface(isGuessing: boolean): SurfaceView {
  return function WebSurface({ renderContext, spec, inputs }: SurfaceProps): ReactNode {
    const { state, dispatcher, own } = renderContext;
    const { colorScheme, textScale } = inputs.device;
    const isApp = spec.route !== undefined;
    const mediaKey = mediaCacheKey(inputs);

    const drawing = useMemo(() => {
      const ownDrawings = new Map(Object.entries((own.registry ?? {}) as Record<string, Drawing>));
      const fits = ({ type, written }: TaggedElement): boolean => {
        const [definition, { props }] = [DEFINITIONS.get(type), written()];
        return !isGuessing || (definition !== undefined && fitOf(definition, isObject(props) ? props : {}) === 'fits');
      };
      const view = elementView(
        renderContext,
        (element) =>
          (isApp ? NEXT.get(element.type) : undefined) ??
          ownDrawings.get(element.type) ??
          (fits(element) ? SHADCN.get(element.type) : undefined),
      );
      return { Spec: createIncrementalRenderer(Renderer, view) };
      // eslint-disable-next-line react-hooks/exhaustive-deps -- Pictures are looked up again only if all is drawn anew.
    }, [renderContext, own, isApp, mediaKey]);
    const isStyled = useClassesIn(classesIn(spec.elements) + (own.source ?? ''));

    useLayoutEffect(() => {
      const { classList, style } = document.documentElement;
      classList.add('web-surface');
      classList.toggle('dark', colorScheme === 'dark');
      style.fontSize = `${textScale * 100}%`;
    }, [colorScheme, textScale]);

    return (
      <div className={OWN_CLASSES.page} aria-busy={!isStyled} style={isStyled ? undefined : { visibility: 'hidden' }}>
        {own.css && <style>{own.css}</style>}
        <div className={isApp ? OWN_CLASSES.app : OWN_CLASSES.screen}>
          <JSONUIProvider
            registry={{}}
            store={state}
            handlers={dispatcher.handlers}
            navigate={dispatcher.navigate}
            functions={own.functions}
          >
            <drawing.Spec spec={spec} />
          </JSONUIProvider>
          {isApp && !spec.route?.match && <p className={OWN_CLASSES.notFound}>404 · No route has this address.</p>}
        </div>
      </div>
    );
  };
}
