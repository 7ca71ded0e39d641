import { renderToBuffer, standardComponents } from '@json-render/react-pdf';
import { Text, View } from '@react-pdf/renderer';
import { createElement, type ReactNode } from 'react';
import type { RenderedBox, RenderedPage } from '#shared/protocol/rendering';
import type { RenderResult, RenderJob } from './jobs';
import { type TrackedElement, labelOf, ElementTracker } from './element-tracker';

/** What react-pdf tells `onRender` of each node. A box is placed from its parent's. */
interface LaidOut {
  readonly box?: { readonly left: number; readonly top: number; readonly width: number; readonly height: number };
  readonly props?: { readonly nodeId?: string };
  readonly children?: readonly LaidOut[];
}

function unknown({ element, children }: TrackedElement): ReactNode {
  const style = { padding: 6, borderWidth: 1, borderStyle: 'dashed', borderColor: '#8e8e93' } as const;
  return createElement(View, { style }, createElement(Text, { style: { fontSize: 8 } }, labelOf(element)), children);
}

function boxesIn({ box, props, children = [] }: LaidOut, left: number, top: number): RenderedBox[] {
  if (!box) return [];
  const [x, y] = [left + box.left, top + box.top];
  const own = props?.nodeId === undefined ? [] : [{ id: props.nodeId, x, y, width: box.width, height: box.height }];
  return [...own, ...children.flatMap((child) => boxesIn(child, x, y))];
}

function pageOf(page: LaidOut): RenderedPage {
  const { width = 0, height = 0, left = 0, top = 0 } = page.box ?? {};
  return { width, height, boxes: boxesIn(page, -left, -top) };
}

export async function renderPdf(job: RenderJob): Promise<RenderResult> {
  const sheet = new ElementTracker(job);
  if (sheet.spec.elements[sheet.spec.root]?.type !== 'Document') throw new Error('A PDF must start with a Document.');
  let pages: RenderedPage[] = [];
  const onRender = (result: { _INTERNAL__LAYOUT__DATA_?: LaidOut }): void => {
    pages = result._INTERNAL__LAYOUT__DATA_?.children?.map(pageOf) ?? [];
  };
  const mark = ({ id }: TrackedElement['element']): object => (id === sheet.spec.root ? { onRender } : { nodeId: id });
  const bytes = await renderToBuffer(sheet.spec, {
    registry: await sheet.registry(standardComponents, { unknown, mark, embeds: true }),
  });
  return sheet.finish(new Uint8Array(bytes), pages);
}
