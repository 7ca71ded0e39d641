import {
  type Address,
  findLayer,
  isWithin,
  layerAt,
  mainSlot,
  type Outline,
  sibling,
  slotAt,
} from '#shared/formats/interface/outline';
import type { Box, NodeBox, Point, HitTestResult } from '#shared/protocol/design';
import type { DropPosition } from '../../state/drag/drag-payload';

export interface CanvasTarget {
  readonly gap: DropPosition;
  readonly mark: { readonly kind: 'line' | 'frame'; readonly box: Box };
}

/** A drop within this many pixels of a container's edge lands beside it rather than inside. */
const EDGE = 3;

/**
 * Returns where a drop at the point would land. `spots` are the nodes under it, innermost first. A dragged node counts
 * as one block, so nothing lands inside it.
 */
export function canvasTargetAt(
  point: Point,
  spots: readonly HitTestResult[],
  outlineOf: (file: string) => Outline | undefined,
  isDragged: (gap: DropPosition) => boolean,
): CanvasTarget | undefined {
  const locate = ({ node: { file, id } }: NodeBox): DropPosition | undefined => {
    const outline = outlineOf(file);
    const address = outline && findLayer(outline, id);
    return address && { file, outline, address };
  };

  for (const spot of spots) {
    const here = locate(spot);
    if (!here || isDragged({ ...here, address: here.address.slice(0, -1) })) continue;
    const hasSides = slotAt(here.outline, here.address)?.holds === 'many';
    const inside =
      isDragged(here) || (hasSides && isAtEdge(point, spot)) ? undefined : within(point, spot, here, locate);
    if (inside) return inside;
    if (hasSides) return beside(point, spot, here);
  }
  return undefined;
}

function within(
  point: Point,
  spot: HitTestResult,
  here: DropPosition,
  locate: (placed: NodeBox) => DropPosition | undefined,
): CanvasTarget | undefined {
  const layer = layerAt(here.outline, here.address);
  const slot = layer && mainSlot(layer);
  if (!slot) return undefined;
  const first: Address = [...here.address, { slot: slot.name, index: 0 }];
  if (spot.isEmpty) return { gap: { ...here, address: first }, mark: { kind: 'frame', box: spot.box } };

  const nearest = spot.children.toSorted((one, other) => distance(point, one.box) - distance(point, other.box));
  for (const child of nearest) {
    const gap = locate(child);
    const isOwn =
      gap?.file === here.file && gap.address.at(-1)?.slot === slot.name && isWithin(gap.address, here.address);
    if (gap && isOwn) return beside(point, child, gap);
  }
  return undefined;
}

function beside(point: Point, { box, flow }: NodeBox, gap: DropPosition): CanvasTarget {
  const isPastMiddle = flow === 'down' ? point.y > box.y + box.height / 2 : point.x > box.x + box.width / 2;
  const isAfter = flow === 'left' ? !isPastMiddle : isPastMiddle;
  const line =
    flow === 'down'
      ? { ...box, y: box.y + (isPastMiddle ? box.height : 0), height: 0 }
      : { ...box, x: box.x + (isPastMiddle ? box.width : 0), width: 0 };
  return { gap: { ...gap, address: sibling(gap.address, isAfter ? 1 : 0) }, mark: { kind: 'line', box: line } };
}

function isAtEdge({ x, y }: Point, { box, flow }: NodeBox): boolean {
  const [offset, length] = flow === 'down' ? [y - box.y, box.height] : [x - box.x, box.width];
  return offset < EDGE || offset > length - EDGE;
}

function distance({ x, y }: Point, box: Box): number {
  return Math.hypot(Math.max(box.x - x, 0, x - box.x - box.width), Math.max(box.y - y, 0, y - box.y - box.height));
}
