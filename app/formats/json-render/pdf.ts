import { renderToBuffer, standardComponents } from '@json-render/react-pdf';
import { Text, View } from '@react-pdf/renderer';
import { createElement, type ReactNode } from 'react';
import type { RenderedBox, RenderedPage } from '#shared/protocol/rendering';
import type { RenderResult, RenderJob } from '../../render-worker/jobs';
import { type TrackedElement, labelOf, ElementTracker } from './element-tracker';

/** A node of the layout that react-pdf passes to `onRender`. Its box is relative to its parent's. */
interface LayoutNode {
  readonly box?: { readonly left: number; readonly top: number; readonly width: number; readonly height: number };
  readonly props?: { readonly nodeId?: string };
  readonly children?: readonly LayoutNode[];
}

function Placeholder(props: TrackedElement): ReactNode {
  const style = { padding: 6, borderWidth: 1, borderStyle: 'dashed', borderColor: '#8e8e93' } as const;
  return createElement(
    View,
    { style },
    createElement(Text, { style: { fontSize: 8 } }, labelOf(props)),
    props.children,
  );
}

function boxesIn({ box, props, children = [] }: LayoutNode, left: number, top: number): RenderedBox[] {
  if (!box) return [];
  const [x, y] = [left + box.left, top + box.top];
  const own = props?.nodeId === undefined ? [] : [{ id: props.nodeId, x, y, width: box.width, height: box.height }];
  return [...own, ...children.flatMap((child) => boxesIn(child, x, y))];
}

function pageOf(page: LayoutNode): RenderedPage {
  const { width = 0, height = 0, left = 0, top = 0 } = page.box ?? {};
  return { width, height, boxes: boxesIn(page, -left, -top) };
}

export async function renderPdf(job: RenderJob): Promise<RenderResult> {
  const tracker = await ElementTracker.create(job);
  if (tracker.spec.elements[tracker.spec.root]?.type !== 'Document')
    throw new Error('A PDF must start with a Document.');
  let pages: RenderedPage[] = [];
  const onRender = (result: { _INTERNAL__LAYOUT__DATA_?: LayoutNode }): void => {
    pages = result._INTERNAL__LAYOUT__DATA_?.children?.map(pageOf) ?? [];
  };
  const mark = ({ id }: TrackedElement['element']): object =>
    id === tracker.spec.root ? { onRender } : { nodeId: id };
  const bytes = await renderToBuffer(tracker.spec, {
    registry: tracker.registry(standardComponents, {
      placeholder: Placeholder,
      takesWrapper: true,
      mark,
      embedsPictures: true,
    }),
  });
  return tracker.finish(new Uint8Array(bytes), pages);
}
