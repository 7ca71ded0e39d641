import { type CSSProperties, type ReactNode, useId, useRef } from 'react';
import { asDict, asNumber, type Value, valueAt } from '#shared/formats/stemjson/language/value';
import { type Size, useSize } from '../../../../common/use-size';
import { type ContentProps, type ComponentRenderer, FILLS } from '../../component-renderer';
import { useRenderContext } from '../../render-context';
import { anchorOf } from '../../style/alignment';
import { cssBackground, cssColor } from '../../style/paint';
import { pathOf } from './shape-paths';

function Shape({ view }: ContentProps): ReactNode {
  const { isRtl } = useRenderContext();
  const holder = useRef<HTMLDivElement>(null);
  const outer = useSize(holder);
  const settings = asDict(view.style.get('shape'));
  const number = (...keys: string[]): number | undefined => asNumber(valueAt(settings, ...keys));

  const inset = number('inset') ?? 0;
  const size = { width: Math.max(0, outer.width - 2 * inset), height: Math.max(0, outer.height - 2 * inset) };
  const outline = { path: pathOf(view, size, isRtl), size };
  const anchor = anchorOf(valueAt(settings, 'rotation', 'anchor'));
  const style = {
    inset,
    rotate: `${number('rotation', 'angle') ?? 0}deg`,
    transformOrigin: `${anchor.x * 100}% ${anchor.y * 100}%`,
  };

  const [from, to] = [number('trim', 'from') ?? 0, number('trim', 'to') ?? 1];
  const stroke: CSSProperties = {
    strokeWidth: number('stroke', 'style', 'lineWidth') ?? 1,
    strokeLinecap: valueAt(settings, 'stroke', 'style', 'lineCap') === 'round' ? 'round' : undefined,
    strokeDasharray: settings.has('trim') ? `${Math.max(0, to - from)} 2` : undefined,
    strokeDashoffset: -from,
  };
  // With neither a fill nor a stroke, a shape takes the foreground.
  const fill =
    settings.get('fill') ??
    (settings.has('stroke') ? undefined : (valueAt(view.style, 'common', 'foreground') ?? null));

  return (
    <div ref={holder} className="shape">
      <svg {...size} style={style} aria-hidden>
        {fill !== undefined && <Painted {...outline} paint={fill} as="fill" />}
        {settings.has('stroke') && (
          <Painted {...outline} paint={valueAt(settings, 'stroke', 'content')} as="stroke" style={stroke} />
        )}
      </svg>
    </div>
  );
}

interface PaintedProps {
  readonly path: string;
  readonly size: Size;
  readonly paint: Value | undefined;
  readonly as: 'fill' | 'stroke';
  readonly style?: CSSProperties;
}

/** SVG has no angular gradient, so every gradient is a CSS background that is masked by the path. */
function Painted({ path, size, paint, as, style }: PaintedProps): ReactNode {
  const renderContext = useRenderContext();
  const id = useId();
  const outline = (color: string): ReactNode => (
    <path d={path} pathLength={1} style={{ fill: 'none', ...style, [as]: color }} />
  );
  if (valueAt(paint, 'gradient') === undefined) return outline(cssColor(paint, renderContext) ?? 'currentColor');

  const overhang = Number(style?.strokeWidth ?? 0) / 2;
  const area = { x: -overhang, y: -overhang, width: size.width + 2 * overhang, height: size.height + 2 * overhang };
  return (
    <>
      <mask id={id} maskUnits="userSpaceOnUse" {...area}>
        {outline('#fff')}
      </mask>
      <foreignObject {...area} mask={`url(#${id})`}>
        <div style={{ height: '100%', background: cssBackground(paint, renderContext) }} />
      </foreignObject>
    </>
  );
}

function Color({ view }: ContentProps): ReactNode {
  return <div className="shape" style={{ background: cssBackground(view.props.get('color'), useRenderContext()) }} />;
}

const shape: ComponentRenderer = { Content: Shape, flexibility: () => FILLS };

export const SHAPES: Record<string, ComponentRenderer> = {
  ...Object.fromEntries(
    'rectangle roundedrectangle circle ellipse capsule star bubble'.split(' ').map((type) => [type, shape]),
  ),
  color: { Content: Color, flexibility: () => FILLS },
};
