import type { MouseEvent, ReactNode } from 'react';
import { isObject, itemsOf, type Json, type JsonObject, memberOf } from '#shared/document/plain-json';
import { valueAt } from '#shared/formats/flat/state-paths';
import { asNumber, asText, atDots } from '#shared/formats/mythik/language/values';
import type { PrimitiveProps } from '../render-context';

const KINDS = {
  zone: {
    list: 'zones',
    path: 'selectedZonePath',
    pointer: '/ui/selectedSpatialZone',
    handler: 'onZonePress',
    fill: 'var(--background)',
  },
  item: {
    list: 'items',
    path: 'selectedItemPath',
    pointer: '/ui/selectedSpatialItem',
    handler: 'onItemPress',
    fill: 'var(--surface)',
  },
} as const;

/** An item's shape is centred on its position, and a zone's is in the map's own coordinates. */
function Shape({ shape, isCentred }: { shape: Json | undefined; isCentred: boolean }): ReactNode {
  const size = (...keys: string[]): number =>
    asNumber(keys.map((key) => memberOf(shape, key)).find((value) => value !== undefined));
  const [type, points] = [memberOf(shape, 'type'), memberOf(shape, 'points')];
  if (type === 'path') return <path d={asText(memberOf(shape, 'd'))} />;
  if (type === 'polygon') {
    const pairOf = (point: Json): string =>
      (isObject(point) ? [point.x, point.y] : itemsOf(point)).map(asNumber).join();
    return <polygon points={typeof points === 'string' ? points : itemsOf(points).map(pairOf).join(' ')} />;
  }
  if (type !== 'rect')
    return (
      <ellipse
        cx={size('cx')}
        cy={size('cy')}
        rx={size('radiusX', 'rx', 'radius')}
        ry={size('radiusY', 'ry', 'radius')}
      />
    );
  const [width, height] = [size('width'), size('height')];
  return (
    <rect
      x={isCentred ? -width / 2 : size('x')}
      y={isCentred ? -height / 2 : size('y')}
      width={width}
      height={height}
      rx={size('radius')}
    />
  );
}

/** Renders the map and handles presses. Moving, resizing and rotating in edit mode are not simulated. */
export function SpatialMap({ view, renderContext, box }: PrimitiveProps): ReactNode {
  const { props, scope } = view;
  const { viewBox, mode = 'operate' } = props;

  const draw = (kind: keyof typeof KINDS, entry: JsonObject, index: number): ReactNode => {
    const { path, pointer, handler, fill } = KINDS[kind];
    const [target, id] = [asText(props[path] ?? pointer), entry.id ?? null];
    const colors = memberOf(props.statusStyles, asText(entry.status));
    const number = (at: string, fallback = 0): number => asNumber(atDots(entry, at) ?? fallback);
    const onClick = (event: MouseEvent): void => {
      if (mode === 'readonly' || entry.disabled || (kind === 'zone' && !props.onZonePress)) return;
      event.stopPropagation();
      renderContext.fire(view, 'press', props[handler] ?? null, [
        target,
        { ...entry, kind, mode, [`${kind}Id`]: id, [kind]: entry },
      ]);
    };
    return (
      <g key={index} transform={`translate(${number('position.x')} ${number('position.y')})`} onClick={onClick}>
        <g
          transform={`rotate(${number('rotation')}) scale(${number('transform.scaleX', 1)} ${number('transform.scaleY', 1)})`}
          fill={asText(memberOf(colors, 'fill') ?? fill)}
          stroke={asText(memberOf(colors, 'stroke') ?? 'var(--textMuted)')}
          strokeWidth={valueAt(scope.state, `${target}/${kind}Id`) === id ? 5 : 2}
        >
          <Shape shape={entry.shape} isCentred={kind === 'item'} />
        </g>
        {kind === 'item' && (
          <text
            textAnchor="middle"
            dominantBaseline="central"
            fill={asText(memberOf(colors, 'text') ?? 'currentColor')}
          >
            {asText(entry.label)}
          </text>
        )}
      </g>
    );
  };
  const onCanvasClick = ({ currentTarget, clientX, clientY }: MouseEvent<SVGSVGElement>): void => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    const context = { kind: 'canvas', mode, point: { x, y } };
    if (props.onCanvasPress)
      renderContext.fire(view, 'press', props.onCanvasPress, [
        asText(props.canvasPressPath ?? '/ui/spatialCanvasPress'),
        context,
      ]);
  };

  const bounds = isObject(viewBox)
    ? [viewBox.x, viewBox.y, viewBox.width, viewBox.height].map(asNumber).join(' ')
    : asText(viewBox ?? '0 0 100 100');
  return (
    <svg
      {...box}
      role="img"
      aria-label={asText(props.ariaLabel ?? 'Spatial map')}
      width="100%"
      viewBox={bounds}
      onClick={onCanvasClick}
    >
      {(['zone', 'item'] as const).map((kind) =>
        itemsOf(props[KINDS[kind].list])
          .filter(isObject)
          .map((entry, index) => draw(kind, entry, index)),
      )}
    </svg>
  );
}
