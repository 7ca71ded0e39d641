import type { ReactNode } from 'react';
import { itemsOf, memberOf, textOf } from '#shared/document/plain-json';
import { asNumber, asText } from '#shared/formats/mythik/language/values';
import type { MythikView } from '#shared/formats/mythik/views';
import type { PrimitiveProps, Primitives } from '../render-context';

interface Point {
  readonly label: string;
  readonly value: number;
  readonly color?: string;
}

const SLICE_COLORS = ['var(--primary)', '#f59e0b', '#0ea5e9', '#ec4899', '#84cc16', '#8b5cf6'];

function pointsOf({ props }: MythikView): Point[] {
  return itemsOf(props.data).map((point) => ({
    label: asText(memberOf(point, 'label')),
    value: Math.max(0, asNumber(memberOf(point, 'value'))),
    color: textOf(memberOf(point, 'color')),
  }));
}

/** Drawn in a box of 100 by 100 that is stretched to fit. */
function Plot({ view, box }: PrimitiveProps): ReactNode {
  const points = pointsOf(view);
  const top = points.reduce((highest, { value }) => Math.max(highest, value), 0) || 1;
  const band = 100 / points.length;
  const placed = points.map((point, index) => ({
    ...point,
    x: (index + 0.5) * band,
    y: 100 - (96 * point.value) / top,
  }));
  const line = placed.map(({ x, y }) => `${x},${y}`).join(' ');
  return (
    <figure {...box} className="my-chart">
      <svg
        role="img"
        aria-label="Chart"
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        height={asNumber(view.props.height ?? 200)}
        color={textOf(view.props.color)}
      >
        {view.type === 'bar-chart' &&
          placed.map(({ x, y, color }, index) => (
            <rect
              key={index}
              x={x - band * 0.35}
              y={y}
              width={band * 0.7}
              height={100 - y}
              fill={color ?? 'currentColor'}
            />
          ))}
        {view.type === 'area-chart' && points.length > 0 && (
          <polygon points={`${band / 2},100 ${line} ${100 - band / 2},100`} fill="currentColor" opacity={0.2} />
        )}
        {view.type !== 'bar-chart' && (
          <polyline points={line} fill="none" stroke="currentColor" strokeWidth={2} vectorEffect="non-scaling-stroke" />
        )}
      </svg>
      <figcaption>
        {points.map(({ label }, index) => (
          <span key={index}>{label}</span>
        ))}
      </figcaption>
    </figure>
  );
}

function Pie({ view, box }: PrimitiveProps): ReactNode {
  const points = pointsOf(view).map((point, index) => ({
    ...point,
    color: point.color ?? SLICE_COLORS[index % SLICE_COLORS.length],
  }));
  const sumBefore = (end: number): number => points.slice(0, end).reduce((sum, { value }) => sum + value, 0);
  const turnAt = (end: number): string => `${sumBefore(end) / (sumBefore(points.length) || 1)}turn`;
  const slices = points.map(({ color }, index) => `${color} ${turnAt(index)} ${turnAt(index + 1)}`);
  return (
    <figure {...box} className="my-pie">
      <div
        role="img"
        aria-label="Chart"
        data-donut={Boolean(view.props.donut)}
        style={{ width: asNumber(view.props.size ?? 160), background: `conic-gradient(${slices.join()})` }}
      />
      <figcaption>
        {points.map(({ label, color }, index) => (
          <p key={index}>
            <span style={{ color }}>●</span> {label}
          </p>
        ))}
      </figcaption>
    </figure>
  );
}

export const CHARTS: Primitives = { 'bar-chart': Plot, 'line-chart': Plot, 'area-chart': Plot, 'pie-chart': Pie };
