import type { Box, NodeRef, NodeBox, Point, HitTestResult } from '#shared/protocol/design';

export const NODE = '[data-node-id]';

export function selectorFor({ id, file }: NodeRef): string {
  return `[data-node-id="${CSS.escape(id)}"][data-node-file="${CSS.escape(file)}"]`;
}

function parentOf(element: Element): HTMLElement | undefined {
  return element.parentElement?.closest<HTMLElement>(NODE) ?? undefined;
}

export function refOf({ dataset }: HTMLElement): NodeRef {
  return { id: dataset.nodeId ?? '', file: dataset.nodeFile ?? '' };
}

/** The node that a click on `target` selects. */
export function closestNode(target: EventTarget | null): HTMLElement | undefined {
  const innermost = target instanceof Element ? (target.closest<HTMLElement>(NODE) ?? undefined) : undefined;
  const outer = innermost && parentOf(innermost);
  return outer?.hasAttribute('data-node-instance') ? outer : innermost;
}

export function boxOf(element: Element): Box {
  const contents = document.createRange();
  contents.selectNodeContents(element);
  const { x, y, width, height } = (
    element.hasAttribute('data-node-boxless') ? contents : element
  ).getBoundingClientRect();
  return { x, y, width, height };
}

function flowIn(container: Element | null): NodeBox['flow'] {
  if (!container) return 'down';
  const { display, flexDirection, direction, gridTemplateColumns } = getComputedStyle(container);
  if (display === 'contents') return flowIn(container.parentElement);
  const isRow = display === 'grid' ? gridTemplateColumns.includes(' ') : display === 'flex' && flexDirection === 'row';
  if (!isRow) return 'down';
  return direction === 'rtl' ? 'left' : 'right';
}

function nodeBoxOf(element: HTMLElement): NodeBox {
  return { node: refOf(element), box: boxOf(element), flow: flowIn(element.parentElement) };
}

function nodesDirectlyIn(element: Element): HTMLElement[] {
  return [...element.children].flatMap((child) =>
    child instanceof HTMLElement && child.matches(NODE) ? child : nodesDirectlyIn(child),
  );
}

/** The nodes at a point, innermost first. Empty space hits the outermost node. */
export function hitTest({ x, y }: Point): HitTestResult[] {
  const target = document.elementFromPoint(x, y);
  const spots: HitTestResult[] = [];
  let element = target?.closest<HTMLElement>(NODE) ?? target?.querySelector<HTMLElement>(NODE) ?? undefined;
  for (; element; element = parentOf(element)) {
    const children = nodesDirectlyIn(element)
      .map(nodeBoxOf)
      .filter(({ box }) => box.width + box.height > 0);
    spots.push({ ...nodeBoxOf(element), isEmpty: element.hasAttribute('data-node-empty'), children });
  }
  return spots;
}
