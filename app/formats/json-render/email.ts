import { renderToHtml, renderToPlainText, standardComponents } from '@json-render/react-email';
import { createElement, type ReactNode } from 'react';
import type { RenderResult, RenderJob } from '../../render-worker/jobs';
import { type TrackedElement, labelOf, ElementTracker } from './element-tracker';

function UnknownComponent({ element, children }: TrackedElement): ReactNode {
  const style = { padding: 8, border: '1px dashed #8e8e93', borderRadius: 6, font: '12px monospace' };
  return createElement('div', { style }, labelOf(element), children);
}

export async function renderEmail(job: RenderJob): Promise<RenderResult> {
  const tracker = new ElementTracker(job);
  const registry = await tracker.registry(standardComponents, {
    fallback: UnknownComponent,
    mark: ({ id }) => ({ 'data-node-id': id }),
    embedsPictures: false,
  });
  const render = job.kind === 'text' ? renderToPlainText : renderToHtml;
  return tracker.finish(await render(tracker.spec, { registry }));
}
