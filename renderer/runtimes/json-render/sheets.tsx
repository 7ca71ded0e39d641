import './printed.css';
import type { CSSProperties, ReactNode } from 'react';
import type { Prepared } from '#shared/formats/json-render/prepare';
import type { PrintedBox, PrintedPage } from '#shared/protocol/printing';
import type { SurfaceProps } from './surface';
import { usePrint } from './use-print';

interface Nested {
  readonly box: PrintedBox;
  readonly inside: Nested[];
}

const ROW_TYPES = new Set(['Row']);

/** Boxes come parents first, so each belongs to the nearest open box whose element lists it. */
function nest(boxes: readonly PrintedBox[], { elements }: Prepared): Nested[] {
  const [tops, open]: [Nested[], Nested[]] = [[], []];
  for (const box of boxes) {
    const depth = open.findLastIndex((outer) => elements[outer.box.id]?.children?.includes(box.id));
    const nested = { box, inside: [] };
    (open[depth]?.inside ?? tops).push(nested);
    open.splice(depth + 1, Infinity, nested);
  }
  return tops;
}

interface SheetProps extends Pick<SurfaceProps, 'spec' | 'stage'> {
  readonly page: PrintedPage;
  readonly children: ReactNode;
}

/** A picture of a page, with a clear box over each node so that it can be picked, outlined and dropped beside. */
export function Sheet({ page, spec, stage, children }: SheetProps): ReactNode {
  const draw = ({ box, inside }: Nested, index: number, outer: Omit<PrintedBox, 'id'>): ReactNode => {
    const share = (length: number, whole: number): string => `${(100 * length) / (whole || 1)}%`;
    const { type = '', props = {} } = spec.elements[box.id] ?? {};
    const style = {
      left: share(box.x - outer.x, outer.width),
      top: share(box.y - outer.y, outer.height),
      width: share(box.width, outer.width),
      height: share(box.height, outer.height),
      flexDirection: ROW_TYPES.has(type) || props.flexDirection === 'row' ? ('row' as const) : ('column' as const),
    };
    return (
      <div key={index} className="sheet-node" data-node-id={box.id} data-node-file={stage.file} style={style}>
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
  const print = usePrint('svg', props);
  const [page] = print?.pages ?? [];
  return (
    <div className="page-surface sheets is-one">
      {print && page && (
        <Sheet {...props} page={page}>
          <img src={`data:image/svg+xml,${encodeURIComponent(print.content)}`} alt="The image" draggable={false} />
        </Sheet>
      )}
    </div>
  );
}
