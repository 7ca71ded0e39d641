import './printed.css';
import type { CSSProperties, ReactNode } from 'react';
import type { PreparedSpec } from '#shared/formats/json-render/prepare';
import type { RenderedBox, RenderedPage } from '#shared/protocol/rendering';
import type { SurfaceProps } from './surface';
import { useServerRender } from './use-server-render';

interface Nested {
  readonly box: RenderedBox;
  readonly inside: Nested[];
}

const ROW_TYPES = new Set(['Row']);

/** Boxes come parents first, so each belongs to the nearest open box whose element lists it. */
function nest(boxes: readonly RenderedBox[], { elements }: PreparedSpec): Nested[] {
  const [roots, open]: [Nested[], Nested[]] = [[], []];
  for (const box of boxes) {
    const depth = open.findLastIndex((outer) => elements[outer.box.id]?.children?.includes(box.id));
    const nested = { box, inside: [] };
    (open[depth]?.inside ?? roots).push(nested);
    open.splice(depth + 1, Infinity, nested);
  }
  return roots;
}

interface PageViewProps extends Pick<SurfaceProps, 'spec' | 'renderContext'> {
  readonly page: RenderedPage;
  readonly children: ReactNode;
}

/** An image of a page, with a transparent box over each node for picking, outlining and dropping. */
export function PageView({ page, spec, renderContext, children }: PageViewProps): ReactNode {
  const draw = ({ box, inside }: Nested, index: number, outer: Omit<RenderedBox, 'id'>): ReactNode => {
    const percent = (length: number, total: number): string => `${(100 * length) / (total || 1)}%`;
    const { type = '', props = {} } = spec.elements[box.id] ?? {};
    const style = {
      left: percent(box.x - outer.x, outer.width),
      top: percent(box.y - outer.y, outer.height),
      width: percent(box.width, outer.width),
      height: percent(box.height, outer.height),
      flexDirection: ROW_TYPES.has(type) || props.flexDirection === 'row' ? ('row' as const) : ('column' as const),
    };
    return (
      <div key={index} className="sheet-node" data-node-id={box.id} data-node-file={renderContext.file} style={style}>
        {inside.map((inner, position) => draw(inner, position, box))}
      </div>
    );
  };
  return (
    <div className="sheet" style={{ '--ratio': page.width / page.height } as CSSProperties}>
      {children}
      {nest(page.boxes, spec).map((top, index) => draw(top, index, { ...page, x: 0, y: 0 }))}
    </div>
  );
}

export function ImageSurface(props: SurfaceProps): ReactNode {
  const rendered = useServerRender('svg', props);
  const [page] = rendered?.pages ?? [];
  return (
    <div className="page-surface sheets is-one">
      {rendered && page && (
        <PageView {...props} page={page}>
          <img src={`data:image/svg+xml,${encodeURIComponent(rendered.content)}`} alt="The image" draggable={false} />
        </PageView>
      )}
    </div>
  );
}
