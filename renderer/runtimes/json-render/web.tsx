import '@fontsource-variable/inter';
import { JSONUIProvider, Renderer } from '@json-render/react';
import { shadcnComponentDefinitions, shadcnComponents } from '@json-render/shadcn';
import { type ReactNode, useLayoutEffect, useMemo } from 'react';
import { isObject } from '#shared/document/plain-json';
import { fitOf } from '#shared/formats/json-render/fit';
import type { TaggedElement } from '#shared/formats/json-render/prepare';
import type { Definition } from '#shared/formats/json-render/surfaces';
import { reachOf } from '../kit/outside';
import { type Drawing, elementView, registryOf, type Rendered } from './registry';
import type { SurfaceProps, SurfaceView } from './surface';
import { startTailwind } from './tailwind';

const DEFINITIONS = new Map<string, Definition>(Object.entries(shadcnComponentDefinitions));

/** As `defineRegistry` does, which wants a whole catalog. */
const SHADCN = new Map(
  Object.entries(shadcnComponents).map(([type, draw]) => {
    const Drawn: Drawing = ({ element, ...rest }) =>
      (draw as (context: object) => ReactNode)({ ...rest, props: element.props });
    return [type, Drawn];
  }),
);

const CLASSES = {
  page: 'page-surface bg-background text-foreground font-sans text-base antialiased',
  app: 'min-h-full',
  screen: 'p-6',
  link: 'text-sm font-medium hover:underline',
  notFound: 'p-12 text-center text-muted-foreground',
};

function NextLink({ element: { props }, children, emit }: Rendered): ReactNode {
  const text = (key: string): string | undefined => (typeof props[key] === 'string' ? props[key] : undefined);
  return (
    <a href={text('href') ?? '/'} className={text('className') ?? CLASSES.link} onClick={() => emit('press')}>
      {text('label')}
      {children}
    </a>
  );
}

const NEXT = new Map<string, Drawing>([
  ['Slot', ({ children }) => children],
  ['Link', NextLink],
]);

/** With `isGuessing`, the spec is for another catalog, so a shadcn component draws only what fits it. */
export async function webSurface(isGuessing: boolean): Promise<SurfaceView> {
  const compileClasses = await startTailwind();
  compileClasses(Object.values(CLASSES).join(' '));

  return function WebSurface({ stage, spec, inputs }: SurfaceProps): ReactNode {
    const { state, doings, own } = stage;
    const { colorScheme, textScale } = inputs.device;
    const isApp = spec.route !== undefined;
    const reach = reachOf(inputs);

    const view = useMemo(() => {
      const ownDrawings = new Map(Object.entries((own.registry ?? {}) as Record<string, Drawing>));
      const fits = ({ type, written }: TaggedElement): boolean => {
        const definition = DEFINITIONS.get(type);
        return (
          !isGuessing ||
          (definition !== undefined && fitOf(definition, isObject(written.props) ? written.props : {}) === 'fits')
        );
      };
      return elementView(
        stage,
        (element) =>
          (isApp ? NEXT.get(element.type) : undefined) ??
          ownDrawings.get(element.type) ??
          (fits(element) ? SHADCN.get(element.type) : undefined),
      );
      // eslint-disable-next-line react-hooks/exhaustive-deps -- Pictures are looked up again only if all is drawn anew.
    }, [stage, own, isApp, reach]);
    const registry = useMemo(() => registryOf(view), [view]);

    useLayoutEffect(() => compileClasses(own.source ?? ''), [own]);
    useLayoutEffect(
      () =>
        compileClasses(
          Object.values(spec.elements)
            .map(({ props }) => JSON.stringify(props.className) ?? '')
            .join(' '),
        ),
      [spec],
    );
    useLayoutEffect(() => {
      const { classList, style } = document.documentElement;
      classList.add('web-surface');
      classList.toggle('dark', colorScheme === 'dark');
      style.fontSize = `${textScale * 100}%`;
    }, [colorScheme, textScale]);

    return (
      <div className={CLASSES.page}>
        {own.css && <style>{own.css}</style>}
        <div className={isApp ? CLASSES.app : CLASSES.screen}>
          <JSONUIProvider
            registry={registry}
            store={state}
            handlers={doings.handlers}
            navigate={doings.navigate}
            functions={own.functions}
          >
            <Renderer spec={spec} registry={registry} fallback={view as never} />
          </JSONUIProvider>
          {isApp && !spec.route?.match && <p className={CLASSES.notFound}>404 · No route has this address.</p>}
        </div>
      </div>
    );
  };
}
