import type { View } from '#shared/formats/stemjson/engine/view';
import { asInteger, asNumber, isTruthy, valueAt } from '#shared/formats/stemjson/language/value';
import type { Size } from '../../../../common/use-size';

const DEFAULT_CORNER = 10;
const BUBBLE_CORNER = 18;
const BUBBLE_TAIL = 5;
const STAR_WAIST = 0.42;
const MAX_STAR_POINTS = 100;

/** A shape's outline as an SVG path. Like SwiftUI's, the round ones start at three o'clock and run clockwise. */
export function pathOf(view: View, size: Size, isRtl: boolean): string {
  const { width, height } = size;
  const shorter = Math.min(width, height);
  switch (view.type) {
    case 'circle':
      return oval(size, shorter / 2, shorter / 2);
    case 'ellipse':
      return oval(size, width / 2, height / 2);
    case 'capsule':
      return rounded(size, shorter / 2);
    case 'roundedrectangle': {
      const corner = asNumber(valueAt(view.style, 'common', 'cornerRadius') ?? view.props.get('cornerRadius'));
      return rounded(size, Math.min(corner ?? DEFAULT_CORNER, shorter / 2));
    }
    case 'star':
      return star(size, Math.min(Math.max(asInteger(view.props.get('points')) ?? 5, 2), MAX_STAR_POINTS));
    case 'bubble':
      return bubble(size, isTruthy(view.props.get('outgoing')) !== isRtl);
    default:
      return `M0 0H${width}V${height}H0Z`;
  }
}

function oval({ width, height }: Size, radiusX: number, radiusY: number): string {
  const half = (across: number): string => `a${radiusX} ${radiusY} 0 0 1 ${across} 0`;
  return `M${width / 2 + radiusX} ${height / 2}${half(-2 * radiusX)}${half(2 * radiusX)}Z`;
}

function rounded({ width, height }: Size, radius: number): string {
  const corner = (x: number, y: number): string => `a${radius} ${radius} 0 0 1 ${x * radius} ${y * radius}`;
  const lower = `V${height - radius}${corner(-1, 1)}H${radius}${corner(-1, -1)}`;
  return `M${width} ${height / 2}${lower}V${radius}${corner(1, -1)}H${width - radius}${corner(1, 1)}Z`;
}

function star({ width, height }: Size, points: number): string {
  const corners = Array.from({ length: 2 * points }, (_, index) => {
    const radius = (Math.min(width, height) / 2) * (index % 2 === 0 ? 1 : STAR_WAIST);
    const angle = (index * Math.PI) / points;
    return `${width / 2 + radius * Math.sin(angle)} ${height / 2 - radius * Math.cos(angle)}`;
  });
  return `M${corners.join('L')}Z`;
}

function bubble({ width, height }: Size, pointsRight: boolean): string {
  const radius = Math.min(BUBBLE_CORNER, width / 2, height / 2);
  const at = (x: number, y: number): string => `${pointsRight ? x : width - x} ${y}`;
  const side = width - BUBBLE_TAIL;
  return [
    `M${at(radius, 0)}L${at(side - radius, 0)}Q${at(side, 0)} ${at(side, radius)}`,
    `L${at(side, height - 10)}Q${at(side, height - 3)} ${at(width, height)}`,
    `Q${at(side - 4, height + 0.5)} ${at(side - 8, height - 4)}Q${at(side - 12, height)} ${at(side - radius, height)}`,
    `L${at(radius, height)}Q${at(0, height)} ${at(0, height - radius)}L${at(0, radius)}Q${at(0, 0)} ${at(radius, 0)}Z`,
  ].join('');
}
