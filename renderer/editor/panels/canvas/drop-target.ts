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
  hits: readonly HitTestResult[],
  outlineOf: (file: string) => Outline | undefined,
  isDragged: (gap: DropPosition) => boolean,
): CanvasTarget | undefined {
  const locate = ({ node: { file, id } }: NodeBox): DropPosition | undefined => {
    const outline = outlineOf(file);
    const address = outline && findLayer(outline, id);
    return address && { file, outline, address };
  };

  for (const hit of hits) {
    const here = locate(hit);
    if (!here || isDragged({ ...here, address: here.address.slice(0, -1) })) continue;
    const allowsSiblings = slotAt(here.outline, here.address)?.holds === 'many';
    const inside =
      isDragged(here) || (allowsSiblings && isAtEdge(point, hit)) ? undefined : targetInside(point, hit, here, locate);
    if (inside) return inside;
    if (allowsSiblings) return targetBeside(point, hit, here);
  }
  return undefined;
}

function targetInside(
  point: Point,
  hit: HitTestResult,
  here: DropPosition,
  locate: (nodeBox: NodeBox) => DropPosition | undefined,
): CanvasTarget | undefined {
  const layer = layerAt(here.outline, here.address);
  const slot = layer && mainSlot(layer);
  if (!slot) return undefined;
  const first: Address = [...here.address, { slot: slot.name, index: 0 }];
  if (hit.isEmpty) return { gap: { ...here, address: first }, mark: { kind: 'frame', box: hit.box } };

  const nearest = hit.children.toSorted((one, other) => distance(point, one.box) - distance(point, other.box));
  for (const child of nearest) {
    const gap = locate(child);
    const isInMainSlot =
      gap?.file === here.file && gap.address.at(-1)?.slot === slot.name && isWithin(gap.address, here.address);
    if (gap && isInMainSlot) return targetBeside(point, child, gap);
  }
  return undefined;
}

function targetBeside(point: Point, { box, flow }: NodeBox, gap: DropPosition): CanvasTarget {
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
