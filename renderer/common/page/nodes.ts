import type { Box, NodeRef, NodeBox, Point, HitTestResult } from '#shared/protocol/design';

/** Tendril's own attribute, and those that json-render and Mythik set in an app. */
const ID_ATTRIBUTES = ['data-node-id', 'data-jr-key', 'data-mythik-id'];

export const NODE = ID_ATTRIBUTES.map((name) => `[${name}]`).join();

let fileOf: (id: string) => string = () => '';

/** Sets how to find the file of a node whose element names none. */
export function setFileLookup(lookup: (id: string) => string): void {
  fileOf = lookup;
}

export function selectorForId(id: string): string {
  return `:is(${ID_ATTRIBUTES.map((name) => `[${name}="${CSS.escape(id)}"]`).join()})`;
}

export function selectorFor({ id, file }: NodeRef): string {
  const inFile = `[data-node-file="${CSS.escape(file)}"]`;
  return selectorForId(id) + (file === fileOf(id) ? `:is(${inFile}, :not([data-node-file]))` : inFile);
}

export function refOf(element: HTMLElement): NodeRef {
  const id = ID_ATTRIBUTES.map((name) => element.getAttribute(name)).find((value) => value !== null) ?? '';
  return { id, file: element.dataset.nodeFile ?? fileOf(id) };
}

/** In an app, both the renderer and the registry may tag a node. The inner element then stands for it. */
export function isRepeatedTag(element: HTMLElement): boolean {
  const inner = element.firstElementChild;
  return !element.dataset.nodeFile && inner?.matches(selectorForId(refOf(element).id)) === true;
}

export function parentOf(element: Element): HTMLElement | undefined {
  const parent = element.parentElement?.closest<HTMLElement>(NODE) ?? undefined;
  return parent && isRepeatedTag(parent) ? parentOf(parent) : parent;
}

/** The innermost node around `target`. An app's node that ignores the pointer is found by its box. */
export function innermostNode(target: EventTarget | null, point?: Point): HTMLElement | undefined {
  const node = target instanceof Element ? (target.closest<HTMLElement>(NODE) ?? undefined) : undefined;
  if (!node || !point || node.dataset.nodeFile) return node;
  const covered = nodesDirectlyIn(target as Element).find((child) => {
    const { x, y, width, height } = boxOf(child);
    return point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;
  });
  return covered ? innermostNode(covered, point) : node;
}

/** The node that a click on `target` selects. */
export function closestNode(target: EventTarget | null, point?: Point): HTMLElement | undefined {
  const innermost = innermostNode(target, point);
  const outer = innermost && parentOf(innermost);
  return outer?.hasAttribute('data-node-instance') ? outer : innermost;
}

function isBoxless(element: Element): boolean {
  return element.hasAttribute('data-node-boxless') || getComputedStyle(element).display === 'contents';
}

/** The element itself or, if it has no box, the first element in it that has one. */
export function firstWithBox(element: Element): Element {
  return isBoxless(element) && element.firstElementChild ? firstWithBox(element.firstElementChild) : element;
}

export function boxOf(element: Element): Box {
  const inner = element.firstElementChild;
  const hasNoBox = isBoxless(element);
  // A range also covers text that overflows its element, so one element is measured by itself.
  if (hasNoBox && inner && element.childNodes.length === 1) return boxOf(inner);
  const contents = document.createRange();
  contents.selectNodeContents(element);
  const { x, y, width, height } = (hasNoBox ? contents : element).getBoundingClientRect();
  return { x, y, width, height };
}

function flowIn(container: Element | null): NodeBox['flow'] {
  if (!container) return 'down';
  const { display, flexDirection, direction, gridTemplateColumns } = getComputedStyle(container);
  if (display === 'contents') return flowIn(container.parentElement);
  const isRow = display.endsWith('grid')
    ? gridTemplateColumns.includes(' ')
    : display.endsWith('flex') && flexDirection === 'row';
  if (!isRow) return 'down';
  return direction === 'rtl' ? 'left' : 'right';
}

function nodeBoxOf(element: HTMLElement): NodeBox {
  return { node: refOf(element), box: boxOf(element), flow: flowIn(element.parentElement) };
}

function nodesDirectlyIn(element: Element): HTMLElement[] {
  return [...element.children].flatMap((child) =>
    child instanceof HTMLElement && child.matches(NODE) && !isRepeatedTag(child) ? child : nodesDirectlyIn(child),
  );
}

/** The nodes at a point, innermost first. Empty space hits the outermost node. */
export function hitTest({ x, y }: Point): HitTestResult[] {
  const target = document.elementFromPoint(x, y);
  const spots: HitTestResult[] = [];
  let element = innermostNode(target, { x, y }) ?? target?.querySelector<HTMLElement>(NODE) ?? undefined;
  for (; element; element = parentOf(element)) {
    const children = nodesDirectlyIn(element)
      .map(nodeBoxOf)
      .filter(({ box }) => box.width + box.height > 0);
    spots.push({ ...nodeBoxOf(element), isEmpty: element.hasAttribute('data-node-empty'), children });
  }
  return spots;
}
