import { type ReactNode, useLayoutEffect } from 'react';
import { memoize } from '#shared/util/memoize';
import type { PreparedSpec } from '#shared/formats/json-render/prepare';
import type { SurfaceProps } from '../surface';
import { useClassesIn } from './tailwind';
import { WRAPPER_CLASSES } from './tailwind-source';
import { useProjectStyles } from './use-project-styles';

type PageProps = SurfaceProps & { readonly children: ReactNode };

/** A project's components may have other props for classes, such as `headerClassName`. */
const classesIn = memoize((elements: PreparedSpec['elements']): string =>
  Object.values(elements)
    .flatMap(({ props }) => Object.entries(props).filter(([name]) => /class(name)?(e?s)?$/i.test(name)))
    .flatMap(([, value]) => (value ? JSON.stringify(value) : []))
    .join(' '),
);

const hiddenUnless = (isStyled: boolean): object => ({
  'aria-busy': !isStyled,
  style: isStyled ? undefined : { visibility: 'hidden' },
});

function StockPage({ renderContext, spec, inputs, children }: PageProps): ReactNode {
  const { colorScheme, textScale } = inputs.device;
  const isStyled = useClassesIn(classesIn(spec.elements) + (renderContext.projectCode.source ?? ''));
  useLayoutEffect(() => {
    const { classList, style } = document.documentElement;
    classList.toggle('dark', colorScheme === 'dark');
    style.fontSize = `${textScale * 100}%`;
    return () => classList.remove('dark');
  }, [colorScheme, textScale]);
  return (
    <div className={WRAPPER_CLASSES.page} {...hiddenUnless(isStyled)}>
      <div className={spec.route ? WRAPPER_CLASSES.app : WRAPPER_CLASSES.screen}>{children}</div>
    </div>
  );
}

function ProjectPage({ renderContext, spec, inputs, children }: PageProps): ReactNode {
  const isStyled = useProjectStyles(renderContext, inputs, classesIn(spec.elements));
  return (
    <div className="page-surface" {...hiddenUnless(isStyled)}>
      <div className="app-body">{spec.route ? children : <div className="app-screen">{children}</div>}</div>
    </div>
  );
}

/** The page around a spec on the web, in the project's own styles if it has any, and otherwise in Tendril's. */
export function WebPage(props: PageProps): ReactNode {
  return props.renderContext.projectCode.css ? <ProjectPage {...props} /> : <StockPage {...props} />;
}
